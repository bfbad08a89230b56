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
import { ReviewDialog } from './ReviewDialog';
import { CalculationPanel, InvoicePanel } from './StatementPanels';

/** After the window a dispute stays on offer, because one raised in time may be recorded late. */
function verdictsOffered({ state, invoice }: StatementView): Review['verdict'][] {
  if (state === 'issued') return ['disputed', 'accepted'];
  if (state === 'disputed') return ['withdrawn', 'accepted'];
  return state === 'accepted' && invoice?.reviews.length === 0 ? ['disputed'] : [];
}

export function StatementPage(): ReactNode {
  const { t, language } = useWords();
  const { today } = useSetup();
  const [{ partner = '', month = '' }] = useState(() => Object.fromEntries(openingParameters()));
  const statement = useAnswer('containerStatement', { counterpartyId: partner, month });
  const [isBilling, billing] = useDisclosure();
  const [verdict, setVerdict] = useState<Review['verdict'] | null>(null);
  if (statement === undefined) return null;
  if (statement === null) return <NotFound />;

  const { state, role, invoice, lines } = statement;
  const correct = (id: string): void =>
    navigate(paths.form(role === 'buyer' ? 'purchase' : 'correction', { corrects: id }));
  const actions = (
    <>
      {invoice && state === 'disputed' && (
        <ActionButton onClick={() => correct(invoice.id)}>{t('documents.correct')}</ActionButton>
      )}
      {verdictsOffered(statement).map((one) => (
        <ActionButton key={one} main={one === 'accepted'} onClick={() => setVerdict(one)}>
          {t(`containers.reviews.${one}`)}
        </ActionButton>
      ))}
      {state === 'calculated' && (
        <ActionButton main hotkey="W" onClick={billing.open}>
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
        fixedFilters={{ partner, month }}
        empty={null}
      />
      {isBilling && <BillDialog statement={statement} onClose={billing.close} />}
      {verdict && (
        <ReviewDialog statement={statement} verdict={verdict} onClose={() => setVerdict(null)} />
      )}
    </Page>
  );
}
