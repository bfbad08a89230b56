import { Anchor, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormContext } from 'react-hook-form';
import { formatDate, parseDate } from '#shared/core/dates';
import { formatMoney } from '#shared/core/money';
import { toHome } from '#shared/domain/currencies/exchange';
import { LARGE_TRANSACTION } from '#shared/domain/money/limits';
import { totalsOfParts } from '#shared/domain/sales/advances';
import { hasDeliveries } from '#shared/domain/sales/deliveries';
import type { UnissuedInvoice } from '#shared/domain/sales/invoice';
import { vatDatesOf } from '#shared/domain/sales/placement';
import { totalsOfLines } from '#shared/domain/sales/sale-state';
import { sumTotals } from '#shared/domain/vat/calculator';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { Preview } from '../../components/document/Preview';
import { nameVatPeriod } from '../documents/vat-period';
import { datingOf } from './invoice-input';
import { useSketch } from './invoice-sketch';
import type { InvoiceValues } from './invoice-values';
import { SaleTotals } from './SaleTotals';

function TaxPointNote({
  values,
  sale,
}: {
  values: InvoiceValues;
  sale: UnissuedInvoice;
}): ReactNode {
  const words = useWords();
  const { t, say } = words;
  const { company, today } = useSetup();
  if (hasDeliveries(sale) && !sale.vatDateByHand) {
    const periods = new Set(vatDatesOf(sale).map((date) => nameVatPeriod(date, company, words)));
    return (
      <Text size="xs" c="dimmed" mt={8}>
        {t('extras.taxPoints', { periods: [...periods].join(', ') })}
      </Text>
    );
  }
  const reason = parseDate(values.vatDate)
    ? t('sales.setByHand')
    : say(datingOf(values, today).taxPoint.reason);
  return (
    <Text size="xs" c="dimmed" mt={8}>
      {t('corrections.vatPeriod', { period: nameVatPeriod(sale.vatDate, company, words) })}{' '}
      {t('sales.taxPointIs', { date: formatDate(sale.vatDate), reason })}
    </Text>
  );
}

/** The catalogue does not know which goods annex 15 lists, so this can only be a reminder. */
function SplitPaymentReminder({ sale }: { sale: UnissuedInvoice }): ReactNode {
  const { t, money } = useWords();
  const { setValue } = useFormContext<InvoiceValues>();
  const { gross, vat } = sumTotals(totalsOfLines(sale));
  const isDue =
    !sale.splitPayment &&
    sale.procedure === 'domestic' &&
    sale.party.kind === 'firm' &&
    vat > 0 &&
    toHome(gross, sale.exchange?.vat) > LARGE_TRANSACTION;
  return (
    isDue && (
      <Text size="xs" c="var(--attention)" mt={8}>
        {t('sales.splitReminder', { limit: money(LARGE_TRANSACTION) })}{' '}
        <Anchor
          component="button"
          type="button"
          inherit
          onClick={() => setValue('splitPayment', true)}
        >
          {t('sales.addSplitNote')}
        </Anchor>
      </Text>
    )
  );
}

function DeductionNote({ sale }: { sale: UnissuedInvoice }): ReactNode {
  const { t, language } = useWords();
  const { gross } = sumTotals(totalsOfParts(sale.deductions));
  return (
    <Text size="xs" mt={8}>
      {t('advances.afterDeducting', { amount: formatMoney(gross, language, sale.currency) })}
    </Text>
  );
}

export function LiveInvoice(): ReactNode {
  const { company } = useSetup();
  const { values, sale } = useSketch();
  return (
    <>
      <SaleTotals sale={sale}>
        {sale.form === 'final' && <DeductionNote sale={sale} />}
        {sale.kind === 'sales-invoice' && company.vatStatus === 'active' && (
          <>
            <TaxPointNote values={values} sale={sale} />
            <SplitPaymentReminder sale={sale} />
          </>
        )}
      </SaleTotals>
      <Preview sale={sale} />
    </>
  );
}
