import { formatDate } from '#shared/core/dates';
import { formatDecimal } from '#shared/core/decimal';
import { formatAmount, hundredths } from '#shared/core/money';
import type { Language } from '#shared/core/phrase';
import type { Cell, Column } from './model';

/** A cell as people read it, on screen and on paper. */
export function cellText(cell: Cell | undefined, { type }: Column, language: Language): string {
  if (cell === null || cell === undefined) return '';
  if (typeof cell === 'object') return cell[language];
  if (typeof cell === 'number') {
    return type === 'amount' ? formatAmount(hundredths(cell), language) : String(cell);
  }
  if (type === 'date') return formatDate(cell);
  return type === 'decimal' ? formatDecimal(cell, language, 2) : cell;
}
