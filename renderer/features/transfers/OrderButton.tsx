import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Row } from '#shared/formats/report/model';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths } from '../../app/paths';

/** Starts a batch from those of the selected open items that the firm owes. */
export function OrderButton({ rows }: { rows: readonly Row[] }): ReactNode {
  const { t } = useWords();
  const owed = rows.filter(({ cells }) => Number(cells['open']) < 0).map(({ id }) => id);
  if (owed.length === 0) return null;
  return (
    <Button
      size="xs"
      variant="default"
      onClick={() => navigate(paths.form('transfers', { pay: owed.join(',') }))}
    >
      {t('transfers.order')}
    </Button>
  );
}
