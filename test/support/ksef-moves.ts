/** Random steps on invoices' ways to KSeF, with made-up answers, for the simulation. */
import { pick } from './settlement-moves';
import type { Move, Stage } from './simulation';

const ENVIRONMENTS = ['production', 'production', 'test'] as const;
const REJECTION = { code: 'ksef-rejected', message: { pl: 'Odrzucona.', en: 'Rejected.' } };

async function pickWaiting({ books }: Stage, target: number) {
  const { rows } = await books.query('wholeReport', { report: 'ksef-outbox', query: {} });
  return pick(rows, target)?.id;
}

export const KSEF_MOVES = {
  /** Takes a waiting invoice one step on, whichever step is next. */
  async sendToKsef(stage, { target, other }) {
    const documentId = await pickWaiting(stage, target);
    const view = documentId && (await stage.books.query('ksefView', { id: documentId }));
    if (!documentId || !view)
      return ['saveKsefRules', { scope: 'all', consumers: other % 2 === 0 }];
    const { state, sending, environment } = view.course;
    const documentIds = [documentId];
    if (state === 'rejected') return ['correctKsefFile', { documentId }];
    if (!environment || state === 'tried')
      return ['claimForKsef', { environment: ENVIRONMENTS[other % 3]!, documentIds }];
    if (!sending) return ['beginKsefSending', { environment, documentIds }];
    const file = { environment, hash: sending.hash };
    const ksefNumber = `${view.sellerNip}-20261220-${String(other).padStart(12, '0')}-00`;
    const event =
      other % 4 === 0
        ? ({ type: 'rejected', ...file, code: 450, problem: REJECTION } as const)
        : ({ type: 'accepted', ...file, ksefNumber, acceptedAt: '', upoHash: '' } as const);
    return ['recordKsefOutcomes', { outcomes: [{ documentId, event }] }];
  },
  async rethinkKsef(stage, { target, other, date }) {
    const documentId = await pickWaiting(stage, target);
    if (other % 3 === 0 && documentId) return ['leaveOutsideKsef', { documentId }];
    if (other % 3 === 1) return ['saveKsefOutage', { kind: 'failure', from: date, to: date }];
    return ['noteKsefConnection', { environment: 'production' }];
  },
} satisfies Record<string, Move>;
