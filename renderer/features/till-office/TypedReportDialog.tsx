import { SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { formatDate } from '#shared/core/dates';
import { add, subtract, sumOf, ZERO } from '#shared/core/money';
import { TENDER_NAMES } from '#shared/domain/till/basket';
import { totalsOfSold } from '#shared/domain/till/takings';
import { sumTotals } from '#shared/domain/vat/calculator';
import { formatRate } from '#shared/domain/vat/rates';
import { useAnswer, useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { DateField } from '../../components/form/DateField';
import { FieldRow, NumberField } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { readAmount } from '../../components/form/typed';
import { announcing, type TillFormProps } from './use-till';

const CASHLESS = ['card', 'transfer', 'voucher', 'other'] as const;

interface Values {
  tillId: string;
  date: string;
  reportNumber: string;
  receiptCount: string;
  rates: { rate: string; gross: string }[];
  tenders: { method: (typeof CASHLESS)[number]; amount: string }[];
  deposits: string;
}

/** To compare with the paper before saving. */
function Totals({ showsCash }: { showsCash: boolean }): ReactNode {
  const { t, money } = useWords();
  const [rates, tenders, deposits] = useWatch<Values, ['rates', 'tenders', 'deposits']>({
    name: ['rates', 'tenders', 'deposits'],
  });
  const sold = rates.map(({ rate, gross }) => ({ rate, gross: readAmount(gross) ?? ZERO }));
  const { gross, vat } = sumTotals(totalsOfSold(sold));
  const cashless = sumOf(tenders, ({ amount }) => readAmount(amount) ?? ZERO);
  const cash = subtract(add(gross, readAmount(deposits) ?? ZERO), cashless);
  return (
    <Text size="sm" fw={600} role="status">
      {t('tillOffice.report.totals', { gross: money(gross), vat: money(vat) })}{' '}
      {showsCash && t('tillOffice.report.cash', { amount: money(cash) })}
    </Text>
  );
}

export function TypedReportDialog({ tillId, onClose }: TillFormProps): ReactNode {
  const { t, say, language } = useWords();
  const books = useBooks();
  const { today } = useSetup();
  const all = useAnswer('tills', undefined);
  const status = all?.tills.find(({ till }) => till.id === tillId);
  if (!all || !status) return null;
  const [oldest] = status.unreported;
  const initial: Values = {
    tillId,
    date: formatDate(oldest?.date ?? today),
    reportNumber: '',
    receiptCount: '',
    rates: all.rates.map((rate) => ({ rate, gross: '' })),
    tenders: CASHLESS.map((method) => ({ method, amount: '' })),
    deposits: '',
  };
  return (
    <FormDialog
      title={`${t('tillOffice.report.type')}: ${status.till.name}`}
      size={680}
      initial={initial}
      send={(values, options) => books.execute('enterDailyReport', values, options)}
      onClose={announcing(onClose)}
    >
      <FieldRow widths="1fr 1fr 1fr">
        <DateField first name="date" label={t('tillOffice.report.day')} />
        <NumberField name="reportNumber" label={t('tillOffice.report.number')} />
        <NumberField name="receiptCount" label={t('tillOffice.report.receiptCount')} />
      </FieldRow>
      <SimpleGrid cols={5} spacing={10}>
        {all.rates.map((rate, index) => (
          <NumberField
            key={rate}
            name={`rates.${index}.gross`}
            label={`${t('fields.gross')} ${formatRate(rate, language)}`}
            places={2}
          />
        ))}
      </SimpleGrid>
      <SimpleGrid cols={5} spacing={10}>
        {CASHLESS.map((method, index) => (
          <NumberField
            key={method}
            name={`tenders.${index}.amount`}
            label={say(TENDER_NAMES[method])}
            places={2}
          />
        ))}
        <NumberField name="deposits" label={t('tillOffice.report.deposits')} places={2} />
      </SimpleGrid>
      <Totals showsCash={!oldest} />
      <Text size="xs" c="dimmed">
        {t(oldest ? 'tillOffice.report.typedOverReceipts' : 'tillOffice.report.typedText')}
      </Text>
    </FormDialog>
  );
}
