import { pick } from '#shared/core/collections';
import { addDays } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { magnitude, MAXIMUM_AMOUNT, sumOf, ZERO } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import {
  accept,
  asWarning,
  defineProblems,
  problemIf,
  refuseAll,
  unlessRefused,
  type Problem,
  type Result,
} from '#shared/core/result';
import { partyOf } from '#shared/domain/counterparties/counterparty';
import { toHome } from '#shared/domain/currencies/exchange';
import { dateProblem } from '#shared/domain/documents/dates';
import { cite } from '#shared/domain/documents/document';
import { doubtKsefNumber } from '#shared/domain/documents/ksef-number';
import { checkLines, checkRates, lineProblem } from '#shared/domain/documents/lines';
import { issuePurchase } from '#shared/domain/purchases/booking';
import { checkPurchase } from '#shared/domain/purchases/check-purchase';
import { draftPurchase, rateOfPurchase } from '#shared/domain/purchases/draft-purchase';
import type { Purchase, UnissuedPurchase } from '#shared/domain/purchases/purchase';
import { mergeByRate } from '#shared/domain/vat/calculator';
import { DEPOSIT, type RateCode } from '#shared/domain/vat/rates';
import { scanFacts } from '../attachments/scans';
import { defineCommand, type CommandContext, type Decision } from '../command';
import { readCompany } from '../company/company';
import { familyOf } from '../counterparties/merging';
import { documentFact } from '../documents/documents';
import { findTwin } from '../documents/issuer-numbers';
import { fieldProblem } from '../fields';
import { doubtCashDeal } from '../money/cash-doubts';
import { payAtIssue } from '../money/pay-at-issue';
import { takeNumber } from '../numbering/counters';
import { findRecord } from '../records/lookup';
import { allocationFact } from '../settlements/allocations';
import { readRatesInForce } from '../vat/rates';
import { purchaseFields, type PurchaseInput } from './fields';
import {
  doubtSettledAdvances,
  findPurchaseHistory,
  findSettledAdvances,
  type PurchaseHistory,
} from './history';
import { offsetCorrection } from './offsets';
import { findSeries, findTreatment, type Treatment } from './treatment';

const problem = defineProblems({
  'purchase-repeated': (ownNumber: string) =>
    phrase(
      `Faktura tego dostawcy o tym numerze jest już zapisana jako ${ownNumber}.`,
      `This supplier’s invoice of this number is already recorded as ${ownNumber}.`,
    ),
  'corrects-other-supplier': () =>
    phrase(
      'Korygowana faktura jest od innego dostawcy.',
      'The corrected invoice is from another supplier.',
    ),
  'corrects-settled-advance': (number: string) =>
    phrase(
      `Tę zaliczkę rozliczyła już faktura ${number}. Dodaj korektę do niej.`,
      `Invoice ${number} has already settled this advance. Add the correction to that.`,
    ),
  'correction-exceeds-invoice': () =>
    phrase(
      'Ta korekta zmniejsza fakturę o więcej, niż ta wynosi.',
      'This correction takes off more than the invoice comes to.',
    ),
  'lines-or-totals': () =>
    phrase(
      'Podaj pozycje albo sumy według stawek, nie jedno i drugie.',
      'Give lines or totals per rate, not both.',
    ),
  'vat-on-no-vat': () =>
    phrase(
      'Wydatek bez VAT ma jedną kwotę. Wpisz jako netto całość do zapłaty, razem z podatkiem.',
      'An expense with no VAT has one amount. Type all that is owed as its net, tax included.',
    ),
  'advance-settles-advance': () =>
    phrase(
      'Zaliczki rozlicza faktura końcowa, a nie kolejna zaliczka ani korekta.',
      'Advances are settled by a final invoice, not by another advance or a correction.',
    ),
});

/** The checks that come before any arithmetic. */
function checkEntry(
  { lines, parts, supplierNumber, advanceIds, correctedId }: PurchaseInput,
  { procedure, issuer, exchange, isAdvance }: Treatment,
  ratesInForce: readonly RateCode[],
): Problem[] {
  const rates = [...ratesInForce, DEPOSIT, rateOfPurchase(procedure) ?? DEPOSIT];
  const isTooLarge =
    parts.some(({ net }) => toHome(magnitude(net), exchange?.vat) > MAXIMUM_AMOUNT) ||
    sumOf(parts, ({ net }) => magnitude(net)) > MAXIMUM_AMOUNT;
  return [
    ...problemIf(!issuer && supplierNumber === '', 'supplierNumber', () =>
      fieldProblem('required'),
    ),
    ...problemIf(lines.length > 0 && parts.length > 0, 'lines', () => problem('lines-or-totals')),
    ...problemIf(advanceIds.length > 0 && (isAdvance || correctedId !== null), 'advanceIds', () =>
      problem('advance-settles-advance'),
    ),
    ...(lines.length > 0 ? checkLines(lines, rates, exchange) : checkRates(parts, rates, 'parts')),
    ...parts.flatMap(({ vat }, index) =>
      problemIf(procedure === 'no-vat' && (vat ?? ZERO) !== 0, `parts.${index}.vat`, () =>
        problem('vat-on-no-vat'),
      ),
    ),
    ...problemIf(isTooLarge, 'parts', () => lineProblem('document-too-large')),
  ];
}

function checkCorrection(
  correction: UnissuedPurchase,
  { invoice, corrections, settledBy }: PurchaseHistory,
  supplierIds: readonly Id[],
): Problem[] {
  const after = mergeByRate([invoice, ...corrections, correction].flatMap(({ totals }) => totals));
  const exceeds =
    invoice.settledAdvances.length === 0 &&
    after.some(({ rate, net }) => net < 0 && rate !== DEPOSIT);
  return [
    ...problemIf(!supplierIds.includes(invoice.party.id), 'counterpartyId', () =>
      problem('corrects-other-supplier'),
    ),
    ...problemIf(settledBy !== undefined, '', () =>
      problem('corrects-settled-advance', settledBy?.supplierNumber ?? ''),
    ),
    ...problemIf(correction.issueDate < invoice.issueDate, 'issueDate', () =>
      dateProblem('correction-before-original', invoice.issueDate),
    ),
    ...problemIf(exceeds, correction.lines.length > 0 ? 'lines' : 'parts', () =>
      asWarning(problem('correction-exceeds-invoice')),
    ),
  ];
}

/** A correction of the customs declaration alone has no amounts, and takes its invoice's rate. */
function partsOf({ lines, parts }: PurchaseInput, original?: Purchase): PurchaseInput['parts'] {
  const taxed = original?.customs && original.parts.find(({ rate }) => rate !== DEPOSIT);
  if (!taxed || lines.length > 0 || parts.length > 0) return parts;
  return [{ rate: taxed.rate, category: taxed.category, net: ZERO, vat: null }];
}

export async function decidePurchase(
  context: CommandContext,
  input: PurchaseInput,
): Promise<Result<Decision>> {
  const { reader, today } = context;
  const { issueDate, correctedId, paidNow } = input;
  const company = await readCompany(reader);
  const supplier = await findRecord(reader, 'counterparty', input.counterpartyId, 'counterpartyId');
  if (!supplier.ok) return supplier;
  const history =
    correctedId === null
      ? accept(null)
      : await findPurchaseHistory(reader, correctedId, 'correctedId');
  if (!history.ok) return history;
  const original = history.value?.invoice;
  const treatment = await findTreatment(reader, input, company, original);
  if (!treatment.ok) return treatment;
  const saleDate = input.saleDate ?? issueDate;
  const wrongEntry = checkEntry(
    input,
    treatment.value,
    // An e-invoice may have rates that no form offers.
    [
      ...(await readRatesInForce(reader, original?.saleDate ?? saleDate)),
      ...(original?.eInvoice ? original.totals : []).map(({ rate }) => rate),
    ],
  );
  if (wrongEntry.length > 0) return refuseAll(wrongEntry);
  // Finding a family reads every counterparty, so a purchase that cites nothing does without.
  const citesOthers = original !== undefined || input.advanceIds.length > 0;
  const supplierIds = citesOthers ? await familyOf(reader, supplier.value.id) : [];
  const settledAdvances = await findSettledAdvances(reader, input.advanceIds, supplierIds);
  if (!settledAdvances.ok) return settledAdvances;

  const { issuer } = treatment.value;
  const earlier = history.value ? [history.value.invoice, ...history.value.corrections] : [];
  const content = draftPurchase(
    {
      ...pick(input, [
        'supplierNumber',
        'vatDate',
        'taxDueDate',
        'homeVat',
        'description',
        'exemptionBasis',
        'pricing',
        'vatMethod',
        'lines',
      ]),
      parts: partsOf(input, original),
      ...treatment.value,
      party: partyOf(supplier.value),
      ...(input.ksefNumber !== '' && { ksefNumber: input.ksefNumber }),
      splitPayment: original?.splitPayment ?? input.splitPayment,
      cashMethod: original?.cashMethod ?? input.cashMethod,
      supplierIban: issuer ? supplier.value.iban : '',
      corrects: original ? [cite(original)] : [],
      settledAdvances: settledAdvances.value,
      issueDate,
      saleDate,
      receivedDate: issuer ? issueDate : (input.receivedDate ?? issueDate),
      dueDate:
        input.dueDate ??
        addDays(issueDate, paidNow ? 0 : (supplier.value.paymentDays ?? company.paymentDays)),
      paymentMethod: input.paymentMethod ?? supplier.value.paymentMethod ?? 'transfer',
      customs: {
        ...input.customs,
        inReturn: original?.customs?.inReturn ?? input.customs.inReturn,
      },
    },
    earlier,
  );
  const doubts = unlessRefused([
    ...checkPurchase(content, company, today, original),
    ...(history.value ? checkCorrection(content, history.value, supplierIds) : []),
  ]);
  if (!doubts.ok) return doubts;
  const series = await findSeries(reader, input, treatment.value, original);
  if (!series.ok) return series;
  const numbered = await takeNumber(
    context,
    series.value.kind,
    content.receivedDate,
    series.value.id,
  );
  if (!numbered.ok) return numbered;

  const issued = issuePurchase(numbered.value.identity, content, earlier);
  const { purchase, offsets } =
    original && !paidNow
      ? await offsetCorrection(reader, issued, earlier)
      : { purchase: issued, offsets: [] };
  const payment = paidNow ? await payAtIssue(context, purchase, issueDate) : accept([]);
  if (!payment.ok) return payment;
  const twin = await findTwin(reader, purchase);
  return accept({
    facts: [
      documentFact(purchase),
      ...payment.value,
      ...offsets.map(allocationFact),
      ...scanFacts(purchase.id, input.scans),
    ],
    outcome: { id: purchase.id, number: purchase.number },
    warnings: [
      ...doubts.value,
      ...(await doubtSettledAdvances(reader, purchase)),
      ...doubtCashDeal(purchase),
      ...doubtKsefNumber(input.ksefNumber, purchase.party.taxId),
      ...problemIf(twin !== null, 'supplierNumber', () =>
        asWarning(problem('purchase-repeated', twin?.ownNumber ?? '')),
      ),
    ],
  });
}

export const recordPurchase = defineCommand({
  right: 'purchase',
  input: purchaseFields,
  decide: decidePurchase,
});
