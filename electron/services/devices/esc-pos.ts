/** Slips that are not fiscal, and the drawer, on an ordinary receipt printer. */
import ReceiptPrinterEncoder from '@point-of-sale/receipt-printer-encoder';
import type { SlipLine } from '#shared/domain/devices/status';
import type { Patience } from './driver';
import type { Bytes, Wire } from './links/wire';
import { linkProblem, LinkTrouble } from './problems';
import { printable } from './text';

/** A slip must not be mistaken for a receipt. */
const NOT_FISCAL: SlipLine = { text: 'NIEFISKALNY', style: 'title' };
const LONGEST_LINE = 1000;

export const TEST_SLIP: readonly SlipLine[] = [
  { text: 'Rachuba', style: 'title' },
  { text: 'Zażółć gęślą jaźń', right: '1 234,56' },
  { text: 'ZAŻÓŁĆ GĘŚLĄ JAŹŃ', style: 'bold' },
];

function startEncoder(columns: number): ReceiptPrinterEncoder {
  // Of the code pages with Polish letters, 852 has the same number on nearly every printer.
  return new ReceiptPrinterEncoder({ language: 'esc-pos', columns, feedBeforeCut: 4 })
    .initialize()
    .codepage('cp852');
}

const toBytes = (encoder: ReceiptPrinterEncoder): Bytes =>
  Buffer.from(encoder.encode()).toString('latin1');

export function slipBytes(lines: readonly SlipLine[], columns: number): Bytes {
  const encoder = startEncoder(columns);
  for (const line of [NOT_FISCAL, ...lines, NOT_FISCAL]) {
    const text = printable(line.text, LONGEST_LINE);
    const right = printable(line.right ?? '', columns / 2);
    encoder.align(line.style === 'title' ? 'center' : 'left').bold(line.style !== undefined);
    if (right === '') encoder.line(text);
    else {
      const left = { width: columns - right.length - 1, marginRight: 1 };
      encoder.table([left, { width: right.length, align: 'right' }], [[text, right]]);
    }
  }
  return toBytes(encoder.bold(false).cut('partial'));
}

export function drawerBytes(columns: number): Bytes {
  return toBytes(startEncoder(columns).pulse());
}

/** Such a printer confirms nothing, so a slip counts as printed once its bytes have left. */
export async function deliver(wire: Wire, bytes: Bytes, patience: Patience): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const stalled = new Promise<never>((_, reject) => {
    const giveUp = (): void => reject(new LinkTrouble(linkProblem('printer-silent')));
    // A byte takes about a millisecond at the usual speed.
    timer = setTimeout(giveUp, patience.printing + bytes.length);
  });
  wire.send(bytes);
  await Promise.race([wire.drain(), stalled]).finally(() => clearTimeout(timer));
}
