/** The answer to `23#s`: flags, then seven rates, the receipts, seven totals, cash and the number. */
import { parseDecimal } from '#shared/core/decimal';
import { roundToAmount, type Amount } from '#shared/core/money';
import type { Reading } from '../driver';
import type { Bytes } from '../links/wire';
import { linkProblem, LinkTrouble } from '../problems';
import { readRate } from '../receipt';
import { checksum } from './frames';

const PREFIX = '2#X';
const PARTS = 18;

function readAmount(text: string | undefined): Amount {
  const value = parseDecimal(text ?? '');
  if (!value) throw new LinkTrouble(linkProblem('link-garbled'));
  return roundToAmount(value);
}

/** Undefined for any other frame, and for a damaged one. */
export function readStatusFrame(body: Bytes): Reading | undefined {
  const content = body.slice(0, -2);
  if (!body.startsWith(PREFIX) || checksum(content) !== body.slice(-2).toUpperCase()) return;
  const parts = content.slice(PREFIX.length).split('/');
  const receipts = Number(parts[8]);
  if (parts.length < PARTS || !Number.isInteger(receipts)) return;
  const [, fiscal, open, completed, , ...resetsAndLastRecord] = (parts[0] ?? '').split(';');
  return {
    counters: {
      deviceNumber: (parts[17] ?? '').replace(/\W/g, ''),
      fiscalDay: resetsAndLastRecord.join(';'),
      reportNumber: null,
      receipts,
      cancelled: null,
      lastReceiptNumber: receipts,
      printouts: null,
      rates: parts.slice(1, 8).map(readRate),
      totals: parts.slice(9, 16).map(readAmount),
      cash: readAmount(parts[16]),
    },
    isFiscal: fiscal === '1',
    open: open === '0' ? 'nothing' : 'receipt',
    wasCompleted: completed === '1',
    lastTotals: null,
    warning: null,
  };
}
