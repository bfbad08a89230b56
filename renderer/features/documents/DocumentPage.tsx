import type { ReactNode } from 'react';
import { statusOf } from '#shared/books/documents/status';
import { nameOfKind } from '#shared/domain/documents/variants';
import { useAnswer, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { onDemand } from '../../app/on-demand';
import type { PageProps } from '../../app/paths';
import { IssuedSheet } from '../../components/document/IssuedSheet';
import { Columns, Page } from '../../components/Page';
import { NotFound } from '../../components/PageFailure';
import { Status } from '../../components/Status';
import { DocumentScans } from '../attachments/DocumentScans';
import { LetterLinks } from '../debts/LetterLinks';
import { KsefPanel } from '../ksef-outbox/KsefPanel';
import { MailPanel } from '../mail/MailPanel';
import { ReportPanel } from '../money/ReportPanel';
import { OutdatedByDocument } from '../outdated/OutdatedNotes';
import { NextSteps } from '../sales/NextSteps';
import { SettlementPanel } from '../settlements/SettlementPanel';
import { AwaitedTransfers } from '../transfers/AwaitedTransfers';
import { BankPanel } from '../statements/BankPanel';
import { useBankStatus } from '../statements/use-bank-status';
import { Allowed } from '../users/Allowed';
import { DocumentActions } from './DocumentActions';
import { PostingsPanel, VatPanel } from './EffectPanels';
import { HistoryPanel } from './HistoryPanel';

const TillPanel = onDemand(async () => (await import('../till-office/TillPanel')).TillPanel);
const EInvoiceSheet = onDemand(
  async () => (await import('../ksef-inbox/DocumentEInvoice')).EInvoiceSheet,
);
const EInvoicePanel = onDemand(
  async () => (await import('../ksef-inbox/DocumentEInvoice')).EInvoicePanel,
);

export function DocumentPage({ params }: PageProps): ReactNode {
  const { say } = useWords();
  const { company, today } = useSetup();
  const view = useAnswer('document', { id: params.id ?? '' });
  const bankStatus = useBankStatus(view?.entry);
  if (view === undefined) return null;
  if (view === null) return <NotFound />;
  const { entry } = view;
  const effects = (
    <>
      {company.modules.includes('till') && <TillPanel view={view} />}
      <KsefPanel id={entry.id} number={entry.number} />
      <Allowed need="sell">
        <NextSteps view={view} />
      </Allowed>
      <Allowed need="view-money">
        <ReportPanel view={view} />
        <SettlementPanel view={view}>
          <AwaitedTransfers document={view.document} />
        </SettlementPanel>
        <BankPanel view={view} />
      </Allowed>
      {view.hasEInvoice && <EInvoicePanel view={view} />}
      <DocumentScans key={entry.id} documentId={entry.id} />
      <Allowed need="view-money">
        <LetterLinks view={view} />
      </Allowed>
      <MailPanel documentId={entry.id} />
      <Allowed need="view-books">
        <VatPanel view={view} />
        {company.regime === 'ledger' && <PostingsPanel view={view} />}
      </Allowed>
      <HistoryPanel view={view} />
    </>
  );
  return (
    <Page
      title={`${say(nameOfKind(entry))} ${entry.number}`}
      note={<Status label={bankStatus ?? statusOf(entry, today)} />}
      actions={<DocumentActions view={view} />}
    >
      <Allowed need="view-money">
        <OutdatedByDocument view={view} />
      </Allowed>
      <Columns aside={effects}>
        {'eInvoice' in view.document ? <EInvoiceSheet view={view} /> : <IssuedSheet view={view} />}
      </Columns>
    </Page>
  );
}
