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

export function runTogether(tokens: readonly Token[]): string {
  let whole = '';
  for (const { text } of tokens) whole += text;
  return whole;
}

const ROMAN_MONTHS = 'i ii iii iv v vi vii viii ix x xi xii'.split(' ');

/** Without leading zeros, with a month in digits, and with a closing year cut to two. */
export function plainKey(tokens: readonly Token[]): string {
  const last = tokens.length > 1 ? tokens.at(-1) : undefined;
  let key = '';
  for (const token of tokens) {
    const isMonth = !token.isDigits && token.gap === '/' && token === tokens.at(-2);
    const text = isMonth ? String(ROMAN_MONTHS.indexOf(token.text) + 1 || token.text) : token.text;
    let start = token === last && text.length === 4 && text.startsWith('20') ? 2 : 0;
    while (text[start] === '0' && start < text.length - 1) start++;
    key += `/${text.slice(start)}`;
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
    const keys = new Set([whole, whole.replace(/(?<=.{3})20(\d\d)$/, '$1'), plainKey(core)]);
    // Written with spaces, a letter is not taken for a month.
    if (core.at(-2)?.isDigits === false)
      keys.add(plainKey(core.map((one) => ({ ...one, gap: ' ' }))));
    for (const key of keys) {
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
