/** The hub, without HTTP: bytes of a request in, bytes of its answer out. */
import { EventEmitter } from 'node:events';
import type { z } from 'zod';
import { createHistories, refuseOutsider } from './firm-history';
import {
  CALLS,
  HubRefusal,
  LIMITS,
  packMessage,
  PROTOCOL_VERSION,
  REFUSAL_STATUS,
  requestHead,
  SIGNATURE_LENGTH,
  unpackMessage,
  type HubRefusalCode,
  type Input,
  type Limits,
  type RequestHead,
} from './protocol';
import { overviewOf, RELAY, type Answered, type Asked, type RelayCall } from './relay';
import { isSignedBy } from './signing';
import type { HubStore } from './store';

/** A waiting desk hears at once of this process's writes, and this soon of another's. */
const POLL_MILLISECONDS = 2000;

export interface HubOptions {
  readonly now?: () => Date;
  readonly limits?: Partial<Limits>;
  /** Whether a firm that the hub does not know may start using it. */
  readonly welcomes?: (firm: string) => Promise<boolean>;
  readonly onFailure?: (error: unknown) => void;
}

export interface HubAnswer {
  readonly status: number;
  readonly body: Buffer;
}

export interface Hub {
  readonly limits: Limits;
  /** Never throws. The signal tells that nobody waits for the answer any more. */
  handle(request: Buffer, signal?: AbortSignal): Promise<HubAnswer>;
  refusal(code: HubRefusalCode): HubAnswer;
}

function parsed<Value>(schema: z.ZodType<Value>, value: unknown): Value {
  const result = schema.safeParse(value);
  if (!result.success) throw new HubRefusal('malformed');
  return result.data;
}

export function createHub(store: HubStore, options: HubOptions = {}): Hub {
  const limits = { ...LIMITS, ...options.limits };
  const now = (): number => options.now?.().getTime() ?? Date.now();
  const histories = createHistories(store, limits, now);
  const writes = new EventEmitter().setMaxListeners(0);
  let rate = { minute: 0, counts: new Map<string, number>() };

  function countRequest(signer: string): void {
    const minute = Math.floor(now() / 60_000);
    if (minute !== rate.minute) rate = { minute, counts: new Map() };
    const made = (rate.counts.get(signer) ?? 0) + 1;
    rate.counts.set(signer, made);
    if (made > limits.requestsPerMinute) throw new HubRefusal('too-many');
  }

  async function authenticate(bytes: Buffer): Promise<RequestHead & Pick<Asked, 'blobs'>> {
    if (bytes.length > limits.requestBytes) throw new HubRefusal('too-large');
    const signed = bytes.subarray(SIGNATURE_LENGTH);
    const message = unpackMessage(signed);
    const { version } = parsed(requestHead.pick({ version: true }), message?.head);
    if (version !== PROTOCOL_VERSION) throw new HubRefusal('other-version');
    const head = parsed(requestHead, message?.head);
    const signature = bytes.toString('latin1', 0, SIGNATURE_LENGTH);
    if (!isSignedBy(head.signer, signature, 'request', signed)) {
      throw new HubRefusal('bad-signature');
    }
    const { freshMilliseconds } = limits;
    if (head.epoch !== store.epoch || Math.abs(head.at - now()) > freshMilliseconds) {
      throw new HubRefusal('stale');
    }
    if (!(await store.spendNonce(head.nonce, now(), head.at + freshMilliseconds))) {
      throw new HubRefusal('replayed');
    }
    // After the nonce, so that replaying a desk's request does not use up its allowance.
    countRequest(head.signer);
    return { ...head, blobs: message?.blobs ?? [] };
  }

  async function asMember(firm: string, signer: string, blobs: Asked['blobs']): Promise<Asked> {
    const ends = await store.ends(firm);
    const { history } = await histories.load(firm, ends);
    refuseOutsider(history, signer);
    return { store, limits, firm, history, ends, blobs };
  }

  function nextWrite(firm: string, longest: number, signal?: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        writes.off(firm, wake);
        signal?.removeEventListener('abort', wake);
        resolve();
      };
      const timer = setTimeout(wake, signal?.aborted ? 0 : longest);
      writes.on(firm, wake);
      signal?.addEventListener('abort', wake);
    });
  }

  async function look(
    { firm, signer }: RequestHead,
    { unless, report }: Input<'look'>,
    signal?: AbortSignal,
  ): Promise<Answered> {
    if (report && report.length > limits.reportBytes) throw new HubRefusal('too-large');
    const asked = await asMember(firm, signer, []);
    await store.noteVisit(firm, signer, now(), report);
    if (report !== undefined) writes.emit(firm);
    const deadline = performance.now() + limits.waitMilliseconds;
    let output = await overviewOf(asked);
    while (output.edition === unless && performance.now() < deadline) {
      await nextWrite(firm, Math.min(POLL_MILLISECONDS, deadline - performance.now()), signal);
      if (signal?.aborted) break;
      output = await overviewOf(await asMember(firm, signer, []));
    }
    return { output };
  }

  async function mergeHistory({ firm, signer, input }: RequestHead): Promise<Answered> {
    const { entries } = parsed(CALLS.history.input, input);
    const stored = await histories.load(firm, await store.ends(firm));
    if (stored.history.size === 0 && (await options.welcomes?.(firm)) === false) {
      throw new HubRefusal('closed');
    }
    return { output: { entries: await histories.merge(firm, stored, signer, entries) } };
  }

  async function answer(bytes: Buffer, signal?: AbortSignal): Promise<Answered> {
    const request = await authenticate(bytes);
    const { call, firm, signer, input, blobs } = request;
    if (call === 'look') return look(request, parsed(CALLS.look.input, input), signal);
    if (call === 'history') return mergeHistory(request).finally(() => writes.emit(firm));
    if (!Object.hasOwn(RELAY, call)) throw new HubRefusal('malformed');
    const name = call as RelayCall;
    const run = RELAY[name] as (asked: Asked, input: unknown) => Promise<Answered>;
    const asked = await asMember(firm, signer, blobs);
    const answered = await run(asked, parsed<unknown>(CALLS[name].input, input));
    if (blobs.length > 0) writes.emit(firm);
    return answered;
  }

  const pack = (head: object, blobs: readonly Buffer[] = []): Buffer =>
    packMessage({ head: { epoch: store.epoch, now: now(), ...head }, blobs });

  const refusal: Hub['refusal'] = (code) => ({
    status: REFUSAL_STATUS[code],
    body: pack({ refusal: code }),
  });

  return {
    limits,
    refusal,
    async handle(request, signal) {
      try {
        const { output, blobs } = await answer(request, signal);
        return { status: 200, body: pack({ output }, blobs) };
      } catch (error) {
        if (error instanceof HubRefusal) return refusal(error.code);
        options.onFailure?.(error);
        return refusal('failed');
      }
    },
  };
}
