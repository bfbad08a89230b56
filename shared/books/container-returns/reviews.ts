/** Putting a month before the seller, and what the seller says to it. */
import { z } from 'zod';
import { formatDate, monthPeriod, type CalendarDate } from '#shared/core/dates';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse, refuseAll, type Result } from '#shared/core/result';
import { VERDICTS } from '#shared/domain/container-returns/month';
import { checkReview } from '#shared/domain/container-returns/review';
import { dateProblem } from '#shared/domain/documents/dates';
import { defineCommand, type CommandContext } from '../command';
import * as fields from '../fields';
import { monthFields } from './fields';
import { monthFact } from './returns';
import { findStatement, type Statement, type StatementAddress } from './statements';

const problem = defineProblems({
  'nothing-to-bill': () =>
    phrase('W tym miesiącu nie ma czego fakturować.', 'There is nothing to bill in this month.'),
  'returns-invoiced': (number: string) =>
    phrase(
      `Za ten miesiąc jest już faktura ${number}.`,
      `This month already has the invoice ${number}.`,
    ),
  'month-not-over': (last: CalendarDate) =>
    phrase(
      `Ten miesiąc można rozliczyć najwcześniej ${formatDate(last)}.`,
      `This month can be settled on ${formatDate(last)} at the earliest.`,
    ),
  'nothing-to-present': () =>
    phrase(
      'To wyliczenie zostało już przekazane albo umowa tego nie przewiduje.',
      'This calculation has already been presented, or the agreement does not provide for that.',
    ),
  'nothing-to-review': () =>
    phrase(
      'W tym miesiącu ani faktura, ani wyliczenie nie czeka na przyjęcie.',
      'Neither an invoice nor a calculation of this month awaits acceptance.',
    ),
});

type Billable = Statement & { readonly pending: NonNullable<Statement['pending']> };

/** A month that is over by `date`, has every rate and has no invoice. `field` is that date's. */
export async function findBillable(
  { reader, today }: CommandContext,
  address: StatementAddress,
  date: CalendarDate,
  field: string,
): Promise<Result<Billable>> {
  const statement = await findStatement(reader, address, today);
  if (statement?.invoice) return refuse(problem('returns-invoiced', statement.invoice.number));
  if (statement?.problems.length) return refuseAll(statement.problems);
  if (!statement?.pending || statement.lines.length === 0)
    return refuse(problem('nothing-to-bill'));
  const lastDay = monthPeriod(address.month).to;
  if (date < lastDay || today < lastDay) return refuse(problem('month-not-over', lastDay), field);
  return accept({ ...statement, pending: statement.pending });
}

export const presentContainerCalculation = defineCommand({
  right: 'sell',
  input: monthFields.extend({ date: fields.date }),
  async decide(context, { date, ...address }) {
    const found = await findBillable(context, address, date, 'date');
    if (!found.ok) return found;
    const { disputesOn, reviewed, lines, presented } = found.value;
    if (disputesOn !== 'calculation' || reviewed) return refuse(problem('nothing-to-present'));
    if (date > context.today) return refuse(dateProblem('date-in-future', date), 'date');
    const id = context.newId();
    const fact = monthFact(found.value, [
      [`presentation ${id}`, { id, date, lines, ordinal: presented + 1 }],
    ]);
    return accept({ facts: [fact], outcome: { id } });
  },
});

export const reviewContainerStatement = defineCommand({
  right: 'sell',
  input: monthFields.extend({
    invoiceId: fields.optionalReference,
    verdict: z.enum(VERDICTS),
    date: fields.date,
    reason: fields.optionalText(500),
  }),
  async decide({ reader, today }, { verdict, date, reason, ...address }) {
    const statement = await findStatement(reader, address, today);
    if (!statement?.reviewed) return refuse(problem('nothing-to-review'));
    const { id, reviews } = statement.reviewed;
    const review = { verdict, date, reason };
    const problems = checkReview(statement.reviewed, review, today);
    if (problems.length > 0) return refuseAll(problems);
    const fact = monthFact(statement, [[`reviews ${id}`, [...reviews, review]]]);
    return accept({ facts: [fact], outcome: { id } });
  },
});
