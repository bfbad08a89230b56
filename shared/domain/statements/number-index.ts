/** Numbers are indexed from their first digit on, so a title costs a few look-ups however many are open. */
import type { Bill } from './bill';
import { tokensOf, type Token } from './tokens';

type Numbered = Pick<Bill, 'kind' | 'number' | 'earlierNumbers'>;

export interface Listed<Found> {
  readonly bill: Found;
  readonly prefix: string;
  readonly core: readonly Token[];
  readonly isIndirect: boolean;
  readonly kind: Bill['kind'];
}

export interface NumberIndex<Found> {
  readonly listed: ReadonlyMap<string, readonly Listed<Found>[]>;
  readonly prefixes: ReadonlySet<string>;
}

export const runTogether = (tokens: readonly Token[]): string =>
  tokens.map(({ text }) => text).join('');

/** Without leading zeros, and with a closing year cut to two digits. */
export function plainKey(tokens: readonly Token[]): string {
  let key = '';
  for (const [index, { text }] of tokens.entries()) {
    const isYear = index > 0 && index === tokens.length - 1 && /^20\d\d$/.test(text);
    key += `/${(isYear ? text.slice(2) : text).replace(/^0+(?=\d)/, '')}`;
  }
  return key;
}

export function indexNumbers<Found extends Numbered>(bills: readonly Found[]): NumberIndex<Found> {
  const listed = new Map<string, Listed<Found>[]>();
  const prefixes = new Set<string>();
  function add(bill: Found, number: string, kind: Bill['kind'], isIndirect: boolean): void {
    const tokens = tokensOf(number);
    const start = tokens.findIndex(({ isDigits }) => isDigits);
    if (start < 0) return;
    const [prefix, core] = [runTogether(tokens.slice(0, start)), tokens.slice(start)];
    prefixes.add(prefix);
    const entry = { bill, prefix, core, isIndirect, kind };
    const whole = runTogether(core);
    for (const key of new Set([whole, whole.replace(/(?<=.{3})20(\d\d)$/, '$1'), plainKey(core)])) {
      const others = listed.get(key);
      if (others) others.push(entry);
      else listed.set(key, [entry]);
    }
  }
  for (const bill of bills) {
    if (bill.kind !== 'payment') add(bill, bill.number, bill.kind, false);
    const corrects = bill.kind === 'correction';
    for (const number of bill.earlierNumbers)
      add(bill, number, corrects ? 'invoice' : 'pro-forma', corrects);
  }
  return { listed, prefixes };
}
