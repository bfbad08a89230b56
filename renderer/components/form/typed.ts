/** Forms hold text as it was typed. These turn stored values into such text, and read it back. */
import { looksLikeThousands, parseDecimal, type DecimalText } from '#shared/core/decimal';
import { MAXIMUM_AMOUNT, roundToAmount, toDecimal, type Amount } from '#shared/core/money';
import type { Language } from '#shared/core/phrase';

export function typedDecimal(value: DecimalText, language: Language, minimumPlaces = 0): string {
  const [whole = '', fraction = ''] = value.split('.');
  const places = fraction.padEnd(minimumPlaces, '0');
  return places ? whole + (language === 'pl' ? ',' : '.') + places : whole;
}

export function typedAmount(amount: Amount, language: Language): string {
  return typedDecimal(toDecimal(amount).toFixed(), language, 2);
}

/** Null while the text is not yet an amount. */
export function readAmount(typed: string): Amount | null {
  const value = looksLikeThousands(typed) ? null : parseDecimal(typed);
  return value?.abs().lessThanOrEqualTo(toDecimal(MAXIMUM_AMOUNT)) ? roundToAmount(value) : null;
}
