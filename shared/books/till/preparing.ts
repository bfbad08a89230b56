/** Every check that comes before the printer. What passes here is booked whatever happens next. */
import { z } from 'zod';
import { Decimal } from '#shared/core/decimal';
import { ID_PATTERN, type Id } from '#shared/core/ids';
import { formatMoney, hundredths, negate, subtract, type Amount } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, at, defineProblems, refuse, refuseAll } from '#shared/core/result';
import type { Problem, Result } from '#shared/core/result';
import { cleanText } from '#shared/core/text';
import type { FiscalWork } from '#shared/domain/devices/fiscal';
import { asSoldBy, grossPriceOf } from '#shared/domain/till/barcodes';
import type { Basket } from '#shared/domain/till/basket';
import { checkBasket, tillRates } from '#shared/domain/till/check-basket';
import type { ReceiptContent } from '#shared/domain/till/documents';
import { basketOfInvoice, fiscalReceiptOf, receiptOfBasket } from '#shared/domain/till/receipt';
import type { Till } from '#shared/domain/till/till';
import { excessDiscount, missingRight, type Need } from '#shared/domain/users/rights';
import type { RateCode } from '#shared/domain/vat/rates';
import { outcomes } from '../apply';
import { readCompany } from '../company/company';
import { documents } from '../documents/documents';
import * as fields from '../fields';
import type { QueryContext } from '../query';
import { lookupProblem } from '../records/lookup';
import { readRecord, recordTables } from '../records/records';
import { readRatesInForce } from '../vat/rates';
import { readDrawer, readLack } from './drawer';
import { findInvoiceToFiscalise } from './fiscalising';
import { DRAWER_PURPOSES } from './jobs';
import type { CashRequest, JobBase, JobBooking, Prepared, SaleRequest } from './jobs';
import { tillProblem } from './problems';
import { readTillState } from './state';
import { findOwnTill, firstTillId } from './tills';

const MOST_CASH = hundredths(99_999_999);

const problem = defineProblems({
  'sale-id-taken': (number: string) =>
    phrase(
      `Pod tym identyfikatorem wydrukowano już paragon ${number} o innej treści. Nowej sprzedaży nadaj nowy identyfikator.`,
      `Receipt ${number} has already been printed under this id, with other content. Give a new sale a new id.`,
    ),
  'drawer-short': (held: Amount) =>
    phrase(
      `Według ksiąg jest tam tylko ${formatMoney(held, 'pl')}.`,
      `By the books, only ${formatMoney(held, 'en')} is there.`,
    ),
});

interface Job {
  readonly id: Id;
  readonly tillId: Id;
}

type Planned = Result<readonly [FiscalWork, JobBooking]>;

/** The till is null if it is the desk's first, which its first receipt will make. */
async function prepare(
  context: QueryContext,
  { id, tillId }: Job,
  need: Need,
  plan: (base: JobBase, till: Till | null) => Promise<Planned>,
): Promise<Result<Prepared>> {
  const { store, deviceId, actor, today } = context;
  if (!ID_PATTERN.test(id)) return refuse(fields.fieldProblem('invalid-value'), 'id');
  const booked = await store.get(outcomes, id);
  if (booked) return accept({ booked });
  const missing = missingRight(actor, need);
  if (missing) return refuse(missing);
  const isUnmade = tillId === firstTillId(deviceId) && !(await readRecord(store, 'till', tillId));
  const till = isUnmade ? accept(null) : await findOwnTill({ reader: store, deviceId }, tillId);
  if (!till.ok) return till;
  if (till.value?.kind === 'register')
    return refuse(tillProblem('till-has-no-printer', till.value.name));
  const planned = await plan({ tillId, date: today, cashier: actor.name }, till.value);
  if (!planned.ok) return planned;
  const [work, booking] = planned.value;
  return accept({ intent: { id, work, booking: JSON.stringify(booking) } });
}

export async function readTillRates({ store, today }: QueryContext): Promise<RateCode[]> {
  const [company, rates] = await Promise.all([readCompany(store), readRatesInForce(store, today)]);
  return tillRates(rates, company.vatStatus === 'exempt');
}

function planReceipt(base: JobBase, receipt: ReceiptContent): Planned {
  return accept([
    { kind: 'receipt', receipt: fiscalReceiptOf(receipt, base.cashier) },
    { kind: 'receipt', ...base, receipt },
  ]);
}

async function checkPrices(
  { store, actor }: QueryContext,
  { lines }: Basket,
  receipt: ReceiptContent,
): Promise<Problem[]> {
  const discounts = receipt.lines.flatMap(({ gross, discount }, index) => {
    // Rounding may add a grosz to a discount that is exactly at the limit.
    const percent = new Decimal(discount - 1).times(100).div(gross + discount);
    const excess = excessDiscount(actor, percent);
    return excess ? [at(`lines.${index}.discount`, excess)] : [];
  });
  const missing = missingRight(actor, 'change-prices');
  if (!missing) return discounts;
  const ids = lines.map(({ itemId }) => itemId ?? '');
  const [company, items] = await Promise.all([
    readCompany(store),
    store.getMany(recordTables.item, ids),
  ]);
  const changed = lines.flatMap(({ price, labelled }, index) => {
    const item = items[index]?.value;
    // An item with no price is one whose price the cashier types.
    const listed = item && !labelled ? grossPriceOf(asSoldBy(company, item)) : 0;
    return listed !== 0 && listed !== price ? [at(`lines.${index}.price`, missing)] : [];
  });
  return [...discounts, ...changed];
}

function cleaned(basket: Basket): Basket {
  const lines = basket.lines.map((line) => ({
    ...line,
    name: cleanText(line.name).slice(0, 512).toWellFormed(),
    unit: cleanText(line.unit).slice(0, 20).toWellFormed(),
  }));
  return { ...basket, lines };
}

function contentKey({ lines, containers, payments, buyerNip }: ReceiptContent): string {
  const sold = lines.map(({ name, rate, quantity, price, gross }) => {
    return [name, rate, quantity, price, gross];
  });
  return JSON.stringify([sold, containers, payments, buyerNip]);
}

/** An id that has been printed answers as it did, but only for the same sale. */
async function checkRepeat(
  { store }: QueryContext,
  id: Id,
  basket: Basket,
): Promise<Problem | null> {
  const earlier = (await store.get(documents, id))?.document;
  const rates = basket.lines.map(({ rate }) => rate);
  const isSame =
    earlier?.kind === 'receipt' &&
    checkBasket(basket, rates).length === 0 &&
    contentKey(earlier) === contentKey(receiptOfBasket(basket, ''));
  return isSame ? null : problem('sale-id-taken', earlier?.number ?? '');
}

export async function prepareSale(
  context: QueryContext,
  request: SaleRequest & Job,
): Promise<Result<Prepared>> {
  const { reference } = request;
  const basket = cleaned(request.basket);
  const prepared = await prepare(context, request, 'till', async (base, till) => {
    const needsShift = till?.needsShift && reference === undefined;
    if (needsShift && !(await readTillState(context.store, till.id)).shift?.isOpen)
      return refuse(tillProblem('no-open-shift'));
    const wrong = checkBasket(basket, await readTillRates(context));
    if (wrong.length > 0) return refuseAll(wrong);
    const receipt = receiptOfBasket(basket, cleanText(reference ?? '').slice(0, 256));
    const forbidden = await checkPrices(context, basket, receipt);
    return forbidden.length > 0 ? refuseAll(forbidden) : planReceipt(base, receipt);
  });
  if (!prepared.ok || !('booked' in prepared.value)) return prepared;
  const other = await checkRepeat(context, prepared.value.booked.id, basket);
  return other ? refuse(other) : prepared;
}

export function prepareFiscalising(
  context: QueryContext,
  request: Job & { invoiceId: Id },
): Promise<Result<Prepared>> {
  return prepare(context, request, ['till', 'sell'], async (base) => {
    const found = await findInvoiceToFiscalise(context.store, request.invoiceId);
    if (!found.ok) return found;
    const basket = basketOfInvoice(found.value.sale);
    const wrong = checkBasket(basket, await readTillRates(context));
    if (wrong.length > 0) return refuseAll(wrong);
    return planReceipt(base, { ...receiptOfBasket(basket, ''), invoice: found.value.invoice });
  });
}

export function prepareDailyReport(context: QueryContext, job: Job): Promise<Result<Prepared>> {
  const kind = 'daily-report';
  return prepare(context, job, 'till-reports', async (base) =>
    accept([
      { kind, date: base.date },
      { kind, ...base, lastReceipt: (await readTillState(context.store, job.tillId)).last },
    ]),
  );
}

const cashFields = z.object({
  direction: z.enum(['in', 'out']),
  amount: fields.positiveAmount,
  purpose: z.enum(DRAWER_PURPOSES),
  otherAccountId: fields.optionalReference,
  title: fields.optionalText(256),
});

export function prepareDrawerCash(
  context: QueryContext,
  request: CashRequest & Job,
): Promise<Result<Prepared>> {
  const { store, deviceId } = context;
  return prepare(context, request, 'till-cash', async (base, till) => {
    if (!till) return refuse(lookupProblem('not-found'), 'tillId');
    const input = fields.parseInput(cashFields, request);
    if (!input.ok) return input;
    const { direction, purpose, title } = input.value;
    if (input.value.amount > MOST_CASH)
      return refuse(fields.fieldProblem('too-large', '999999.99'), 'amount');
    const otherAccountId = purpose === 'own-transfer' ? input.value.otherAccountId : null;
    const other = otherAccountId && (await readRecord(store, 'moneyAccount', otherAccountId));
    const isUsable =
      other && other.kind === 'cash' && other.currency === 'PLN' && other.deviceId === deviceId;
    if (otherAccountId && (!isUsable || otherAccountId === till.moneyAccountId))
      return refuse(fields.fieldProblem('choice-required'), 'otherAccountId');
    const payout = { date: base.date, amount: negate(input.value.amount) };
    const lacking =
      direction === 'out'
        ? await readLack(store, till.moneyAccountId, payout, await readDrawer(store, till))
        : other && (await readLack(store, other.id, payout));
    if (lacking)
      return refuse(problem('drawer-short', subtract(input.value.amount, lacking)), 'amount');
    const amount = direction === 'in' ? input.value.amount : payout.amount;
    return accept([
      { kind: 'cash', amount },
      { kind: 'cash', ...base, amount, purpose, otherAccountId, title },
    ]);
  });
}
