import type { CalendarDate } from '#shared/core/dates';
import { magnitude, negate, type Amount } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { isLetterKind } from '#shared/domain/debts/letters';
import { isSettlementDocument } from '#shared/domain/settlements/documents';
import type { Label, Tone } from '#shared/formats/report/model';
import type { DocumentEntry } from './lists';

function status(code: string, tone: Tone, pl: string, en: string): Label {
  return { ...phrase(pl, en), code, tone };
}

export const STATUSES = {
  paid: status('paid', 'good', 'Opłacona', 'Paid'),
  settled: status('settled', 'good', 'Rozliczona', 'Settled'),
  unpaid: status('unpaid', 'muted', 'Nieopłacona', 'Unpaid'),
  partlyPaid: status('partly-paid', 'attention', 'Częściowo', 'Partly paid'),
  overdue: status('overdue', 'bad', 'Po terminie', 'Overdue'),
  toRefund: status('to-refund', 'attention', 'Do zwrotu', 'To refund'),
  unallocated: status('unallocated', 'attention', 'Nierozliczona', 'Unallocated'),
  offered: status('offered', 'muted', 'Oczekuje', 'Waiting'),
  invoiced: status('invoiced', 'good', 'Zafakturowana', 'Invoiced'),
  voided: status('voided', 'muted', 'Anulowana', 'Voided'),
} as const;

/** What is left to pay on an invoice, whoever pays it. A refund is negative. */
export function leftToPay({ kind, gross, open }: DocumentEntry): Amount {
  return kind.startsWith('purchase') || (kind === 'keyed-item' && gross < 0) ? negate(open) : open;
}

export function statusOf(entry: DocumentEntry, today: CalendarDate): Label | null {
  if (entry.voided) return STATUSES.voided;
  if (entry.kind === 'pro-forma') return entry.followed ? STATUSES.invoiced : STATUSES.offered;
  if (entry.due === undefined) {
    if (isLetterKind(entry.kind) || entry.kind === 'unmatching') return null;
    if (entry.kind === 'voiding' || isSettlementDocument(entry) || entry.partyId === null)
      return null;
    return entry.open === 0 ? STATUSES.settled : STATUSES.unallocated;
  }
  const left = leftToPay(entry);
  // A corrected invoice may have come to nothing without any payment.
  if (left === 0)
    return entry.kind.endsWith('correction') || entry.followed ? STATUSES.settled : STATUSES.paid;
  if (left < 0) return STATUSES.toRefund;
  if (entry.due < today) return STATUSES.overdue;
  return left < magnitude(entry.gross) ? STATUSES.partlyPaid : STATUSES.unpaid;
}
