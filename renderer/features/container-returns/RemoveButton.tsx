import { Button, Popover } from '@mantine/core';
import type { ReactNode } from 'react';
import { groupBy } from '#shared/core/collections';
import { unwrap } from '#shared/core/result';
import type { Row } from '#shared/formats/report/model';
import { useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { notifyDone, notifyFailure } from '../../app/notices';

interface Props {
  /** Of the report `container-returns`. */
  readonly rows: readonly Row[];
  readonly onRemoved: () => void;
}

export function RemoveButton({ rows, onRemoved }: Props): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  async function remove(): Promise<void> {
    for (const [prefix, own] of groupBy(rows, ({ id }) => id.split(' ', 2).join(' '))) {
      const [counterpartyId = '', month = ''] = prefix.split(' ');
      const keys = own.map(({ id }) => id.slice(prefix.length + 1));
      unwrap(await books.execute('removeContainerReturns', { counterpartyId, month, keys }));
    }
    notifyDone(t('containers.removed'));
    onRemoved();
  }
  return (
    <Popover shadow="md" trapFocus returnFocus>
      <Popover.Target>
        <Button size="xs" variant="default">
          {t('containers.remove')}
        </Button>
      </Popover.Target>
      <Popover.Dropdown p="xs">
        <Button color="red.9" size="xs" onClick={() => void remove().catch(notifyFailure)}>
          {t('containers.confirmRemove')}
        </Button>
      </Popover.Dropdown>
    </Popover>
  );
}
