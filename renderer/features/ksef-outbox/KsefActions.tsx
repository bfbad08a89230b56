import { Button, Group, Menu, Text } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { KsefView } from '#shared/books/ksef-outbox/queries';
import type { Id } from '#shared/core/ids';
import { isInOutbox } from '#shared/domain/ksef-outbox/course';
import { remedyFor, TRIAL_NOTICES } from '#shared/domain/ksef-outbox/names';
import { useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { notifyFailure } from '../../app/notices';
import { onDemand } from '../../app/on-demand';
import { TextField } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { useMay } from '../users/use-rights';
import { saveInvoiceFile } from './files';
import { useSending } from './use-sending';

const UpoDialog = onDemand(async () => (await import('./UpoDialog')).UpoDialog);

type Action = 'send' | 'resend' | 'technical' | 'upo' | 'xml' | 'admit' | 'enter' | 'leave';
const OF_ANY_READER: readonly Action[] = ['upo', 'xml'];

/** The likely ones, which get buttons, and the rest. */
function actionsOf({ course, awaited }: KsefView): [Action[], Action[]] {
  const { state, acceptance, rejection } = course;
  const xml: Action[] = awaited.length === 0 ? ['xml'] : [];
  const upo: Action[] = acceptance?.upoHash ? ['upo'] : [];
  if (state === 'outside') return [[], [...xml, 'admit', 'enter']];
  if (!isInOutbox(state)) return [[...upo, ...xml], state === 'external' ? ['enter'] : []];
  const others: Action[] = [...upo, ...xml, 'enter', 'leave'];
  if (!rejection) return [['send'], others];
  return remedyFor(rejection) === 'rights'
    ? [['resend'], others]
    : [['technical'], ['resend', ...others]];
}

export function KsefActions({
  id,
  number,
  view,
}: {
  id: Id;
  number: string;
  view: KsefView;
}): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const maySend = useMay()('ksef');
  const { take, send, dialog } = useSending();
  const [opened, setOpened] = useState<'upo' | 'enter' | null>(null);
  const { environment, course } = view;
  const input = { documentId: id };
  const run: Readonly<Record<Action, () => void>> = {
    send: () => send([id]),
    resend: () => send([id]),
    technical: () => take((options) => books.execute('correctKsefFile', input, options)),
    admit: () => take((options) => books.execute('admitToKsef', input, options)),
    leave: () => take((options) => books.execute('leaveOutsideKsef', input, options)),
    xml: () => void saveInvoiceFile(books, id, number).catch(notifyFailure),
    upo: () => setOpened('upo'),
    enter: () => setOpened('enter'),
  };
  const [likely = [], others = []] = actionsOf(view).map((actions) =>
    actions.filter((action) => maySend || OF_ANY_READER.includes(action)),
  );
  return (
    <Group gap={6}>
      {likely.map((action) => (
        <Button key={action} size="compact-sm" variant="light" onClick={run[action]}>
          {t(`ksefOutbox.actions.${action}`)}
        </Button>
      ))}
      {others.length > 0 && (
        <Menu position="bottom-end">
          <Menu.Target>
            <Button
              size="compact-sm"
              variant="subtle"
              rightSection={<IconChevronDown size={14} aria-hidden />}
            >
              {t('ksefOutbox.actions.more')}
            </Button>
          </Menu.Target>
          <Menu.Dropdown>
            {others.map((action) => (
              <Menu.Item key={action} onClick={run[action]}>
                {t(`ksefOutbox.actions.${action}`)}
              </Menu.Item>
            ))}
          </Menu.Dropdown>
        </Menu>
      )}
      {dialog}
      {opened === 'upo' && course.acceptance?.upoHash && (
        <UpoDialog
          hash={course.acceptance.upoHash}
          number={number}
          trial={environment === 'production' ? null : TRIAL_NOTICES[environment]}
          onClose={() => setOpened(null)}
        />
      )}
      {opened === 'enter' && (
        <FormDialog
          title={t('ksefOutbox.enterTitle', { number })}
          size={500}
          initial={{ ksefNumber: '' }}
          send={(values, options) =>
            books.execute('enterKsefNumber', { ...input, ...values }, options)
          }
          onClose={() => setOpened(null)}
        >
          <Text size="sm">{t('ksefOutbox.enterText')}</Text>
          <TextField first name="ksefNumber" label={t('ksefOutbox.panel.number')} />
        </FormDialog>
      )}
    </Group>
  );
}
