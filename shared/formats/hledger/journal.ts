/**
 * Postings as plain-text accounting, for hledger and ledger alike. Debits are positive.
 *
 *     2026-12-01 (FV/1/12/2026) Przykladowy Odbiorca sp. j.
 *         201  123.00 PLN
 *         700  -100.00 PLN
 *         221-01  -23.00 PLN
 */
import { groupBy } from '#shared/core/collections';
import { isWithin, type Period } from '#shared/core/dates';
import { amountToText, HOME_CURRENCY } from '#shared/core/money';
import { compareExactly } from '#shared/core/text';
import { DOCUMENT_KIND_NAMES, publicNumber } from '#shared/domain/documents/document';
import type { BookDocument } from '#shared/domain/documents/document';
import { signedAmount, type Posting } from '#shared/domain/ledger/postings';

/**
 * The format has no escapes: `;` starts a comment, `|` a note, and a line break a posting. Only
 * ASCII is kept, since hledger refuses a file that the system's own encoding cannot read.
 */
function plain(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replaceAll('ł', 'l')
    .replaceAll('Ł', 'L')
    .replace(/[„”“’]/g, "'")
    .replace(/[–—]/g, '-')
    .replace(/[;|\s\p{Cc}]+/gu, ' ')
    .replace(/\P{ASCII}/gu, '?')
    .trim();
}

/** The number stands first, as a code, so a name starting with `*`, `!` or `(` stays a name. */
function heading(document: BookDocument): string {
  const code = plain(publicNumber(document)).replaceAll('(', '[').replaceAll(')', ']');
  const name = plain(document.party?.name ?? ('title' in document ? document.title : ''));
  return `(${code}) ${name || plain(DOCUMENT_KIND_NAMES[document.kind].pl)}`;
}

/** A sign cannot tell a negative debit from a credit, so a red storno names its side in a tag. */
function postingLine(posting: Posting): string {
  const tag = posting.amount < 0 ? `  ; storno: ${posting.side}` : '';
  return `    ${posting.account}  ${amountToText(signedAmount(posting))} ${HOME_CURRENCY}${tag}\n`;
}

/** A transaction for each day of the period on which the document posts. */
export function hledgerTransactions(document: BookDocument, period: Period): string {
  const postings = document.effects.postings.filter(({ date }) => isWithin(date, period));
  return [...groupBy(postings, ({ date }) => date)]
    .sort(([left], [right]) => compareExactly(left, right))
    .map(([date, day]) => `${date} ${heading(document)}\n${day.map(postingLine).join('')}\n`)
    .join('');
}
