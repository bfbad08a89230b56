/**
 * Elixir-O: one order a line, fields between commas, text in quotation marks and in lines of 35
 * characters joined by `|`. The format has no escapes, so what it cannot carry becomes a space.
 */
import { HOME_CURRENCY } from '#shared/core/money';
import { accept, refuse, type Result } from '#shared/core/result';
import type { AccountHolder, TransferBatch, TransferOrder } from '#shared/domain/transfers/batch';
import { transferProblem } from '#shared/domain/transfers/problems';
import { CODE_PAGES, encodeCodePage, plainLetters } from '../csv/code-pages';

export const ELIXIR_ENCODINGS = [...CODE_PAGES, 'utf-8', 'ascii'] as const;
export type ElixirEncoding = (typeof ELIXIR_ENCODINGS)[number];

type Payer = TransferBatch['payer'];

const LINE = 35;
const CLASSES = { ordinary: '51', zus: '51', split: '53', tax: '71' } as const;

/** Beside the format's own marks, banks refuse `:*;'!+?#`. */
function carried(text: string): string {
  return text
    .replace(/[^ -~ąćęłńóśźżĄĆĘŁŃÓŚŹŻ]/gu, plainLetters)
    .replace(/["|\\:*;'!+?#]/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();
}

function cut(text: string, most: number): string[] {
  const count = Math.min(most, Math.ceil(text.length / LINE));
  return Array.from({ length: count }, (_, index) => text.slice(index * LINE, (index + 1) * LINE));
}

function quoted(lines: readonly string[]): string {
  return `"${lines.join('|')}"`;
}

/** The name comes first, and takes up to two of the four lines. */
function holder({ name, street, postalCode, city }: AccountHolder): string {
  return quoted([
    ...cut(carried(name), 2),
    ...cut(carried(street), 1),
    ...cut(carried(`${postalCode} ${city}`), 1),
  ]);
}

function lineOf(payer: Payer, { kind, date, amount, payee, title }: TransferOrder): string {
  const [from, to] = [payer.iban.slice(2), payee.iban.slice(2)];
  const details = kind === 'tax' ? title.split(/(?=\/(?:OKR|SFP)\/)/) : cut(carried(title), 4);
  // prettier-ignore
  return [
    110, date.replaceAll('-', ''), amount, from.slice(2, 10), 0, `"${from}"`, `"${to}"`,
    holder(payer), holder(payee), 0, to.slice(2, 10), quoted(details), '""', '""', `"${CLASSES[kind]}"`,
  ].join(',');
}

export function fitsElixir(payer: Payer, orders: readonly TransferOrder[]): boolean {
  return (
    payer.iban.startsWith('PL') &&
    orders.every(({ currency, payee }) => currency === HOME_CURRENCY && payee.iban.startsWith('PL'))
  );
}

export function writeElixir(
  payer: Payer,
  orders: readonly TransferOrder[],
  encoding: ElixirEncoding,
): Result<Uint8Array> {
  if (!fitsElixir(payer, orders)) return refuse(transferProblem('not-for-elixir'));
  const text = orders.map((order) => `${lineOf(payer, order)}\r\n`).join('');
  if (encoding === 'utf-8') return accept(new TextEncoder().encode(text));
  if (encoding !== 'ascii') return accept(encodeCodePage(text, encoding));
  return accept(new TextEncoder().encode(text.replace(/[^ -~\r\n]/g, plainLetters)));
}
