/** The month's one self-billed invoice: a purchase for the operator, and a sale for the shop. */
import { z } from 'zod';
import { formatDate, formatMonth, monthPeriod, type CalendarDate } from '#shared/core/dates';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse, refuseAll, type Result } from '#shared/core/result';
import type { ChargeLine } from '#shared/domain/container-returns/calculation';
import { VERDICTS } from '#shared/domain/container-returns/month';
import { checkReview } from '#shared/domain/container-returns/review';
import { DEPOSIT } from '#shared/domain/vat/rates';
import { defineCommand, type CommandContext, type Decision } from '../command';
import * as fields from '../fields';
import { decidePurchase } from '../purchases/commands';
import { purchaseFields } from '../purchases/fields';
import { invoiceFields } from '../sales/fields';
import { decideInvoice } from '../sales/invoice';
import { monthFields } from './fields';
import { monthFact } from './returns';
import { readStatements, type Statement } from './statements';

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
      `Fakturę za ten miesiąc można wystawić najwcześniej ${formatDate(last)}.`,
      `This month’s invoice can be issued on ${formatDate(last)} at the earliest.`,
    ),
  'returns-not-invoiced': () =>
    phrase('Ten miesiąc nie ma jeszcze faktury.', 'This month has no invoice yet.'),
});

/** Both sides are Polish firms, so the invoice is in Polish whatever the screen's language. */
const LINE_NAMES: Readonly<Record<ChargeLine['charge'], string>> = {
  deposit: 'Kaucja za zwrócone opakowania',
  machine: 'Opłata manipulacyjna, zbiórka automatyczna',
  manual: 'Opłata manipulacyjna, zbiórka ręczna',
};

const billingFields = monthFields.extend({
  issueDate: fields.date,
  dueDate: fields.optionalDate,
  /** The VAT rate of the handling fees. */
  feeRate: fields.text(10),
  exemptionBasis: fields.optionalText(256),
  /** The number that the operator gave the invoice. Only the shop types it. */
  buyerNumber: fields.optionalText(256),
});

async function findStatement(
  { reader, today }: CommandContext,
  { counterpartyId, month }: z.output<typeof monthFields>,
): Promise<Statement | undefined> {
  return (await readStatements(reader, counterpartyId, today)).find((one) => one.month === month);
}

async function decideDocument(
  context: CommandContext,
  { counterpartyId, month, role, lines }: Statement,
  { issueDate, dueDate, feeRate, exemptionBasis, buyerNumber }: z.output<typeof billingFields>,
): Promise<Result<Decision>> {
  const { from, to } = monthPeriod(month);
  const terms = {
    counterpartyId,
    issueDate,
    exemptionBasis,
    saleDate: to,
    dueDate: dueDate ?? '',
    paymentMethod: 'transfer',
    // Whatever the firm's own habit, so that both sides reach the same totals.
    pricing: 'net',
    vatMethod: 'total',
    lines: lines.map(({ charge, count, price }) => ({
      name: `${LINE_NAMES[charge]}, ${formatMonth(month, 'pl')}`,
      unit: 'szt.',
      quantity: String(count),
      price,
      rate: charge === 'deposit' ? DEPOSIT : feeRate,
    })),
  };
  if (role === 'buyer') {
    const description = `Zwroty opakowań, ${formatMonth(month, 'pl')}`;
    const purchase = fields.parseInput(purchaseFields, { ...terms, description, selfBilled: true });
    return purchase.ok ? decidePurchase(context, purchase.value) : purchase;
  }
  if (buyerNumber === '') return refuse(fields.fieldProblem('required'), 'buyerNumber');
  const sale = fields.parseInput(invoiceFields, { ...terms, buyerNumber, periodStart: from });
  return sale.ok ? decideInvoice(context, sale.value) : sale;
}

export const billContainerReturns = defineCommand({
  right: 'sell',
  input: billingFields,
  async decide(context, input) {
    const { issueDate } = input;
    const statement = await findStatement(context, input);
    if (statement?.invoice) return refuse(problem('returns-invoiced', statement.invoice.number));
    if (statement?.problems.length) return refuseAll(statement.problems);
    if (!statement?.lines.length) return refuse(problem('nothing-to-bill'));
    const lastDay = monthPeriod(input.month).to;
    if (issueDate < lastDay || context.today < lastDay)
      return refuse(problem('month-not-over', lastDay), 'issueDate');
    const decision = await decideDocument(context, statement, input);
    if (!decision.ok) return decision;

    const { id, number = '' } = decision.value.outcome;
    const { role, lines, rows, keys } = statement;
    const invoice = { id, issueDate, number: role === 'buyer' ? number : input.buyerNumber };
    const billed = monthFact(statement, [[`billing ${id}`, { invoice, lines, rows, keys }]]);
    return accept({ ...decision.value, facts: [...decision.value.facts, billed] });
  },
});

export const reviewContainerInvoice = defineCommand({
  right: 'sell',
  input: monthFields.extend({
    verdict: z.enum(VERDICTS),
    date: fields.date,
    reason: fields.optionalText(500),
  }),
  async decide(context, { verdict, date, reason, ...month }) {
    const statement = await findStatement(context, month);
    if (!statement?.invoice) return refuse(problem('returns-not-invoiced'));
    const { id, reviews } = statement.invoice;
    const review = { verdict, date, reason };
    const problems = checkReview(statement.invoice, review, context.today);
    if (problems.length > 0) return refuseAll(problems);
    const fact = monthFact(statement, [[`reviews ${id}`, [...reviews, review]]]);
    return accept({ facts: [fact], outcome: { id } });
  },
});
