import { Button, Text } from '@mantine/core';
import { IconTransfer } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { Outcome } from '#shared/formats/journal/change';
import type { Row } from '#shared/formats/report/model';
import { useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { Empty } from '../../components/Empty';
import { FormDialog } from '../../components/form/FormDialog';
import { ReportList } from '../../components/list/ReportList';
import { CompleteTransferDialog } from './CompleteTransferDialog';
import { MoneyFrame } from './MoneyFrame';
import { MoveMoneyButton } from './MoveMoneyDialog';
import { showingOutcome } from './parts';

export function TransitTab(): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const [[paymentId, otherPaymentId], setChosen] = useState<readonly string[]>([]);
  const [finished, setFinished] = useState(0);
  const close = (outcome: Outcome | null = null): void => {
    setChosen([]);
    // A fresh list drops the tick of the row that has gone.
    if (outcome) setFinished(finished + 1);
  };
  const finishing = (rows: readonly Row[]): ReactNode =>
    rows.length <= 2 && (
      <Button size="xs" onClick={() => setChosen(rows.map(({ id }) => id))}>
        {t(rows.length === 1 ? 'money.transfers.complete' : 'money.transfers.join')}
      </Button>
    );
  return (
    <MoneyFrame tab="transit" actions={<MoveMoneyButton main />}>
      <Text size="sm" c="dimmed" mb={10}>
        {t('money.transfers.hint')}
      </Text>
      <ReportList
        key={finished}
        report="cash-in-transit"
        selectionActions={finishing}
        empty={
          <Empty
            icon={IconTransfer}
            title={t('money.transfers.emptyTitle')}
            text={t('money.transfers.emptyText')}
          />
        }
      />
      {paymentId && !otherPaymentId && (
        <CompleteTransferDialog paymentId={paymentId} onClose={close} />
      )}
      {paymentId && otherPaymentId && (
        <FormDialog
          title={t('money.transfers.join')}
          size={500}
          initial={{ paymentId, otherPaymentId }}
          send={(values, options) => books.execute('joinTransferLegs', values, options)}
          onClose={showingOutcome(close)}
        >
          <Text size="sm">{t('money.transfers.joinText')}</Text>
        </FormDialog>
      )}
    </MoneyFrame>
  );
}
