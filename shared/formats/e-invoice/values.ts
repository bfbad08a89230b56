/** An element's value. A figure or a date that is there but wrong refuses the whole file. */
import { parseDate, type CalendarDate } from '#shared/core/dates';
import { Decimal, type DecimalText } from '#shared/core/decimal';
import { hundredths, MAXIMUM_AMOUNT, type Amount } from '#shared/core/money';
import { Refusal } from '#shared/core/result';
import { cleanText } from '#shared/core/text';
import type { EDetail } from '#shared/domain/ksef-inbox/e-invoice';
import { find, findAll, type XmlElement } from '../xml/read-xml';
import { eInvoiceProblem } from './problems';

export type Parent = XmlElement | undefined;

const LONGEST_QUOTE = 40;
const PLAIN = /^[!-~]*$/;

/** The schemas' texts are tokens: any run of white space is one space. */
export function ownText({ text: written }: XmlElement): string {
  return PLAIN.test(written) ? written : cleanText(written).replace(/ {2,}/g, ' ');
}

export function text(from: Parent, ...path: string[]): string {
  const element = find(from, ...path);
  return element ? ownText(element) : '';
}

export function texts(from: Parent, name: string): string[] {
  return findAll(from, name).map(ownText);
}

export function flag(from: Parent, ...path: string[]): boolean {
  return text(from, ...path) === '1';
}

export function invalid(element: XmlElement): Refusal {
  const shown = ownText(element).slice(0, LONGEST_QUOTE);
  return new Refusal(eInvoiceProblem('element-invalid', element.name, element.line, shown));
}

export function required<Value>(value: Value | null | undefined, name: string): Value {
  if (value === null || value === undefined || value === '')
    throw new Refusal(eInvoiceProblem('element-missing', name));
  return value;
}

/** The element of a name that may occur only once, unless it is empty. */
export function single(from: Parent, name: string): XmlElement | undefined {
  const [element, second] = findAll(from, name);
  if (second) throw new Refusal(eInvoiceProblem('element-repeated', name, second.line));
  return element && (element.children.length > 0 || element.text.trim() !== '')
    ? element
    : undefined;
}

export function amount(from: Parent, name: string): Amount | null {
  const element = single(from, name);
  if (!element) return null;
  const parts = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d{0,2})0*)?$/.exec(element.text.trim());
  if (!parts) throw invalid(element);
  const [, sign, whole = '', fraction = ''] = parts;
  const count = Number(whole + fraction.padEnd(2, '0'));
  if (count > MAXIMUM_AMOUNT)
    throw new Refusal(eInvoiceProblem('amount-too-large', name, element.line));
  return hundredths(sign === '-' ? -count : count);
}

export function decimal(from: Parent, name: string): DecimalText | null {
  const element = single(from, name);
  if (!element) return null;
  const written = element.text.trim();
  if (!/^[-+]?(?=\.?\d)\d{0,22}(\.\d{0,22})?$/.test(written)) throw invalid(element);
  return new Decimal(written).toFixed();
}

export function date(from: Parent, name: string): CalendarDate | null {
  const element = single(from, name);
  if (!element) return null;
  const [, day = ''] = /^(\d{4}-\d\d-\d\d)(Z|[-+]\d\d:\d\d)?$/.exec(element.text.trim()) ?? [];
  const found = parseDate(day);
  if (found === null) throw invalid(element);
  return found;
}

const ADDRESS_PARTS = new Set(['KodKraju', 'AdresL1', 'AdresL2', 'GLN']);

/** Every value under an element, an address as one. What a newer schema adds is kept too. */
export function detailsOf(element: XmlElement): EDetail[] {
  const { name, children } = element;
  if (children.length > 0 && !children.every((child) => ADDRESS_PARTS.has(child.name)))
    return children.flatMap(detailsOf);
  const value = children.length > 0 ? children.map(ownText).join(', ') : ownText(element);
  return value === '' ? [] : [{ name, value }];
}

export function detailsExcept(from: Parent, known: ReadonlySet<string>): EDetail[] {
  return (from?.children ?? []).filter(({ name }) => !known.has(name)).flatMap(detailsOf);
}
