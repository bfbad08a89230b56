import type { CalendarDate } from '#shared/core/dates';
import type { Amount } from '#shared/core/money';
import { amountOfDigits, isRealDay } from '../statement/parts';
import { brokenAt, statementProblem } from '../statement/problems';
import { find, textOf, type XmlElement } from '../xml/read-xml';

export function currencyOf(holder: XmlElement | undefined): string {
  return /\bCcy\s*=\s*["']([^"']*)/.exec(find(holder, 'Amt')?.attributes ?? '')?.[1] ?? '';
}

/** The `Amt` inside an element. It has no sign of its own: `CdtDbtInd` gives the side. */
export function amountOf(holder: XmlElement, side = textOf(holder, 'CdtDbtInd')): Amount {
  const { line } = find(holder, 'Amt') ?? holder;
  const text = textOf(holder, 'Amt');
  if (text === '') throw brokenAt(line, statementProblem('no-amount'));
  const parts = /^\+?(?=\.?\d)(\d*)(?:\.(\d*)|,(\d\d?))?$/.exec(text);
  const amount =
    parts && amountOfDigits(parts[1] ?? '', parts[2] ?? parts[3] ?? '', side === 'DBIT');
  if (amount === null) throw brokenAt(line, statementProblem('bad-amount', text));
  if (side !== 'DBIT' && side !== 'CRDT') {
    const indicator = find(holder, 'CdtDbtInd') ?? holder;
    throw brokenAt(indicator.line, statementProblem('bad-direction', side));
  }
  return amount;
}

/** The day as the bank wrote it, with or without a time and a zone. */
export function dateOf(holder: XmlElement | undefined): CalendarDate | null {
  const element = holder?.children[0] ?? holder;
  const text = textOf(element);
  if (!element || text === '') return null;
  const date = text.replace(/[T Z+].*|-\d\d:\d\d$/, '');
  if (!isRealDay(date)) throw brokenAt(element.line, statementProblem('bad-date', text));
  return date;
}

export function accountOf(account: XmlElement | undefined): string {
  return textOf(account, 'Id', 'IBAN') || textOf(account, 'Id', 'Othr', 'Id');
}
