import { z } from 'zod';
import { addDays, earlierOf, formatDate, laterOf, monthOf, monthPeriod } from '#shared/core/dates';
import type { CalendarDate, ClosedPeriod } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { HOME_CURRENCY } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, asWarning, at, defineProblems, problemIf, refuse } from '#shared/core/result';
import type { Problem } from '#shared/core/result';
import { dateProblem } from '#shared/domain/documents/dates';
import type { CashReport } from '#shared/domain/money/cash-report';
import { copyOfAccount, type MoneyAccount } from '#shared/domain/money/money-account';
import { defineCommand, type CommandContext } from '../command';
import { readCompany } from '../company/company';
import { documentFact } from '../documents/documents';
import { paymentList, valuationList, type DocumentEntry } from '../documents/lists';
import * as fields from '../fields';
import { findRecord } from '../records/lookup';
import { waitingPayments } from '../statements/waiting';
import type { Reader } from '../store/table';
import { readCashBook } from './cash-book';
import { offerNumber } from './numbers';
import { citeEntry, readBusyDays, readCovering, readLastReport } from './periods';

const problem = defineProblems({
  'reports-of-other-desk': () =>
    phrase('Te raporty zamyka inne stanowisko.', 'Another desk closes these reports.'),
  'period-already-closed': ({ number, date }: DocumentEntry) =>
    phrase(
      `Okres do ${formatDate(date)} zamyka już raport ${number}.`,
      `Report ${number} already closes the time up to ${formatDate(date)}.`,
    ),
  'earlier-period-open': (day: CalendarDate) =>
    phrase(
      `Raporty zamyka się po kolei. Najpierw zamknij zapisy z ${formatDate(day)}.`,
      `Reports are closed in order. First close the entries of ${formatDate(day)}.`,
    ),
  'report-spans-months': () =>
    phrase(
      'W księgach rachunkowych raport mieści się w jednym miesiącu.',
      'In a full ledger a report stays within one month.',
    ),
  'report-is-empty': () =>
    phrase('W tym okresie nie ma żadnych zapisów.', 'There are no entries in this period.'),
  'report-has-unexplained': (count: number) =>
    phrase(
      `Zapisy do wyjaśnienia: ${count}. Wyjaśnisz je także później, ale w raporcie zostaną jako niewyjaśnione.`,
      `Entries still to be explained: ${count}. You can explain them later too, but the report will keep them as unexplained.`,
    ),
  'differences-not-booked': () =>
    phrase(
      'Nie policzono różnic kursowych od środków za ten miesiąc. Po zamknięciu raportu wejdą dopiero do następnego.',
      'The month’s differences on own funds have not been booked. Once the report is closed, they can only go into the next.',
    ),
});

/** The first day after the last report that has an entry. */
async function readFirstOpenDay(
  reader: Reader,
  accountId: Id,
  last: DocumentEntry | undefined,
): Promise<CalendarDate | undefined> {
  const from = last && addDays(last.date, 1);
  const days = await Promise.all(
    [paymentList, valuationList].map((list) => readBusyDays(reader, list, accountId, from)),
  );
  return days.flat().sort()[0];
}

export interface NextReport {
  readonly day: CalendarDate;
  /** As much of that day's month as is open and has passed. */
  readonly month: ClosedPeriod;
}

/** Null if every entry up to today is closed. */
export async function proposeReport(
  reader: Reader,
  accountId: Id,
  last: DocumentEntry | undefined,
  today: CalendarDate,
): Promise<NextReport | null> {
  const day = await readFirstOpenDay(reader, accountId, last);
  if (day === undefined || day > today) return null;
  const { from, to } = monthPeriod(monthOf(day));
  return {
    day,
    month: { from: laterOf(from, last ? addDays(last.date, 1) : from), to: earlierOf(to, today) },
  };
}

async function checkPeriod(
  { reader, today, deviceId }: CommandContext,
  account: MoneyAccount,
  last: DocumentEntry | undefined,
  { from, to }: ClosedPeriod,
): Promise<Problem | null> {
  if (account.deviceId !== deviceId) return at('moneyAccountId', problem('reports-of-other-desk'));
  if (to < from) return at('to', dateProblem('ends-before-start'));
  if (to > today) return at('to', dateProblem('date-in-future', to));
  if (last && from <= last.date) return at('from', problem('period-already-closed', last));
  const first = await readFirstOpenDay(reader, account.id, last);
  if (first !== undefined && first < from) return at('from', problem('earlier-period-open', first));
  const isLedger = (await readCompany(reader)).regime === 'ledger';
  return isLedger && monthOf(from) !== monthOf(to)
    ? at('to', problem('report-spans-months'))
    : null;
}

async function doubtReport(reader: Reader, report: CashReport): Promise<Problem[]> {
  const { lines, openedBy, account, currency, issueDate: to } = report;
  const waiting = new Set((await reader.all(waitingPayments)).map(({ id }) => id));
  const unexplained = lines.filter(({ document }) => waiting.has(document.id)).length;
  const lacksDifferences =
    currency !== HOME_CURRENCY &&
    to === monthPeriod(monthOf(to)).to &&
    report.turnover.paid.amount > 0 &&
    !(await readCovering(reader, valuationList, account.id, to));
  return [
    ...problemIf(lines.length + openedBy.length === 0, 'to', () => problem('report-is-empty')),
    ...problemIf(unexplained > 0, 'to', () => problem('report-has-unexplained', unexplained)),
    ...problemIf(lacksDifferences, 'to', () => problem('differences-not-booked')),
  ].map(asWarning);
}

/** Closes a till's or a bank account's report. Voiding it opens the period again. */
export const closeCashReport = defineCommand({
  right: 'pay',
  input: z.object({ moneyAccountId: fields.reference, from: fields.date, to: fields.date }),
  async decide(context, { moneyAccountId, ...period }) {
    const { reader } = context;
    const found = await findRecord(reader, 'moneyAccount', moneyAccountId, 'moneyAccountId');
    if (!found.ok) return found;
    const account = found.value;
    const last = await readLastReport(reader, account.id);
    const wrong = await checkPeriod(context, account, last, period);
    if (wrong) return refuse(wrong);
    const kind = `${account.kind}-report` as const;
    const offered = await offerNumber(context, kind, account.id, period.to);
    if (!offered.ok) return offered;
    const report: CashReport = {
      ...offered.value.identity,
      kind,
      issueDate: period.to,
      from: period.from,
      currency: account.currency,
      party: null,
      account: copyOfAccount(account),
      previous: last ? citeEntry(last) : null,
      ...(await readCashBook(reader, account.id, period)),
      effects: { vatRows: [], postings: [], openItems: [] },
    };
    return accept({
      facts: [documentFact(report)],
      outcome: { id: report.id, number: report.number },
      warnings: await doubtReport(reader, report),
    });
  },
});
