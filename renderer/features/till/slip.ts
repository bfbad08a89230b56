import { formatDecimal } from '#shared/core/decimal';
import { negate, subtract, ZERO } from '#shared/core/money';
import type { SlipLine } from '#shared/domain/devices/status';
import { calculateBasket, type Basket } from '#shared/domain/till/basket';
import type { Words } from '../../app/i18n';

/** The basket as it stands, for a customer who wants to think it over. */
export function basketSlip(basket: Basket, { t, amount, money, language }: Words): SlipLine[] {
  const { lines, receiptDiscount, deposits, due } = calculateBasket(basket);
  const extras = [
    [t('till.prompts.receipt-discount'), negate(receiptDiscount)],
    [t('till.deposits'), deposits],
  ] as const;
  return [
    { text: t('till.slip.title'), style: 'title' },
    ...basket.lines.map(({ name, quantity, unit }, index) => {
      const { value = ZERO, ownDiscount = ZERO } = lines[index] ?? {};
      const text = `${name} ${formatDecimal(quantity, language)} ${unit}`;
      return { text, right: amount(subtract(value, ownDiscount)) };
    }),
    ...extras.flatMap(([text, figure]) => (figure === 0 ? [] : [{ text, right: amount(figure) }])),
    { text: t('till.due'), right: money(due), style: 'bold' },
    { text: t('till.slip.note') },
  ];
}
