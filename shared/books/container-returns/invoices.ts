/** The month's one self-billed invoice: a purchase for the operator, and a sale for the shop. */
import { z } from 'zod';
import { groupBy, pick } from '#shared/core/collections';
import {
  formatMonth,
  earlierOf,
  monthOf,
  monthPeriod,
  type CalendarDate,
} from '#shared/core/dates';
import { phrase } from '#shared/core/phrase';
import {
  accept,
  asWarning,
  defineProblems,
  problemIf,
  refuse,
  unlessRefused,
  type Problem,
  type Result,
} from '#shared/core/result';
import type { ChargeLine } from '#shared/domain/container-returns/calculation';
import { stateOfReview } from '#shared/domain/container-returns/review';
import { DEPOSIT } from '#shared/domain/vat/rates';
import { defineCommand, type CommandContext, type Decision } from '../command';
import * as fields from '../fields';
import { decidePurchase } from '../purchases/commands';
import { purchaseFields } from '../purchases/fields';
import { invoiceFields } from '../sales/fields';
import { decideInvoice } from '../sales/invoice';
import { monthFields } from './fields';
import { monthFact } from './returns';
import { findBillable } from './reviews';
import type { Statement } from './statements';

const problem = defineProblems({
  'calculation-not-accepted': () =>
    phrase(
      'Według umowy fakturę wystawia się dopiero po przyjęciu wyliczenia, a w tym dniu nie było ono przyjęte.',
      'Under the agreement the invoice follows the acceptance of the calculation, which had not been accepted on this day.',
    ),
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

/** The shop only records what its operator has issued, so it is warned and not stopped. */
function checkAccepted(
  { disputesOn, reviewed, role }: Statement,
  issueDate: CalendarDate,
): Problem[] {
  const reviews = reviewed?.reviews.filter(({ date }) => date <= issueDate) ?? [];
  const isAccepted =
    reviewed !== null && stateOfReview({ ...reviewed, reviews }, issueDate) === 'accepted';
  const wrong = problem('calculation-not-accepted');
  return problemIf(disputesOn === 'calculation' && !isAccepted, 'issueDate', () =>
    role === 'seller' ? asWarning(wrong) : wrong,
  );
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
    const found = await findBillable(context, input, issueDate, 'issueDate');
    if (!found.ok) return found;
    const statement = found.value;
    const doubts = unlessRefused(checkAccepted(statement, earlierOf(issueDate, context.today)));
    if (!doubts.ok) return doubts;
    const decision = await decideDocument(context, statement, input);
    if (!decision.ok) return decision;

    const { facts, outcome, warnings = [] } = decision.value;
    const { id, number = '' } = outcome;
    const { rows, returns } = statement.pending;
    const byMonth = groupBy(returns, ({ arrivedAt }) => monthOf(arrivedAt));
    const billing = {
      ...pick(statement, ['lines', 'disputesOn', 'needsAcceptance']),
      invoice: { id, issueDate, number: statement.role === 'buyer' ? number : input.buyerNumber },
      rows,
      keys: Object.fromEntries(
        Array.from(byMonth, ([month, own]) => [month, own.map(({ key }) => key)]),
      ),
    };
    return accept({
      facts: [...facts, monthFact(statement, [[`billing ${id}`, billing]])],
      outcome,
      warnings: [...doubts.value, ...warnings],
    });
  },
});
