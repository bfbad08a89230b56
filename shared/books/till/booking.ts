/**
 * Books what the printer has done. These commands check nothing and need no right: the paper
 * exists, whoever is logged in by now and whatever has been closed or archived since.
 */
import { z } from 'zod';
import { HOME_CURRENCY, negate } from '#shared/core/money';
import { accept, invariant } from '#shared/core/result';
import type { FiscalDay, FiscalMark } from '#shared/domain/devices/fiscal';
import { cite } from '#shared/domain/documents/document';
import { countClosedBefore, splitFiscalDays } from '#shared/domain/till/daily-report';
import type { Receipt } from '#shared/domain/till/documents';
import { totalsOfSold } from '#shared/domain/till/takings';
import { defineCommand } from '../command';
import { documentFact } from '../documents/documents';
import { decideReports, readUnreported, reportOfReceipts } from './daily-reports';
import { issueSlip, issueSlipIfPossible, issueSlips, readTakingsBefore } from './drawer';
import type { CashJob, JobBooking, ReceiptJob, ReportJob } from './jobs';
import { beginTillNumbers } from './numbers';
import { readTillState } from './state';
import { tillOfPaper } from './tills';

/** The books wrote the job themselves, when they had checked it. */
function job<Job extends JobBooking>(kind: Job['kind']): z.ZodType<Job, Job> {
  return z.custom<Job>((value) => (value as Partial<JobBooking> | null)?.kind === kind);
}

export const bookReceipt = defineCommand({
  right: 'anyone',
  input: job<ReceiptJob & { mark: FiscalMark | null }>('receipt'),
  async decide(context, { tillId, date, cashier, receipt: content, mark }) {
    const { till, facts } = await tillOfPaper(context, tillId);
    const numbers = await beginTillNumbers(context, till);
    const receipt: Receipt = {
      ...(await numbers.take('receipt', date)),
      kind: 'receipt',
      issueDate: date,
      currency: HOME_CURRENCY,
      party: null,
      till: { id: till.id, name: till.name },
      cashier,
      position: (await readTillState(context.reader, till.id)).last + 1,
      ...content,
      totals: totalsOfSold(content.lines),
      mark,
      effects: { vatRows: [], postings: [], openItems: [] },
    };
    return accept({
      facts: [...facts, ...numbers.facts, documentFact(receipt)],
      outcome: { id: receipt.id, number: receipt.number },
    });
  },
});

/** Receipts that an earlier report closed on the keypad get a report of their own first. */
export const bookDailyReport = defineCommand({
  right: 'anyone',
  input: job<ReportJob & { day: FiscalDay | null }>('daily-report'),
  async decide(context, { tillId, date, cashier, day, lastReceipt = Infinity }) {
    const { till, facts } = await tillOfPaper(context, tillId);
    const unreported = await readUnreported(context.reader, till.id);
    const days = splitFiscalDays(unreported.filter(({ position }) => position <= lastReceipt));
    const closed = day ? countClosedBefore(days, day) : Math.max(0, days.length - 1);
    const own = days.slice(closed).flat();
    const earlier = days.slice(0, closed).map(reportOfReceipts);
    const report = day
      ? ({ ...day, source: 'printer', receiptCount: day.receipts, receipts: own } as const)
      : reportOfReceipts(own);
    const decision = await decideReports(context, till, { date, cashier }, [...earlier, report]);
    return accept({ ...decision, facts: [...facts, ...decision.facts] });
  },
});

export const bookDrawerCash = defineCommand({
  right: 'anyone',
  mayOverdraw: true,
  input: job<CashJob>('cash'),
  async decide(context, { tillId, date, cashier, amount, purpose, otherAccountId, ...rest }) {
    const { till } = await tillOfPaper(context, tillId);
    const title = rest.title || `${amount > 0 ? 'Wpłata do' : 'Wypłata z'} szuflady, ${till.name}`;
    const slip = { date, amount, purpose, title, person: cashier };
    const needed = await readTakingsBefore(context.reader, slip, till);
    const takings = await issueSlips(context, till.moneyAccountId, needed);
    if (!takings.ok) return takings;
    const issued = await issueSlip(context, till.moneyAccountId, slip);
    if (!issued.ok) return issued;
    const { payment, facts } = issued.value;
    invariant(payment, 'cash that was moved is more than nothing');
    // If the other side cannot be booked now, the money waits among the transfers under way.
    const leg = {
      ...slip,
      date: payment.issueDate,
      amount: negate(amount),
      otherLeg: cite(payment),
    };
    const other = otherAccountId ? await issueSlipIfPossible(context, otherAccountId, leg) : [];
    return accept({
      facts: [...takings.value, ...facts, ...other],
      outcome: { id: payment.id, number: payment.number },
    });
  },
});
