import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { formatDate, type CalendarDate } from '#shared/core/dates';
import { formatMoney } from '#shared/core/money';
import { refuseAll } from '#shared/core/result';
import type { SalesDocument } from '#shared/domain/sales/invoice';
import { sumTotals } from '#shared/domain/vat/calculator';
import { useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { notifyDone } from '../../app/notices';
import { paths } from '../../app/paths';
import { DateField } from '../../components/form/DateField';
import { CheckField, FieldRow } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { RateFields } from './CurrencyFields';
import {
  blankExchange,
  checkSecondRate,
  type ExchangeValues,
  type RateEvents,
} from './exchange-values';
import { datingOf } from './invoice-input';

interface Values extends ExchangeValues {
  proFormaId: string;
  issueDate: string;
  saleDate: string;
  paidNow: boolean;
}

/** A pro forma for a period keeps that period, unless another date of sale is typed. */
function periodEndOf({ periodStart, saleDate }: SalesDocument): string {
  return periodStart === null ? '' : formatDate(saleDate);
}

function eventsOf(values: Values, proForma: SalesDocument, today: CalendarDate): RateEvents {
  const { procedure } = proForma;
  const dated = { ...values, saleDate: values.saleDate || periodEndOf(proForma) };
  return datingOf({ ...dated, type: 'invoice', procedure, vatDate: '', receiptItemId: '' }, today)
    .events;
}

function Rates({ proForma }: { proForma: SalesDocument }): ReactNode {
  const { today } = useSetup();
  return <RateFields events={eventsOf(useWatch() as Values, proForma, today)} />;
}

/** Invoices a pro forma as it stands. Only the dates, and the rates that hang on them, are new. */
export function ProFormaDialog({
  proForma,
  onClose,
}: {
  proForma: SalesDocument;
  onClose: () => void;
}): ReactNode {
  const { t, language } = useWords();
  const books = useBooks();
  const { today } = useSetup();
  const { id, number, party, totals, currency } = proForma;
  const initial: Values = {
    ...blankExchange(currency),
    proFormaId: id,
    issueDate: formatDate(today),
    saleDate: '',
    paidNow: false,
  };
  return (
    <FormDialog
      title={t('proFormas.invoiceTitle', { number })}
      size={520}
      initial={initial}
      submitLabel={t('sales.issue')}
      send={async (values, options) => {
        const problems = checkSecondRate(values, eventsOf(values, proForma, today));
        return problems.length > 0
          ? refuseAll(problems)
          : books.execute('invoiceProForma', values, options);
      }}
      onClose={(outcome) => {
        onClose();
        if (!outcome) return;
        notifyDone(t('sales.issued', { number: outcome.number ?? '' }));
        navigate(paths.document(outcome.id));
      }}
    >
      <Text size="sm">
        {party.name}, <b>{formatMoney(sumTotals(totals).gross, language, currency)}</b>
      </Text>
      <FieldRow widths="1fr 1fr">
        <DateField first name="issueDate" label={t('fields.issueDate')} />
        <DateField
          name="saleDate"
          label={t('fields.saleDate')}
          placeholder={periodEndOf(proForma) || t('sales.sameAsIssue')}
        />
      </FieldRow>
      <Rates proForma={proForma} />
      <CheckField name="paidNow" label={t('fields.paidNow')} />
    </FormDialog>
  );
}
