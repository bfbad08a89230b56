import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { HOME_CURRENCY, magnitude, subtract } from '#shared/core/money';
import { askedOf } from '#shared/domain/sales/amounts-due';
import { ownBookingOf } from '#shared/domain/sales/booking';
import { sumOfAmounts } from '#shared/domain/sales/extras';
import type { UnissuedSale } from '#shared/domain/sales/invoice';
import { isMargin } from '#shared/domain/sales/procedures';
import { sumTotals } from '#shared/domain/vat/calculator';
import { formatRate } from '#shared/domain/vat/rates';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { TotalsPanel } from '../../components/document/TotalsPanel';
import { Panel } from '../../components/Page';
import { SmallTable } from '../../components/SmallTable';

interface Props {
  readonly sale: UnissuedSale;
  /** For a correction, the sale before it. */
  readonly before?: UnissuedSale;
  readonly children?: ReactNode;
}

/** What the register gets, where that is not what the buyer sees: a margin, or amounts in PLN. */
function RegisterPanel({ sale, before }: Props): ReactNode {
  const { t, language, amount } = useWords();
  const { company } = useSetup();
  const isOfMargin = isMargin(sale.procedure);
  const isKnown = sale.currency === HOME_CURRENCY ? isOfMargin : sale.exchange !== null;
  if (!isKnown || company.vatStatus === 'exempt') return null;
  const { vatRows } = ownBookingOf(sale, before ?? null);
  if (vatRows.length === 0) return null;
  return (
    <Panel title={t(isOfMargin ? 'sales.marginVat' : 'sales.vatInPln')}>
      <SmallTable
        columns={[
          { title: t('fields.rate') },
          { title: t(isOfMargin ? 'sales.netMargin' : 'fields.net'), figure: true },
          { title: t('fields.vat'), figure: true },
        ]}
        rows={vatRows.map(({ rate, net, vat }) => [
          formatRate(rate, language),
          amount(net),
          amount(vat),
        ])}
      />
      {isOfMargin && (
        <Text size="xs" c="dimmed" mt={6}>
          {t('sales.marginIsPrivate')}
        </Text>
      )}
    </Panel>
  );
}

export function SaleTotals({ sale, before, children }: Props): ReactNode {
  const { t } = useWords();
  const { kind, form, procedure, totals, currency, extras } = sale;
  const isAdvance = kind === 'sales-invoice' && form === 'advance';
  const { gross } = sumTotals(totals);
  const left = subtract(askedOf(sale), sumOfAmounts(extras?.partPayments));
  const toSettle = {
    label: t(left < 0 ? 'fields.toRefund' : 'fields.toPay'),
    amount: magnitude(left),
  };
  const result = isAdvance ? { label: t('advances.title'), amount: gross } : toSettle;
  return (
    <>
      <TotalsPanel
        title={t(kind === 'sales-correction' ? 'corrections.difference' : 'form.totals')}
        totals={totals}
        currency={currency}
        byRate={kind !== 'accounting-note' && !isMargin(procedure)}
        result={result}
      >
        {children}
      </TotalsPanel>
      <RegisterPanel sale={sale} before={before} />
    </>
  );
}
