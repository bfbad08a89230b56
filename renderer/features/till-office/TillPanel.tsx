/** Beside a document: where it stands at the till, and what can follow from it. */
import { Button, Group, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { DocumentView } from '#shared/books/documents/queries';
import type { Id } from '#shared/core/ids';
import type { SalesInvoice } from '#shared/domain/sales/invoice';
import { excessOf } from '#shared/domain/till/daily-report';
import type { DailyReport, Receipt } from '#shared/domain/till/documents';
import { useAnswer } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths } from '../../app/paths';
import { Panel } from '../../components/Page';
import { DocumentLink } from '../documents/EffectPanels';
import { useMay } from '../users/use-rights';
import { TILL_FORM_NEEDS, type TillFormName } from './actions';
import { FiscaliseDialog } from './FiscaliseDialog';
import { TillForm } from './TillForm';
import { useOwnTills } from './use-till';

function Reported({ receipt }: { receipt: Receipt }): ReactNode {
  const { t } = useWords();
  const report = useAnswer('reportOfReceipt', { id: receipt.id });
  if (report === undefined) return null;
  return (
    <Text size="sm">
      {t(report ? 'tillOffice.panel.reported' : 'tillOffice.panel.unreported')}{' '}
      {report && <DocumentLink {...report} />}
    </Text>
  );
}

function SalePanel({ sale, view }: { sale: Receipt | DailyReport; view: DocumentView }): ReactNode {
  const { t } = useWords();
  const may = useMay();
  const own = useOwnTills()?.map(({ till }) => till.id) ?? [];
  const [opened, setOpened] = useState<TillFormName | null>(null);
  const isInvoiced = view.followers.some(({ kind, voided }) => kind === 'sales-invoice' && !voided);
  // Of a daily report, only the sales that have no receipt in the books are taken back here.
  const isOpen =
    sale.kind === 'receipt'
      ? sale.invoice === null
      : !view.entry.voided && excessOf(sale.totals, sale.covers?.totals ?? []).length > 0;
  const tillId = own.includes(sale.till.id) ? sale.till.id : own[0];
  const possible = {
    invoice: sale.kind === 'receipt' && !isInvoiced,
    return: tillId !== undefined,
    mistake: tillId === sale.till.id,
  };
  const names = (['invoice', 'return', 'mistake'] as const).filter(
    (name) => isOpen && possible[name] && may(TILL_FORM_NEEDS[name]),
  );
  if (sale.kind === 'daily-report' && !sale.covers && names.length === 0) return null;
  const days = sale.kind === 'daily-report' && sale.covers;
  return (
    <Panel title={t('tillOffice.title')}>
      <Stack gap={8}>
        {sale.kind === 'receipt' && <Reported receipt={sale} />}
        {days && (
          <a href={`#${paths.report('receipts', { from: days.since, to: sale.issueDate })}`}>
            {t('tillOffice.panel.receipts')}
          </a>
        )}
        <Group gap="xs">
          {names.map((name) => (
            <Button key={name} size="xs" variant="default" onClick={() => setOpened(name)}>
              {t(`tillOffice.forms.${name}`)}
            </Button>
          ))}
        </Group>
      </Stack>
      {opened && (
        <TillForm
          name={opened}
          tillId={tillId ?? sale.till.id}
          saleId={sale.id}
          onClose={(outcome) => (outcome ? navigate(paths.document(outcome.id)) : setOpened(null))}
        />
      )}
    </Panel>
  );
}

function InvoicePanel({ invoice }: { invoice: SalesInvoice }): ReactNode {
  const { t } = useWords();
  const may = useMay();
  const printers = useOwnTills()?.filter(({ till }) => till.kind === 'printer') ?? [];
  const obstacle = useAnswer('whyNotFiscalised', { invoiceId: invoice.id });
  const [tillId, setTillId] = useState<Id | null>(null);
  const isOffered = obstacle === null && printers.length > 0 && may(['till', 'sell']);
  return (
    <>
      {isOffered && (
        <Panel title={t('tillOffice.title')}>
          <Text size="sm" mb={8}>
            {t('tillOffice.panel.notFiscalised')}
          </Text>
          <Group gap="xs">
            {printers.map(({ till }) => (
              <Button key={till.id} size="xs" variant="default" onClick={() => setTillId(till.id)}>
                {`${t('tillOffice.fiscalise.action')}: ${till.name}`}
              </Button>
            ))}
          </Group>
        </Panel>
      )}
      {tillId && (
        <FiscaliseDialog tillId={tillId} invoiceId={invoice.id} onClose={() => setTillId(null)} />
      )}
    </>
  );
}

export function TillPanel({ view }: { view: DocumentView }): ReactNode {
  const { document } = view;
  if (document.kind === 'receipt' || document.kind === 'daily-report')
    return <SalePanel key={document.id} sale={document} view={view} />;
  return document.kind === 'sales-invoice' && <InvoicePanel key={document.id} invoice={document} />;
}
