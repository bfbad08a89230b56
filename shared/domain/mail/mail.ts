/**
 * A mail server can accept a message and fail to say so, and cannot be asked afterwards. So a mail
 * is `sending` from just before its content leaves, and if no answer comes it is `unknown` until
 * the user decides. Only a mail that is `waiting` is ever sent.
 */
import type { Id } from '#shared/core/ids';
import { phrase, type Phrase } from '#shared/core/phrase';

export const MAIL_STATES = [
  'waiting',
  'sending',
  'sent',
  'refused',
  'unknown',
  'cancelled',
] as const;
export type MailState = (typeof MAIL_STATES)[number];

export const MAIL_STATE_NAMES: Readonly<Record<MailState, Phrase>> = {
  waiting: phrase('Czeka', 'Waiting'),
  sending: phrase('Wysyłanie', 'Sending'),
  sent: phrase('Wysłano', 'Sent'),
  refused: phrase('Odrzucono', 'Refused'),
  unknown: phrase('Wynik nieznany', 'Unknown'),
  cancelled: phrase('Anulowano', 'Cancelled'),
};

export const MAIL_DECISIONS = ['retry', 'resend', 'confirm', 'cancel'] as const;
export type MailDecision = (typeof MAIL_DECISIONS)[number];

/** Resending is not retrying, so a click on a stale screen cannot send a doubtful mail again. */
export const DECISION_RULES: Readonly<
  Record<MailDecision, { readonly from: readonly MailState[]; readonly to: MailState }>
> = {
  retry: { from: ['waiting', 'refused'], to: 'waiting' },
  resend: { from: ['unknown'], to: 'waiting' },
  confirm: { from: ['unknown'], to: 'sent' },
  cancel: { from: ['waiting', 'refused', 'unknown'], to: 'cancelled' },
};

/** A mail as it was typed. Queueing one id twice queues it once. */
export interface NewMail {
  readonly id: Id;
  readonly documentId: Id;
  readonly documentNumber: string;
  /** Addresses with commas between them. */
  readonly to: string;
  readonly subject: string;
  readonly text: string;
  readonly fileName: string;
  /** The hash of the PDF among the company's attachments. */
  readonly attachment: string;
}

export interface Mail extends Omit<NewMail, 'to'> {
  readonly to: readonly string[];
  /** The recipients that the server has taken it for. A retry leaves them out. */
  readonly accepted: readonly string[];
  readonly state: MailState;
  readonly queuedAt: string;
  readonly changedAt: string;
  /** Attempts that have failed in a row. */
  readonly failures: number;
  /** Why it has not gone. */
  readonly reason: Phrase | null;
}

export function isFinished({ state }: Mail): boolean {
  return state === 'sent' || state === 'cancelled';
}

/** In milliseconds: half a minute, doubling up to a quarter of an hour. */
export function retryDelay(failures: number): number {
  return Math.min(30_000 * 2 ** (failures - 1), 15 * 60_000);
}
