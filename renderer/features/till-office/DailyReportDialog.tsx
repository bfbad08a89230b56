import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { runDailyReport } from '#shared/books/till/selling';
import { sumTotals } from '#shared/domain/vat/calculator';
import { compareRates, formatRate } from '#shared/domain/vat/rates';
import { grossAt } from '#shared/domain/till/daily-report';
import { sumOf, ZERO } from '#shared/core/money';
import { useAnswer } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { SmallTable } from '../../components/SmallTable';
import { PrinterLight } from '../devices/PrinterLight';
import { usePrinterStatus } from '../devices/use-devices';
import { PrintingDialog } from './PrintingDialog';
import { useTillStatus, type TillFormProps } from './use-till';

/** Shows the books beside the printer, and then closes the fiscal day on both. */
export function DailyReportDialog({ tillId, onClose }: TillFormProps): ReactNode {
  const { t, amount, language } = useWords();
  const status = useTillStatus(tillId);
  const own = useAnswer('tillDay', { tillId });
  const printer = usePrinterStatus(tillId);
  if (!status || !own) return null;
  const day = printer?.name === 'ready' ? printer.facts.day : null;
  const rates = [
    ...new Set([...own.totals.map(({ rate }) => rate), ...Object.keys(day?.gross ?? {})]),
  ]
    .filter((rate) => grossAt(own.totals, rate) !== 0 || day?.gross[rate])
    .sort(compareRates);
  const differs = day && rates.some((rate) => grossAt(own.totals, rate) !== (day.gross[rate] ?? 0));
  return (
    <PrintingDialog
      title={`${t('tillOffice.report.run')}: ${status.till.name}`}
      tillId={tillId}
      initial={{}}
      submitLabel={t('tillOffice.report.submit')}
      print={runDailyReport}
      onClose={onClose}
    >
      <PrinterLight tillId={tillId} />
      <SmallTable
        columns={[
          { title: t('fields.rate') },
          { title: t('tillOffice.report.inBooks'), figure: true },
          { title: t('tillOffice.report.onPrinter'), figure: true },
        ]}
        rows={[
          [t('tillOffice.report.receiptCount'), own.count, day?.receipts ?? '–'],
          ...rates.map((rate) => [
            formatRate(rate, language),
            amount(grossAt(own.totals, rate)),
            day ? amount(day.gross[rate] ?? ZERO) : '–',
          ]),
        ]}
        total={[
          t('fields.gross'),
          amount(sumTotals(own.totals).gross),
          day ? amount(sumOf(Object.values(day.gross), (gross) => gross)) : '–',
        ]}
      />
      <Text
        size="sm"
        c={differs ? undefined : 'dimmed'}
        fw={differs ? 600 : undefined}
        tabIndex={-1}
        data-autofocus
      >
        {t(differs ? 'tillOffice.report.differs' : 'tillOffice.report.text')}
      </Text>
    </PrintingDialog>
  );
}
