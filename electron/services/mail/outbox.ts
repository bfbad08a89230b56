/** One company's queue. It sends one mail at a time, and writes each step down before taking it. */
import type { Id } from '#shared/core/ids';
import { createQueue } from '#shared/core/queue';
import { problemsOf, Refusal } from '#shared/core/result';
import { compareExactly } from '#shared/core/text';
import {
  DECISION_RULES,
  isFinished,
  retryDelay,
  type Mail,
  type MailDecision,
} from '#shared/domain/mail/mail';
import { readFinished, readQueued, writeMail } from './mail-files';
import { mailProblem } from './problems';
import type { Delivery } from './smtp';

export type Deliver = (mail: Mail, beforeContent: () => Promise<void>) => Promise<Delivery>;

export interface Outbox {
  /** A document's mails, or else the queue with what has left it since the start. Newest first. */
  list(documentId: Id | null): Promise<Mail[]>;
  add(mail: Mail): Promise<void>;
  decide(mailId: Id, decision: MailDecision): Promise<void>;
  /** Tries whatever waits, without further delay. */
  hurry(): void;
  /** Answers once the mail under way has its outcome. */
  stop(): Promise<void>;
}

export async function openOutbox(
  folder: string,
  deliver: Deliver,
  now: () => Date,
): Promise<Outbox> {
  const mails = new Map<Id, Mail>();
  const pauses = new Map<Id, NodeJS.Timeout>();
  const writeInTurn = createQueue();
  const sendInTurn = createQueue();
  let isStopped = false;

  const changed = (mail: Mail, changes: Partial<Mail>): Mail => ({
    ...mail,
    ...changes,
    changedAt: now().toISOString(),
  });

  async function save(mail: Mail): Promise<void> {
    await writeMail(folder, mail);
    mails.set(mail.id, mail);
  }

  async function markSending(id: Id): Promise<void> {
    const mail = mails.get(id);
    if (mail?.state !== 'waiting') throw new Refusal(mailProblem('mail-moved-on'));
    await save(changed(mail, { state: 'sending' }));
  }

  async function recordOutcome(id: Id, { state, accepted, problem }: Delivery): Promise<void> {
    const mail = mails.get(id);
    if (!mail || isFinished(mail)) return;
    const failures = state === 'sent' ? 0 : mail.failures + 1;
    const reason = problem?.message ?? null;
    const outcome = changed(mail, {
      state,
      failures,
      reason,
      accepted: [...mail.accepted, ...accepted],
    });
    // If this cannot be written, a mail that left stays "sending" on the disk, and so is not resent.
    await save(outcome).catch(() => mails.set(id, outcome));
    if (state === 'waiting')
      pauses.set(id, setTimeout(() => wake(id), retryDelay(failures)).unref());
  }

  async function attemptDelivery(id: Id): Promise<void> {
    const mail = mails.get(id);
    if (isStopped || mail?.state !== 'waiting' || pauses.has(id)) return;
    const delivery = await deliver(mail, () => writeInTurn(() => markSending(id))).catch(
      (error: unknown): Delivery => ({
        state: 'waiting',
        accepted: [],
        problem: problemsOf(error)[0] ?? null,
      }),
    );
    await writeInTurn(() => recordOutcome(id, delivery));
  }

  function wake(id: Id): void {
    clearTimeout(pauses.get(id));
    pauses.delete(id);
    void sendInTurn(() => attemptDelivery(id));
  }

  const outbox: Outbox = {
    async list(documentId) {
      const earlier = documentId === null ? [] : await readFinished(folder, documentId);
      return [...earlier.filter(({ id }) => !mails.has(id)), ...mails.values()]
        .filter((mail) => documentId === null || mail.documentId === documentId)
        .sort((left, right) => compareExactly(right.queuedAt, left.queuedAt));
    },
    add: (mail) =>
      writeInTurn(async () => {
        if ((await outbox.list(mail.documentId)).some(({ id }) => id === mail.id)) return;
        await save(mail);
        wake(mail.id);
      }),
    decide: (mailId, decision) =>
      writeInTurn(async () => {
        const mail = mails.get(mailId);
        const { from, to } = DECISION_RULES[decision];
        if (!mail || !from.includes(mail.state)) throw new Refusal(mailProblem('mail-moved-on'));
        // Cancelling does not undo the doubt, nor the recipients already reached.
        const reason = decision === 'cancel' && mail.state !== 'waiting' ? mail.reason : null;
        await save(changed(mail, { state: to, failures: 0, reason }));
        wake(mailId);
      }),
    hurry() {
      for (const id of mails.keys()) wake(id);
    },
    async stop() {
      isStopped = true;
      await sendInTurn(() => writeInTurn(async () => undefined));
      for (const pause of pauses.values()) clearTimeout(pause);
    },
  };

  for (const mail of await readQueued(folder)) {
    const doubt = { state: 'unknown', reason: mailProblem('outcome-unknown').message } as const;
    if (isFinished(mail)) await save(mail);
    else mails.set(mail.id, mail.state === 'sending' ? { ...mail, ...doubt } : mail);
  }
  outbox.hurry();
  return outbox;
}
