import { pick } from '#shared/core/collections';
import { addDays } from '#shared/core/dates';
import { subtract, ZERO } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import {
  accept,
  asWarning,
  at,
  defineProblems,
  refuseAll,
  unlessRefused,
  type Problem,
  type Result,
} from '#shared/core/result';
import type { Company } from '#shared/domain/company/company';
import { partyOf } from '#shared/domain/counterparties/counterparty';
import { exchangeOf, toHome, type Exchange } from '#shared/domain/currencies/exchange';
import type { Citation } from '#shared/domain/documents/base';
import { checkLines } from '#shared/domain/documents/lines';
import type { SeriesKind } from '#shared/domain/numbering/series';
import { checkInvoice } from '#shared/domain/sales/check-sale';
import { draftInvoice, type InvoiceTerms } from '#shared/domain/sales/draft-invoice';
import { sumOfAmounts, type SaleExtras } from '#shared/domain/sales/extras';
import type { SalesInvoice, UnissuedInvoice } from '#shared/domain/sales/invoice';
import { issueSale } from '#shared/domain/sales/issue';
import { rateOfProcedure } from '#shared/domain/sales/procedures';
import type { ItemBalance } from '#shared/domain/settlements/open-items';
import { DEPOSIT } from '#shared/domain/vat/rates';
import type { Fact } from '#shared/formats/journal/change';
import { defineCommand, type CommandContext, type Decision } from '../command';
import { readCompany } from '../company/company';
import { checkCreditLimit } from '../counterparties/credit-limit';
import { documentFact } from '../documents/documents';
import { findTwin } from '../documents/issuer-numbers';
import { doubtCashDeal } from '../money/cash-doubts';
import { payAtIssue } from '../money/pay-at-issue';
import { takeNumber } from '../numbering/counters';
import { findBalance } from '../settlements/allocations';
import { readRatesInForce } from '../vat/rates';
import { findExtras } from './extras';
import { invoiceFields, type InvoiceInput } from './fields';
import { fittedToReceipt, payInParts, settleFromReceipt } from './receipts';
import { findParties, findPredecessors, type Parties, type Predecessors } from './references';

const problem = defineProblems({
  'sale-repeated': (ownNumber: string) =>
    phrase(
      `Faktura tego nabywcy o tym numerze jest już zapisana jako ${ownNumber}.`,
      `This buyer’s invoice of this number is already recorded as ${ownNumber}.`,
    ),
});

function seriesKindOf({ kind, form, buyerNumber }: UnissuedInvoice): SeriesKind {
  if (buyerNumber !== '') return 'self-billed-sale';
  return form === 'advance' ? 'advance-invoice' : kind;
}

function termsOf(
  input: InvoiceInput,
  company: Company,
  parties: Parties,
  predecessors: Predecessors,
  exchange: Exchange | null,
): InvoiceTerms {
  const { kind, procedure, issueDate, paidNow } = input;
  const { buyer, debtor, recipient, payer, bank } = parties;
  const isPaid = paidNow || predecessors.advance !== null;
  return {
    ...pick(input, [
      'kind',
      'simplified',
      'issueDate',
      'periodStart',
      'vatDate',
      'currency',
      'paidNow',
    ]),
    ...pick(input, [
      'lines',
      'splitPayment',
      'exemptionBasis',
      'buyerNumber',
      'orderNumber',
      'notes',
    ]),
    exchange,
    recipient,
    payer,
    ...predecessors,
    procedure: kind === 'accounting-note' ? 'domestic' : procedure,
    party: partyOf(buyer),
    saleDate: input.saleDate ?? issueDate,
    dueDate:
      input.dueDate ?? addDays(issueDate, isPaid ? 0 : (debtor.paymentDays ?? company.paymentDays)),
    pricing: input.pricing ?? company.pricing,
    vatMethod: input.vatMethod ?? company.vatMethod,
    cashMethod: kind !== 'accounting-note' && (input.cashMethod ?? company.cashMethod),
    paymentMethod: input.paymentMethod ?? debtor.paymentMethod ?? company.paymentMethod,
    bankAccount: bank ? { name: bank.name, iban: bank.iban, swift: bank.swift } : null,
  };
}

/** An advance is booked at the rate of its receipt, so that the two cancel exactly. */
function exchangeFor(input: InvoiceInput, receipt: ItemBalance | null): Result<Exchange | null> {
  // A pro forma books nothing, so its rate only values it in the list.
  if (input.kind === 'pro-forma' && !input.vatExchangeRate) return accept(null);
  const ofReceipt = receipt?.foreign && {
    value: receipt.foreign.rate,
    date: receipt.date,
    table: '',
  };
  return exchangeOf(
    input.currency,
    input.vatExchangeRate,
    ofReceipt ?? input.incomeTaxExchangeRate,
  );
}

async function paymentFacts(
  context: CommandContext,
  invoice: SalesInvoice,
  receipt: ItemBalance | null,
  { bank }: Parties,
  { extras }: InvoiceInput,
): Promise<Result<Fact[]>> {
  if (extras?.partPayments?.length) return payInParts(context, invoice, extras.partPayments, bank);
  if (invoice.paidAtIssue === 0) return accept([]);
  if (receipt) return settleFromReceipt(invoice, receipt);
  return payAtIssue(
    context,
    invoice,
    invoice.form === 'advance' ? invoice.saleDate : invoice.issueDate,
    bank,
  );
}

async function doubtsOfBooks(
  { reader }: CommandContext,
  invoice: SalesInvoice,
  { debtor }: Parties,
  { extras }: InvoiceInput,
): Promise<Problem[]> {
  // A part payment that is already in the books has lowered the debt by itself.
  const paid = sumOfAmounts(extras?.partPayments?.filter(({ isRecorded }) => !isRecorded));
  const [item] = invoice.paidAtIssue === 0 ? invoice.effects.openItems : [];
  const owed = item ? subtract(item.amount, toHome(paid, invoice.exchange?.incomeTax)) : ZERO;
  const isPartlyInCash = extras?.partPayments?.some(({ method }) => method === 'cash');
  const twin = await findTwin(reader, invoice);
  return [
    ...doubtCashDeal(isPartlyInCash ? { ...invoice, paymentMethod: 'cash' } : invoice),
    ...(owed > 0 ? await checkCreditLimit(reader, debtor, owed) : []),
    ...(twin ? [asWarning(at('buyerNumber', problem('sale-repeated', twin.ownNumber ?? '')))] : []),
  ];
}

/** The `carried` extras of an earlier document stand in where the input has none. */
export async function decideInvoice(
  context: CommandContext,
  input: InvoiceInput,
  carried?: SaleExtras,
  tillReceipt?: Citation,
): Promise<Result<Decision>> {
  const { reader } = context;
  const company = await readCompany(reader);
  const parties = await findParties(reader, input);
  if (!parties.ok) return parties;
  const predecessors = await findPredecessors(reader, input, parties.value.buyer);
  if (!predecessors.ok) return predecessors;
  const isAdvance = predecessors.value.advance !== null;
  const receipt =
    isAdvance && input.receiptItemId
      ? await findBalance(reader, input.receiptItemId, 'receiptItemId')
      : accept(null);
  if (!receipt.ok) return receipt;
  const exchange = exchangeFor(input, receipt.value);
  if (!exchange.ok) return exchange;
  const extras = await findExtras(reader, input.extras);
  if (!extras.ok) return extras;

  const entered = {
    ...termsOf(input, company, parties.value, predecessors.value, exchange.value),
    extras: extras.value ?? carried,
  };
  const terms = receipt.value ? { ...entered, saleDate: receipt.value.date } : entered;
  const fixedRate = rateOfProcedure(terms.procedure, terms.party);
  const rates = [
    ...(await readRatesInForce(reader, terms.saleDate)),
    DEPOSIT,
    ...(fixedRate ? [fixedRate] : []),
  ];
  const wrongLines = checkLines(terms.lines, rates, exchange.value);
  if (wrongLines.length > 0) return refuseAll(wrongLines);
  const drafted = draftInvoice(terms, company);
  const content = tillReceipt ? { ...drafted, receipt: tillReceipt } : drafted;
  const doubts = unlessRefused(checkInvoice(content, terms, company, context.today));
  if (!doubts.ok) return doubts;
  const numbered = await takeNumber(
    context,
    seriesKindOf(content),
    input.issueDate,
    input.seriesId,
  );
  if (!numbered.ok) return numbered;

  const invoice = fittedToReceipt(issueSale(numbered.value.identity, content), receipt.value);
  const further = unlessRefused(await doubtsOfBooks(context, invoice, parties.value, input));
  if (!further.ok) return further;
  const payment = await paymentFacts(context, invoice, receipt.value, parties.value, input);
  if (!payment.ok) return payment;
  return accept({
    facts: [documentFact(invoice), ...payment.value],
    outcome: { id: invoice.id, number: invoice.number },
    warnings: [...doubts.value, ...further.value, ...numbered.value.warnings],
  });
}

/** Any sales invoice, a pro forma or an accounting note. */
export const issueInvoice = defineCommand({
  right: 'sell',
  input: invoiceFields,
  decide: decideInvoice,
});
