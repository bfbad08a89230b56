/** Signed requests to one firm's hub. Nothing in an answer is trusted beyond its shape. */
import { randomBytes } from 'node:crypto';
import { Refusal, type Problem } from '#shared/core/result';
import {
  answerHead,
  CALLS,
  packRequest,
  PROTOCOL_VERSION,
  unpackMessage,
  type Call,
  type Input,
  type Output,
} from '../../../hub/protocol';
import type { Signer } from '../../../hub/signing';
import { withoutPin } from './code';
import { syncProblem } from './problems';
import type { Surroundings } from './seams';

const PROBLEMS = new Map<string, Problem>([
  ['revoked', syncProblem('desk-revoked')],
  ['invitation-spent', syncProblem('code-spent')],
  ['closed', syncProblem('hub-closed')],
  ['other-version', syncProblem('hub-other-version')],
  ['too-large', syncProblem('too-large-to-sync')],
  ['too-many', syncProblem('hub-busy')],
  ['moved-on', syncProblem('hub-busy')],
]);

export class RefusedByHub extends Refusal {
  readonly reason: string;

  constructor(reason: string) {
    super(PROBLEMS.get(reason) ?? syncProblem('hub-refused', reason.replace(/[^a-z-]/g, '')));
    this.reason = reason;
  }
}

export function isRefusedAs(error: unknown, ...reasons: string[]): boolean {
  return error instanceof RefusedByHub && reasons.includes(error.reason);
}

export interface Client {
  readonly call: <Name extends Call>(
    signer: Signer,
    name: Name,
    input: Input<Name>,
    extra?: { readonly blobs?: readonly Buffer[]; readonly signal?: AbortSignal },
  ) => Promise<Output<Name> & { readonly blobs: readonly Buffer[] }>;
  /** Known from its last answer, so this computer's clock may be wrong. */
  hubTime(): number;
}

export function createClient({ transport, now }: Surroundings, hub: string, firm: string): Client {
  let epoch = '';
  let offset = 0;
  const hubTime = (): number => Math.max(0, now().getTime() + offset);
  const notAHub = (): Refusal => new Refusal(syncProblem('not-a-hub', withoutPin(hub)));

  return {
    hubTime,
    async call(signer, call, input, { blobs = [], signal } = {}) {
      for (let attempt = 1; ; attempt++) {
        const nonce = randomBytes(16).toString('base64url');
        const fresh = { version: PROTOCOL_VERSION, epoch, at: hubTime(), nonce };
        const request = packRequest(
          signer,
          { ...fresh, firm, signer: signer.id, call, input },
          blobs,
        );
        const message = unpackMessage(await transport(hub, request, signal));
        const answer = answerHead.safeParse(message?.head).data;
        if (!message || !answer) throw notAHub();
        epoch = answer.epoch;
        offset = answer.now - now().getTime();
        if (answer.refusal === undefined) {
          const output = CALLS[call].output.safeParse(answer.output);
          if (!output.success) throw notAHub();
          return { ...(output.data as Output<typeof call>), blobs: message.blobs };
        }
        const mayRepeat =
          ['stale', 'replayed'].includes(answer.refusal) ||
          (answer.refusal === 'moved-on' && call === 'history');
        if (!mayRepeat || attempt === 4) throw new RefusedByHub(answer.refusal);
      }
    },
  };
}
