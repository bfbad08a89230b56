import { hundredths, type Amount } from '#shared/core/money';
import { RATE_LETTERS } from '#shared/domain/devices/status';
import type { Reading } from '../driver';
import { linkProblem, LinkTrouble, mechanismProblem } from '../problems';
import { readRate } from '../receipt';
import type { Conversation } from './conversation';
import { isFailure } from './errors';
import { isTrue, type Reply } from './frames';

function count(reply: Reply | null, name: string): number | null {
  const digits = reply?.fields.get(name) ?? '';
  return /^\d{1,15}$/.test(digits) ? Number(digits) : null;
}

/** `va` to `vg` for the prefix `v`. */
function lettered(prefix: string): string[] {
  return RATE_LETTERS.map((letter) => prefix + letter.toLowerCase());
}

function amounts(reply: Reply | null, prefix: string): Amount[] | null {
  const counts = lettered(prefix).map((name) => count(reply, name));
  return counts.every((one) => one === null) ? null : counts.map((one) => hundredths(one ?? 0));
}

function openDocument(common: Reply, transaction: Reply | null): Reading['open'] {
  if (isTrue(transaction?.fields.get('fe'))) return 'footer';
  const isOpen = transaction ? isTrue(transaction.fields.get('to')) : count(common, 'ts');
  return isOpen ? 'receipt' : 'nothing';
}

export async function readPosnet(conversation: Conversation): Promise<Reading> {
  async function askIfKnown(question: string): Promise<Reply | null> {
    // Without these a cashier may have to be asked, so one lost reply is not taken for a no.
    const reply =
      (await conversation.askOptional(question)) ?? (await conversation.askOptional(question));
    return reply && !isFailure(reply) ? reply : null;
  }

  const device = await conversation.untilIdle();
  const common = await conversation.ask('scomm');
  const table = await conversation.ask('vatget');
  const transaction = await askIfKnown('strns');
  const counts = await conversation.ask('scnt');
  const day = await askIfKnown('stot');
  const reports = count(counts, 'rd');
  const receipts = count(counts, 'bn');
  if (reports === null || receipts === null) throw new LinkTrouble(linkProblem('link-garbled'));
  return {
    counters: {
      deviceNumber: (common.fields.get('nu') ?? counts.fields.get('nu') ?? '').replace(/\W/g, ''),
      fiscalDay: String(reports),
      reportNumber: reports + 1,
      receipts,
      cancelled: count(counts, 'bc'),
      lastReceiptNumber: count(counts, 'bt') ?? receipts,
      printouts: count(counts, 'hn'),
      rates: lettered('v').map((name) => readRate(table.fields.get(name) ?? '101')),
      totals: amounts(day, 'p'),
      cash: null,
    },
    isFiscal: isTrue(common.fields.get('fs')),
    open: openDocument(common, transaction),
    wasCompleted: null,
    lastTotals: amounts(transaction, 'v'),
    warning: isTrue(device?.fields.get('pe')) ? mechanismProblem('paper-low') : null,
  };
}
