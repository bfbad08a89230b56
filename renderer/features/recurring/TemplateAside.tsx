/** What the template makes as it stands: its totals, its next invoices and its placeholders. */
import { Group, Text } from '@mantine/core';
import { useDeferredValue, type ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { formatDate, monthOf, monthPeriod } from '#shared/core/dates';
import { PLACEHOLDERS } from '#shared/domain/recurring/placeholders';
import { formatPeriod, openPeriods, type PlannedPeriod } from '#shared/domain/recurring/schedule';
import type { TakenPeriod } from '#shared/domain/recurring/template';
import { rateOfProcedure } from '#shared/domain/sales/procedures';
import { totalsByRate } from '#shared/domain/vat/calculator';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { TotalsPanel } from '../../components/document/TotalsPanel';
import { Panel } from '../../components/Page';
import { SmallTable } from '../../components/SmallTable';
import { useCounterparty } from '../counterparties/CounterpartyPicker';
import { readSalesLines } from '../sales/sales-values';
import { readSchedule, type TemplateValues } from './template-values';

const PERIODS_SHOWN = 4;

function nextPeriods(values: TemplateValues, taken: readonly TakenPeriod[]): PlannedPeriod[] {
  const schedule = readSchedule(values);
  const periods: PlannedPeriod[] = [];
  for (const period of schedule ? openPeriods(schedule, taken) : []) {
    if (periods.push(period) === PERIODS_SHOWN) break;
  }
  return periods;
}

export function TemplateAside({ taken }: { taken: readonly TakenPeriod[] }): ReactNode {
  const { t, say, language } = useWords();
  const { today } = useSetup();
  const values = useDeferredValue(useWatch() as TemplateValues);
  const buyer = useCounterparty(values.counterpartyId) ?? { kind: 'firm', taxId: '' };
  const fixedRate = rateOfProcedure(values.procedure, buyer);
  const lines = readSalesLines(values.lines).map(({ rate, value }) => ({
    rate: fixedRate ?? rate,
    value,
  }));
  const periods = nextPeriods(values, taken);
  const describe = ({ part, ...period }: PlannedPeriod): string => {
    const text = formatPeriod(period, language);
    if (!part || !values.prorated) return text;
    return t('recurring.partOfPeriod', {
      period: text,
      days: String(part.days),
      all: String(part.wholeDays),
    });
  };
  const sample = periods[0] ?? monthPeriod(monthOf(today));
  return (
    <>
      <TotalsPanel
        title={t('form.totals')}
        totals={totalsByRate(lines, values)}
        currency={values.currency}
      />
      <Panel title={t('recurring.nextInvoices')}>
        {periods.length > 0 ? (
          <SmallTable
            columns={[{ title: t('recurring.issueDay') }, { title: t('recurring.period') }]}
            rows={periods.map((one) => [formatDate(one.issueDay), describe(one)])}
          />
        ) : (
          <Text size="sm" c="dimmed">
            {t('recurring.noneNext')}
          </Text>
        )}
      </Panel>
      <Panel title={t('recurring.placeholders')}>
        {PLACEHOLDERS.map(({ name, value }) => (
          <Group key={name.en} justify="space-between" fz="sm">
            <span>{`{${say(name)}}`}</span>
            <Text span inherit c="dimmed">
              {value(sample, language)}
            </Text>
          </Group>
        ))}
      </Panel>
    </>
  );
}
