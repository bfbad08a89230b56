import { setTimeout as pause } from 'node:timers/promises';
import { outboxProblem } from '#shared/books/ksef-outbox/problems';
import { noteConnection, sendToKsef, type Sender } from '#shared/books/ksef-outbox/sending';
import { phrase, phraseBy } from '#shared/core/phrase';
import { Refusal, unwrap } from '#shared/core/result';
import { TRIAL_NOTICES } from '#shared/domain/ksef-outbox/names';
import type { KsefDelivery } from '#shared/domain/ksef/exchange';
import { changeCompanyBooks } from './books';
import { refusal } from './failure';
import { print, say, type Context } from './terminal';

export interface KsefSendOptions {
  readonly all?: boolean | undefined;
}

/** In milliseconds, between questions about files that KSeF is still checking. */
const PAUSES = [2000, 5000, 15_000];

async function tell(context: Context, { books }: Sender, delivery: KsefDelivery): Promise<void> {
  const { documentId: id, state } = delivery;
  const number = (await books.query('document', { id }))?.entry.number ?? '';
  if (state.name === 'accepted') await print(`${number}\t${state.ksefNumber}\n`);
  if (state.name === 'rejected')
    say(
      context,
      phraseBy((language) => `${number}: ${state.problem.message[language]}`),
    );
}

async function sendAll(context: Context, sender: Sender): Promise<void> {
  for (const wait of [...PAUSES, null]) {
    const { deliveries, isUnfinished, problem } = await sendToKsef(sender);
    for (const delivery of deliveries) await tell(context, sender, delivery);
    if (problem && problem.code !== 'ksef-working') throw new Refusal(problem);
    if (!isUnfinished || wait === null) return;
    await pause(wait);
  }
}

/** Prints each accepted invoice with its KSeF number, and fails if any is left in the outbox. */
export async function ksefSend(context: Context, { all }: KsefSendOptions): Promise<void> {
  await changeCompanyBooks(context, false, async (sender) => {
    const { books } = sender;
    const environment = await noteConnection(sender);
    if (!environment) throw new Refusal(outboxProblem('ksef-off'));
    if (environment !== 'production') say(context, TRIAL_NOTICES[environment]);
    // Real invoices go to a trial environment only from the window, where the user is asked.
    const accepted = ['ksef-held', 'ksef-other-desk'];
    if (all) unwrap(await books.execute('claimForKsef', { environment }, { accepted }));
    await sendAll(context, sender);
    const { unsent } = await books.query('ksefSummary', undefined);
    if (unsent === 0) return;
    throw refusal(
      phrase(
        `Faktury, które nie trafiły do KSeF: ${unsent}. Pokaże je „rachuba report ksef-outbox”.`,
        `${unsent} invoice(s) have not reached KSeF. “rachuba report ksef-outbox” lists them.`,
      ),
    );
  });
}
