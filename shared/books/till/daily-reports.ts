import { z } from 'zod';
import { isPresent } from '#shared/core/collections';
import { addDays, formatDate, type CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { formatMoney, HOME_CURRENCY, sumOf, ZERO } from '#shared/core/money';
import type { Amount } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, asWarning, at, defineProblems, invariant, problemIf } from '#shared/core/result';
import { refuse, refuseAll, type Problem } from '#shared/core/result';
import { TENDERS } from '#shared/domain/devices/fiscal';
import { dateProblem, doubtDate } from '#shared/domain/documents/dates';
import { lineProblem } from '#shared/domain/documents/lines';
import { tillRates } from '#shared/domain/till/check-basket';
import { bookDay, differenceOf, grossByRate, lastMarkOf } from '#shared/domain/till/daily-report';
import {
  countClosedBefore,
  splitFiscalDays,
  totalsOfReceipts,
} from '#shared/domain/till/daily-report';
import type { DeviceFigures } from '#shared/domain/till/daily-report';
import type { DailyReport, Receipt } from '#shared/domain/till/documents';
import { amountBy, totalsOfSold } from '#shared/domain/till/takings';
import type { Till } from '#shared/domain/till/till';
import type { Fact } from '#shared/formats/journal/change';
import { defineCommand, type CommandContext, type Decision } from '../command';
import { readCompany } from '../company/company';
import { documentFact, documents } from '../documents/documents';
import { dailyReportList, type DocumentEntry } from '../documents/lists';
import * as fields from '../fields';
import { readEntries } from '../store/daybook-reading';
import type { Reader } from '../store/table';
import { readRatesInForce } from '../vat/rates';
import { issueSlipIfPossible } from './drawer';
import { beginTillNumbers } from './numbers';
import { readTillState } from './state';
import { readTakingsSlips } from './takings-slips';
import { findOwnTill } from './tills';

const problem = defineProblems({
  'report-empty': () =>
    phrase(
      'Wpisz sprzedaż brutto w co najmniej jednej stawce.',
      'Type the gross of at least one rate.',
    ),
  'report-repeated': ({ number, date }: DocumentEntry) =>
    phrase(
      `Raport o tym numerze jest już zapisany jako ${number} z ${formatDate(date)}.`,
      `The report of this number is already recorded as ${number} of ${formatDate(date)}.`,
    ),
  'day-already-reported': ({ number }: DocumentEntry) =>
    phrase(
      `Ten dzień ma już raport ${number}. Obie kwoty się zsumują.`,
      `This day already has the report ${number}. The two will add up.`,
    ),
  'tenders-exceed-sales': () =>
    phrase(
      'Płatności bezgotówkowe przewyższają sprzedaż z kaucjami.',
      'The cashless payments exceed the sales and deposits.',
    ),
  'report-differs': (difference: Amount) =>
    phrase(
      `Wpisane kwoty różnią się od paragonów w programie (łącznie o ${formatMoney(difference, 'pl')}). Do ksiąg trafią wpisane.`,
      `The typed amounts differ from the receipts in the program (by ${formatMoney(difference, 'en')} in all). The typed ones will be booked.`,
    ),
});

interface ReportTerms
  extends
    DeviceFigures,
    Pick<DailyReport, 'source' | 'deviceNumber' | 'reportNumber' | 'receiptCount'> {
  readonly receipts: readonly Receipt[];
}

export async function readReceipts(reader: Reader, ids: readonly Id[]): Promise<Receipt[]> {
  const stored = (await reader.getMany(documents, ids)).filter(isPresent);
  return stored.flatMap(({ document }) => (document.kind === 'receipt' ? [document] : []));
}

export async function readUnreported(reader: Reader, tillId: Id): Promise<Receipt[]> {
  const { unreported } = await readTillState(reader, tillId);
  return readReceipts(
    reader,
    unreported.map(({ id }) => id),
  );
}

export function reportOfReceipts(receipts: readonly Receipt[]): ReportTerms {
  const { deviceNumber = '', reportNumber = null } = lastMarkOf(receipts) ?? {};
  const gross = grossByRate(totalsOfReceipts(receipts));
  return { source: 'receipts', deviceNumber, reportNumber, receiptCount: null, gross, receipts };
}

/** The reports in turn, with the slips that bring their cash into the cash report. */
export async function decideReports(
  context: CommandContext,
  till: Till,
  { date, cashier }: { date: CalendarDate; cashier: string },
  wanted: readonly ReportTerms[],
): Promise<Decision & { reports: DailyReport[] }> {
  const { reader } = context;
  const numbers = await beginTillNumbers(context, till);
  const reports: DailyReport[] = [];
  for (const terms of wanted) {
    const { source, deviceNumber, reportNumber, receiptCount } = terms;
    const booked = bookDay(terms.receipts, terms, date, till.sells);
    reports.push({
      ...(await numbers.take('daily-report', booked.issueDate)),
      kind: 'daily-report',
      currency: HOME_CURRENCY,
      party: null,
      till: { id: till.id, name: till.name },
      cashier,
      source,
      deviceNumber,
      reportNumber,
      receiptCount,
      ...booked,
    });
  }
  const last = reports.at(-1);
  invariant(last, 'a day is closed by a report');

  const covered = new Set(wanted.flatMap(({ receipts }) => receipts.map(({ id }) => id)));
  const later = (await readUnreported(reader, till.id)).filter(({ id }) => !covered.has(id));
  const reported = reports.map((report, index) => {
    return { report, receipts: wanted[index]?.receipts ?? [] };
  });
  const slips: Fact[] = [];
  for (const slip of await readTakingsSlips(reader, till, reported, later))
    slips.push(...(await issueSlipIfPossible(context, till.moneyAccountId, slip)));
  return {
    reports,
    facts: [...numbers.facts, ...reports.map(documentFact), ...slips],
    outcome: { id: last.id, number: last.number },
  };
}

/** The fiscal days up to the typed one: by its number where the receipts have it, or else by date. */
function daysUpTo(all: readonly Receipt[], date: CalendarDate, number: number | null): Receipt[][] {
  const days = splitFiscalDays(all);
  const named = days.findIndex(
    (day) => number !== null && lastMarkOf(day)?.reportNumber === number,
  );
  if (named >= 0) return days.slice(0, named + 1);
  const later = all.findIndex(({ issueDate }) => issueDate > date);
  return splitFiscalDays(later < 0 ? all : all.slice(0, later));
}

/** A device's counter starts again only with a new device, so a year back is far enough to look. */
async function doubtRepeat(
  reader: Reader,
  tillId: Id,
  date: CalendarDate,
  number: number | null,
): Promise<Problem[]> {
  const others = await readEntries(reader, dailyReportList, {
    from: addDays(date, -366),
    test: ({ till, voided }) => till?.id === tillId && !voided,
  });
  const twin = others.find(({ till }) => till?.paper === String(number));
  if (twin) return [asWarning(at('reportNumber', problem('report-repeated', twin)))];
  const sameDay = others.find((entry) => entry.date === date);
  return sameDay ? [asWarning(at('date', problem('day-already-reported', sameDay)))] : [];
}

/** From the paper of a stand-alone register, or of a report that was run on a printer's keypad. */
export const enterDailyReport = defineCommand({
  right: 'till-reports',
  input: z.object({
    tillId: fields.reference,
    date: fields.date,
    reportNumber: fields.optionalCount(1, 99_999),
    receiptCount: fields.optionalCount(0, 99_999),
    rates: z.array(z.object({ rate: fields.text(10), gross: fields.optionalAmount })).max(20),
    deposits: fields.optionalSignedAmount,
    /** Cash is whatever these leave. */
    tenders: z
      .array(z.object({ method: z.enum(TENDERS).exclude(['cash']), amount: fields.optionalAmount }))
      .max(10)
      .default([]),
  }),
  async decide(context, { tillId, date, reportNumber, receiptCount, rates, deposits, ...input }) {
    const { reader, today, actor } = context;
    const till = await findOwnTill(context, tillId);
    if (!till.ok) return till;
    if (date > today) return refuse(dateProblem('date-in-future', date), 'date');
    const { vatStatus, startDate } = await readCompany(reader);
    const allowed = tillRates(await readRatesInForce(reader, date), vatStatus === 'exempt');
    const sold = rates.map((one) => ({ ...one, gross: one.gross ?? ZERO }));
    const wrong = sold.flatMap(({ rate, ...one }, index) =>
      problemIf(one.gross !== 0 && !allowed.includes(rate), `rates.${index}.gross`, () =>
        lineProblem('rate-not-in-force', rate),
      ),
    );
    if (wrong.length > 0) return refuseAll(wrong);
    if (sold.every((one) => one.gross === 0))
      return refuse(problem('report-empty'), 'rates.0.gross');

    const days = daysUpTo(await readUnreported(reader, tillId), date, reportNumber);
    const given = input.tenders.flatMap(({ method, amount }) =>
      amount === null ? [] : [{ method, amount }],
    );
    const gross = grossByRate(totalsOfSold(sold));
    const last = { ...reportOfReceipts(days.at(-1) ?? []), gross };
    const closed = Math.min(countClosedBefore(days, last), Math.max(0, days.length - 1));
    const typed: ReportTerms = {
      ...reportOfReceipts(days.slice(closed).flat()),
      source: 'typed',
      ...(reportNumber !== null && { reportNumber }),
      receiptCount,
      gross,
      deposits,
      tenders: [...new Set(given.map(({ method }) => method))].map((method) => ({
        method,
        amount: amountBy(given, method),
      })),
    };
    const wanted = [...days.slice(0, closed).map(reportOfReceipts), typed];
    const heading = { date, cashier: actor.name };
    const { reports, ...decision } = await decideReports(context, till.value, heading, wanted);
    const report = reports.at(-1);
    invariant(report, 'the typed report is the last');
    // Deposits paid back in cash on a day of card sales can rightly leave the drawer short.
    const isShort = amountBy(report.tenders, 'cash') < Math.min(0, report.deposits);
    if (isShort && !report.covers)
      return refuse(problem('tenders-exceed-sales'), 'tenders.0.amount');
    const difference = differenceOf(report);
    return accept({
      ...decision,
      warnings: [
        ...doubtDate('date', date, startDate, today),
        ...(await doubtRepeat(reader, tillId, date, reportNumber)),
        ...problemIf(difference.length > 0, 'rates.0.gross', () =>
          asWarning(
            problem(
              'report-differs',
              sumOf(difference, (one) => one.gross),
            ),
          ),
        ),
      ],
    });
  },
});
