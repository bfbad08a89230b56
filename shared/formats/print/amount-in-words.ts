import { HOME_CURRENCY, type Amount } from '#shared/core/money';
import type { Language } from '#shared/core/phrase';
import { WORDS } from './words/words';

/** 122,05 zł is "sto dwadzieścia dwa złote 05/100". */
export function amountInWords(
  amount: Amount,
  language: Language,
  currency = HOME_CURRENCY,
): string {
  const { minus, spell, zlotys } = WORDS[language];
  const fraction = Math.abs(amount) % 100;
  const whole = (Math.abs(amount) - fraction) / 100;
  const unit = currency === HOME_CURRENCY ? zlotys(whole) : currency;
  const size = `${spell(whole)} ${unit} ${String(fraction).padStart(2, '0')}/100`;
  return amount < 0 ? `${minus} ${size}` : size;
}
