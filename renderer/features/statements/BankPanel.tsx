/** On a payment's page: what the bank said of it, and the way to explain it or to undo its match. */
import { Button, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import type { DocumentView } from '#shared/books/documents/queries';
import { formatDate } from '#shared/core/dates';
import { formatMoney, magnitude } from '#shared/core/money';
import type { Payment } from '#shared/domain/money/payment';
import { isExplanation } from '#shared/domain/statements/explanation';
import { useAnswer, useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { FormDialog } from '../../components/form/FormDialog';
import { Panel } from '../../components/Page';
import { Allowed } from '../users/Allowed';
import { MatchDialog } from './MatchDialog';
import { useExplaining } from './use-explaining';

function ExplainDialog({ id, onClose }: { id: string; onClose: () => void }): ReactNode {
  const { send } = useExplaining();
  const row = useAnswer('paymentsToExplain', undefined)?.find(({ key }) => key === id);
  return (
    row && (
      <MatchDialog
        row={row}
        isBooked
        send={(values, options) => send(row, values, options)}
        onClose={onClose}
      />
    )
  );
}

function PaymentPanel({ view, payment }: { view: DocumentView; payment: Payment }): ReactNode {
  const { t, language } = useWords();
  const books = useBooks();
  const { id, bankEntry, purpose, currency } = payment;
  const { waiting, confirmation } = useAnswer('bankStanding', { id }) ?? {};
  const [isExplaining, explaining] = useDisclosure();
  const [isUnmatching, unmatching] = useDisclosure();
  const entry = bankEntry ?? confirmation?.entry;
  if (!entry && !waiting) return null;
  const canUnmatch =
    bankEntry &&
    purpose !== 'unexplained' &&
    !view.entry.voided &&
    !view.followers.some(isExplanation);
  return (
    <Panel title={t(entry ? 'statements.fromStatement' : 'statements.tabs.toExplain')}>
      <Stack gap={6} style={{ overflowWrap: 'anywhere' }}>
        {confirmation && (
          <div>{t('statements.confirmedOn', { date: formatDate(confirmation.date) })}</div>
        )}
        {entry && (
          <div>
            {entry.counterparty || entry.operation}
            <Text size="xs" c="dimmed">
              {entry.counterpartyAccount}
            </Text>
            <Text size="xs" c="dimmed">
              {entry.reference && t('statements.reference', { reference: entry.reference })}
            </Text>
          </div>
        )}
        {waiting && (
          <>
            <Text size="sm" c="var(--attention)">
              {t('statements.waits', {
                amount: formatMoney(magnitude(waiting.amount), language, currency),
              })}
            </Text>
            <Allowed need="pay">
              <Button variant="light" onClick={explaining.open}>
                {t('statements.explain')}
              </Button>
            </Allowed>
          </>
        )}
        {canUnmatch && (
          <Allowed need="void">
            <Button variant="default" onClick={unmatching.open}>
              {t('statements.unmatch')}
            </Button>
          </Allowed>
        )}
      </Stack>
      {isExplaining && <ExplainDialog id={id} onClose={explaining.close} />}
      {isUnmatching && (
        <FormDialog
          title={t('statements.unmatch')}
          size={500}
          initial={{ paymentId: id }}
          send={(values, options) => books.execute('unmatchPayment', values, options)}
          submitLabel={t('statements.unmatch')}
          onClose={unmatching.close}
        >
          <Text size="sm">{t('statements.unmatchText')}</Text>
        </FormDialog>
      )}
    </Panel>
  );
}

export function BankPanel({ view }: { view: DocumentView }): ReactNode {
  const { document } = view;
  const isPayment = document.kind === 'payment-in' || document.kind === 'payment-out';
  return isPayment && <PaymentPanel view={view} payment={document} />;
}
