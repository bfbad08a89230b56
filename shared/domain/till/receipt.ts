/** From a basket, or from a consumer's invoice, to a receipt, and from that to the printer. */
import { Decimal } from '#shared/core/decimal';
import { add, hundredths, magnitude, roundToAmount, sumOf, toDecimal } from '#shared/core/money';
import { formatAmount, ZERO, type Amount } from '#shared/core/money';
import { parseNip } from '../counterparties/identifiers';
import type { FiscalReceipt } from '../devices/fiscal';
import type { SalesDocument } from '../sales/invoice';
import { totalsByLine } from '../vat/calculator';
import { DEPOSIT } from '../vat/rates';
import { calculateBasket, depositsOf, EMPTY_BASKET, valueOf, type Basket } from './basket';
import { isTillQuantity } from './check-basket';
import type { Receipt, ReceiptContent } from './documents';

export function receiptOfBasket(basket: Basket, reference: string): ReceiptContent {
  const figures = calculateBasket(basket);
  return {
    lines: basket.lines.map(({ itemId, kind, name, unit, rate, price, ...line }, index) => {
      const { discount = ZERO, gross = ZERO } = figures.lines[index] ?? {};
      const quantity = new Decimal(line.quantity);
      const deposits = hundredths(line.deposit * quantity.ceil().toNumber());
      const sold = { itemId, kind, name, unit, rate, quantity: quantity.toFixed() };
      return { ...sold, price, discount, gross, deposits };
    }),
    containers: figures.containers,
    payments: basket.payments.map(({ method, amount }) => ({ method, amount })),
    change: figures.change,
    buyerNip: parseNip(basket.buyerNip) ?? '',
    invoice: null,
    reference,
  };
}

export function fiscalReceiptOf(receipt: ReceiptContent, cashier: string): FiscalReceipt {
  const { lines, containers, payments, change, buyerNip } = receipt;
  return {
    lines: lines.map(({ name, quantity, unit, price, rate, gross, discount }) => {
      return { name, quantity, unit, price, rate, value: add(gross, discount), discount };
    }),
    deposits: containers.map((one) => ({
      name: `Opakowanie ${formatAmount(one.deposit, 'pl')}`,
      quantity: String(Math.abs(one.count)),
      amount: depositsOf([one]),
    })),
    payments,
    change,
    buyerNip,
    cashier,
  };
}

/** A printer multiplies for itself, so a line that no price gives exactly goes as one piece. */
function pricedAt(gross: Amount, quantity: string): { quantity: string; price: Amount } | null {
  if (!isTillQuantity(quantity)) return null;
  const price = roundToAmount(toDecimal(gross).div(quantity));
  return valueOf(quantity, price) === gross ? { quantity, price } : null;
}

/** The sale as it now stands, with each rate's gross exactly as invoiced. */
export function basketOfInvoice(sale: SalesDocument): Basket {
  const all = totalsByLine(sale.lines, sale).filter(({ gross }) => gross !== 0);
  const deposits = sumOf(all, ({ rate, gross }) => (rate === DEPOSIT ? gross : ZERO));
  const amount = sumOf(all, ({ gross }) => gross);
  return {
    ...EMPTY_BASKET,
    lines: all
      .filter(({ rate }) => rate !== DEPOSIT)
      .map(({ itemId, kind, name, unit, rate, gross, quantity }) => ({
        itemId,
        kind,
        name,
        rate,
        unit,
        ...(pricedAt(gross, quantity) ?? { quantity: '1', price: gross, unit: 'kpl.' }),
        discount: null,
        deposit: ZERO,
      })),
    containers:
      deposits === 0 ? [] : [{ deposit: magnitude(deposits), count: Math.sign(deposits) }],
    payments: amount > 0 ? [{ method: sale.paymentMethod, amount }] : [],
  };
}

/** As the printer numbers it: the receipt, then its daily report. */
export function paperNumberOf({ mark }: Pick<Receipt, 'mark'>): string {
  if (!mark) return '';
  return [mark.receiptNumber, mark.reportNumber].filter((part) => part !== null).join('/');
}
