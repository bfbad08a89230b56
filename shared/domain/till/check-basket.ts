/** Whatever would make a printer refuse a basket, or the books misread it. */
import { Decimal } from '#shared/core/decimal';
import { formatMoney, hundredths, sumOf, ZERO, type Amount } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { defineProblems, problemIf, type Problem } from '#shared/core/result';
import { identityProblem } from '../counterparties/counterparty';
import { parseNip } from '../counterparties/identifiers';
import { lineProblem } from '../documents/lines';
import { EXEMPT, formatRate, isPercentage, type RateCode } from '../vat/rates';
import { calculateBasket, type Basket, type BasketLine, type Discount } from './basket';

const MOST_RECEIPT_LINES = 500;
/** Eight digits are what the protocols' amount fields have in common. */
const MOST_ON_RECEIPT = hundredths(99_999_999);
const MOST_CONTAINERS = 9999;

const problem = defineProblems({
  'receipt-too-long': () =>
    phrase(
      `Paragon mieści najwyżej ${MOST_RECEIPT_LINES} pozycji. Podziel sprzedaż na dwa.`,
      `A receipt holds at most ${MOST_RECEIPT_LINES} lines. Split the sale in two.`,
    ),
  'receipt-too-large': () =>
    phrase(
      `Kwota na paragonie nie może przekroczyć ${formatMoney(MOST_ON_RECEIPT, 'pl')}. Sprawdź ilości, ceny i wpłatę.`,
      `No amount on a receipt can exceed ${formatMoney(MOST_ON_RECEIPT, 'en')}. Check the quantities, prices and payment.`,
    ),
  'line-unnamed': () =>
    phrase(
      'Nazwa towaru musi zawierać literę lub cyfrę.',
      'An item’s name needs a letter or a digit.',
    ),
  'invalid-till-quantity': () =>
    phrase(
      'Ilość musi być większa od zera, mniejsza niż 100 000 i mieć najwyżej 3 miejsca po przecinku.',
      'A quantity must be above zero and below 100,000, with at most 3 decimal places.',
    ),
  'line-worth-nothing': (name: string) =>
    phrase(
      `„${name}” musi kosztować co najmniej 1 grosz. Popraw cenę, ilość albo rabat.`,
      `“${name}” must cost at least 0.01. Change its price, quantity or discount.`,
    ),
  'invalid-till-discount': () =>
    phrase(
      'Rabat nie może być ujemny ani sięgać 100%.',
      'A discount can be neither negative nor as much as 100%.',
    ),
  'rate-not-for-till': (rate: RateCode) =>
    phrase(
      `Na paragonie tej firmy nie można dziś użyć stawki ${formatRate(rate, 'pl')}. Popraw stawkę towaru.`,
      `This firm’s receipts cannot use the rate ${formatRate(rate, 'en')} today. Change the item’s rate.`,
    ),
  'invalid-containers': () =>
    phrase(
      `Podaj kaucję i całkowitą liczbę opakowań, najwyżej ${MOST_CONTAINERS}.`,
      `Give the deposit and a whole number of containers, at most ${MOST_CONTAINERS}.`,
    ),
  'containers-exceed-sale': () =>
    phrase(
      'Zwracana kaucja przewyższa zakupy. Zdejmij część opakowań i oddaj za nie kaucję jako wypłatę z szuflady.',
      'The deposits to give back exceed the sale. Take some containers off, and pay their deposit out of the drawer.',
    ),
  'invalid-payment': () =>
    phrase('Wpłata musi być większa od zera.', 'A payment must be above zero.'),
  'payment-short': (missing: Amount) =>
    phrase(
      `Do zapłaty brakuje ${formatMoney(missing, 'pl')}.`,
      `The payment is ${formatMoney(missing, 'en')} short.`,
    ),
  'change-without-cash': () =>
    phrase(
      'Resztę wydaje się tylko z gotówki. Zmniejsz pozostałe wpłaty do kwoty paragonu.',
      'Change is given only from cash. Lower the other payments to the receipt’s total.',
    ),
});

/** Of the rates in force, those that a fiscal device has a letter for. */
export function tillRates(inForce: readonly RateCode[], isExempt: boolean): RateCode[] {
  return inForce.filter((rate) => rate === EXEMPT || (!isExempt && isPercentage(rate)));
}

export function isTillQuantity(quantity: string): boolean {
  return /^\d{1,5}(\.\d{1,3})?$/.test(quantity) && !new Decimal(quantity).isZero();
}

function isWithinLimit(amount: number): boolean {
  return Number.isInteger(amount) && amount >= 0 && amount <= MOST_ON_RECEIPT;
}

function checkDiscount(discount: Discount | null, field: string): Problem[] {
  const isValid =
    !discount ||
    ('amount' in discount
      ? isWithinLimit(discount.amount)
      : /^\d{1,2}(\.\d{1,4})?$/.test(discount.percent));
  return problemIf(!isValid, field, () => problem('invalid-till-discount'));
}

function checkLine(line: BasketLine, field: string, rates: readonly RateCode[]): Problem[] {
  return [
    ...problemIf(!/[\p{L}\p{N}]/u.test(line.name), `${field}.name`, () => problem('line-unnamed')),
    ...problemIf(!isTillQuantity(line.quantity), `${field}.quantity`, () =>
      problem('invalid-till-quantity'),
    ),
    ...problemIf(!isWithinLimit(line.price) || !isWithinLimit(line.deposit), `${field}.price`, () =>
      problem('receipt-too-large'),
    ),
    ...problemIf(!rates.includes(line.rate), `${field}.rate`, () =>
      problem('rate-not-for-till', line.rate),
    ),
    ...checkDiscount(line.discount, `${field}.discount`),
  ];
}

function checkEntries(basket: Basket, rates: readonly RateCode[]): Problem[] {
  const { lines, containers, payments, buyerNip } = basket;
  return [
    ...problemIf(lines.length === 0, 'lines', () => lineProblem('no-lines')),
    ...problemIf(lines.length > MOST_RECEIPT_LINES, 'lines', () => problem('receipt-too-long')),
    ...lines.flatMap((line, index) => checkLine(line, `lines.${index}`, rates)),
    ...checkDiscount(basket.discount, 'discount'),
    ...containers.flatMap(({ deposit, count }, index) =>
      problemIf(
        deposit === 0 ||
          !isWithinLimit(deposit) ||
          !Number.isInteger(count) ||
          Math.abs(count) > MOST_CONTAINERS,
        `containers.${index}`,
        () => problem('invalid-containers'),
      ),
    ),
    ...payments.flatMap(({ amount }, index) =>
      problemIf(amount === 0 || !isWithinLimit(amount), `payments.${index}.amount`, () =>
        problem(amount > 0 ? 'receipt-too-large' : 'invalid-payment'),
      ),
    ),
    ...problemIf(buyerNip.trim() !== '' && !parseNip(buyerNip), 'buyerNip', () =>
      identityProblem('invalid-nip'),
    ),
  ];
}

export function checkBasket(basket: Basket, rates: readonly RateCode[]): Problem[] {
  const wrong = checkEntries(basket, rates);
  if (wrong.length > 0) return wrong;
  const { lines, due, paid, missing, change } = calculateBasket(basket);
  if (![sumOf(lines, ({ value }) => value), paid, Math.abs(due)].every(isWithinLimit))
    return problemIf(true, 'lines', () => problem('receipt-too-large'));
  const cash = sumOf(basket.payments, ({ method, amount }) => (method === 'cash' ? amount : ZERO));
  return [
    ...basket.lines.flatMap(({ name }, index) =>
      problemIf((lines[index]?.gross ?? 0) <= 0, `lines.${index}.price`, () =>
        problem('line-worth-nothing', name),
      ),
    ),
    ...problemIf(due < 0, 'containers', () => problem('containers-exceed-sale')),
    ...problemIf(missing > 0, 'payments', () => problem('payment-short', missing)),
    ...problemIf(due >= 0 && change > cash, 'payments', () => problem('change-without-cash')),
  ];
}
