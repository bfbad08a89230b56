/** One counterparty's month: its calculation, its invoice, and the breakdown that sums to both. */
import { useDisclosure } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import type { StatementView } from '#shared/books/container-returns/queries';
import { statusOfStatement } from '#shared/books/container-returns/status';
import { formatMonth } from '#shared/core/dates';
import type { Review } from '#shared/domain/container-returns/month';
import { useAnswer, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate, openingParameters } from '../../app/navigation';
import { paths } from '../../app/paths';
import { ActionButton } from '../../components/ActionButton';
import { ReportList } from '../../components/list/ReportList';
import { Columns, Page } from '../../components/Page';
import { NotFound } from '../../components/PageFailure';
import { Status } from '../../components/Status';
import { BillDialog } from './BillDialog';
import { PresentDialog, ReviewDialog, useVerdictName } from './ReviewDialog';
import { CalculationPanel, InvoicePanel } from './StatementPanels';

/** After the window a dispute stays on offer, because one raised in time may be recorded late. */
function verdictsOffered({ state, reviewed }: StatementView): Review['verdict'][] {
  if (state === 'awaited') return ['disputed', 'accepted'];
  if (state === 'disputed') return ['withdrawn', 'accepted'];
  return state === 'accepted' && reviewed?.reviews.length === 0 ? ['disputed'] : [];
}

export function StatementPage(): ReactNode {
  const { t, language } = useWords();
  const { today } = useSetup();
  const [{ partner = '', month = '', invoice: invoiceId = '' }] = useState(() =>
    Object.fromEntries(openingParameters()),
  );
  const statement = useAnswer('containerStatement', { counterpartyId: partner, month, invoiceId });
  const verdictName = useVerdictName(statement ?? { invoice: null });
  const [isPresenting, presenting] = useDisclosure();
  const [isBilling, billing] = useDisclosure();
  const [verdict, setVerdict] = useState<Review['verdict'] | null>(null);
  if (statement === undefined) return null;
  if (statement === null) return <NotFound />;

  const { state, role, invoice, lines, disputesOn, problems } = statement;
  const isToPresent = state === 'calculated' && disputesOn === 'calculation';
  const isToBill = !invoice && (state === 'accepted' || (state === 'calculated' && !isToPresent));
  // A shop records the invoice that it got, even one that came before its time.
  const isBillable = isToBill || (!invoice && role === 'seller' && state !== 'collecting');
  const correct = (id: string): void =>
    navigate(paths.form(role === 'buyer' ? 'purchase' : 'correction', { corrects: id }));
  const actions = (
    <>
      {invoice && (
        <ActionButton onClick={() => correct(invoice.id)}>{t('documents.correct')}</ActionButton>
      )}
      {verdictsOffered(statement).map((one) => (
        <ActionButton key={one} main={one === 'accepted'} onClick={() => setVerdict(one)}>
          {verdictName(one)}
        </ActionButton>
      ))}
      {isToPresent && problems.length === 0 && (
        <ActionButton main onClick={presenting.open}>
          {t(`containers.present.${role}`)}
        </ActionButton>
      )}
      {isBillable && problems.length === 0 && (
        <ActionButton main={isToBill} hotkey="W" onClick={billing.open}>
          {t(`containers.bill.${role}`)}
        </ActionButton>
      )}
    </>
  );
  return (
    <Page
      title={`${t('containers.title')}: ${formatMonth(month, language)}`}
      note={<Status label={statusOfStatement(statement, today)} />}
      actions={actions}
    >
      <Columns aside={<InvoicePanel statement={statement} />}>
        <CalculationPanel lines={lines} />
      </Columns>
      <ReportList
        embedded
        report="container-breakdown"
        fixedFilters={{ partner, month, invoice: invoiceId }}
        empty={null}
      />
      {isBilling && <BillDialog statement={statement} onClose={billing.close} />}
      {isPresenting && <PresentDialog statement={statement} onClose={presenting.close} />}
      {verdict && (
        <ReviewDialog statement={statement} verdict={verdict} onClose={() => setVerdict(null)} />
      )}
    </Page>
  );
}
