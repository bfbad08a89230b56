/**
 * Single requests to KSeF, within its rate limits. A request is repeated here only after a 429, which
 * proves that it was not carried out. Any other failure is the caller's to settle.
 */
import { z } from 'zod';
import { Refusal, type Problem } from '#shared/core/result';
import { isLoopback } from '#shared/domain/online/settings';
import { ksefProblem } from './problems';

/** In milliseconds. The strictest route allows eight requests a second. */
const SPACING = 130;
/** In seconds. A longer wait is left to the next attempt. */
const LONGEST_WAIT = 3;
const USUAL_WAIT = 60;
/** An export comes in parts of up to 50 MB. */
const LARGEST_REPLY = 64_000_000;
const FILE_TIMEOUT_FACTOR = 20;

export interface Timing {
  readonly now: () => Date;
  /** In milliseconds, for one request. */
  readonly timeout: number;
  readonly pause: (milliseconds: number) => Promise<void>;
}

export interface Call {
  readonly method: 'GET' | 'POST';
  /** Limits are counted by route. Each `{}` in it takes the next of the `values`. */
  readonly route: string;
  readonly values?: readonly string[];
  /** An object goes as JSON, and text as XML. */
  readonly body?: object | string;
  readonly headers?: Readonly<Record<string, string>>;
}

export interface Link {
  readonly url: string;
  readonly method: string;
  readonly headers?: Readonly<Record<string, string>>;
}

export interface Wire {
  call(call: Call, token?: string): Promise<Buffer>;
  /** A file behind an address that KSeF handed out. No token goes with it. */
  follow(link: Link, body?: Uint8Array): Promise<Buffer>;
}

/** KSeF answered, and said no. */
export class KsefRefusal extends Refusal {
  readonly status: number;
  readonly codes: readonly number[];
  readonly said: string;

  constructor(status: number, codes: readonly number[], said: string) {
    super(ksefProblem(status === 403 ? 'ksef-forbidden' : 'ksef-failed', said));
    this.status = status;
    this.codes = codes;
    this.said = said;
  }
}

export function hasCode(error: unknown, ...codes: number[]): error is KsefRefusal {
  return error instanceof KsefRefusal && codes.some((code) => error.codes.includes(code));
}

/** Logins, sessions, invoices and exports share these two status codes. */
export const IN_PROGRESS = 100;
export const SUCCESS = 200;

const details = z.array(z.string()).nullish();
export const statusInfo = z.object({ code: z.int(), description: z.string(), details });

export function wordsOf({ code, description, details }: z.output<typeof statusInfo>): string {
  return `${[description, ...(details ?? [])].join(' ').slice(0, 1000)} (${code})`;
}

const exception = z
  .object({ exceptionCode: z.int(), exceptionDescription: z.string(), details })
  .transform((one) => ({ ...one, code: one.exceptionCode, description: one.exceptionDescription }));
const errorReply = z.object({
  exception: z.object({ exceptionDetailList: z.array(exception) }).optional(),
  errors: z.array(statusInfo).optional(),
  detail: z.string().optional(),
});

function jsonOf(content: Buffer): unknown {
  try {
    return JSON.parse(content.toString()) as unknown;
  } catch {
    return undefined;
  }
}

export function unreadable(): Refusal {
  return new Refusal(ksefProblem('ksef-unreadable'));
}

export function parsed<Schema extends z.ZodType>(schema: Schema, reply: Buffer): z.output<Schema> {
  const result = schema.safeParse(jsonOf(reply));
  if (!result.success) throw unreadable();
  return result.data;
}

function refusalOf(status: number, content: Buffer): KsefRefusal {
  const reply = errorReply.safeParse(jsonOf(content)).data;
  const errors = reply?.exception?.exceptionDetailList ?? reply?.errors ?? [];
  const said = errors.map(wordsOf).join(' ') || reply?.detail?.slice(0, 1000) || `HTTP ${status}`;
  return new KsefRefusal(
    status,
    errors.map(({ code }) => code),
    said,
  );
}

async function exchange(
  url: string,
  request: RequestInit,
  timeout: number,
): Promise<{ response: Response; content: Buffer }> {
  try {
    const signal = AbortSignal.timeout(timeout);
    // A redirect would lead to an address that the user never allowed.
    const response = await fetch(url, { ...request, redirect: 'manual', signal });
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
      size += chunk.length;
      if (size > LARGEST_REPLY) throw unreadable();
      chunks.push(chunk);
    }
    return { response, content: Buffer.concat(chunks) };
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(ksefProblem('ksef-unreachable'));
  }
}

function requestOf({ method, body, headers }: Call, token: string | undefined): RequestInit {
  const isXml = typeof body === 'string';
  return {
    method,
    headers: {
      ...headers,
      ...(token && { authorization: `Bearer ${token}` }),
      ...(body && { 'content-type': isXml ? 'application/xml' : 'application/json' }),
    },
    ...(body && { body: isXml ? body : JSON.stringify(body) }),
  };
}

export function createWire(address: string, { now, timeout, pause }: Timing): Wire {
  const isLocal = isLoopback(new URL(address).hostname);
  const lastCalls = new Map<string, number>();
  const barredUntil = new Map<string, number>();
  const busy = (until: number): Problem => ksefProblem('ksef-busy', (until - +now()) / 1000);

  async function takeTurn(route: string): Promise<void> {
    const until = barredUntil.get(route) ?? 0;
    if (until > +now()) throw new Refusal(busy(until));
    const early = (lastCalls.get(route) ?? -SPACING) + SPACING - performance.now();
    if (early > 0) await pause(early);
    lastCalls.set(route, performance.now());
  }

  async function send(call: Call, token: string | undefined, mayWait: boolean): Promise<Buffer> {
    const [route = ''] = call.route.split('?');
    await takeTurn(route);
    const values = [...(call.values ?? [])];
    const path = call.route.replaceAll('{}', () => encodeURIComponent(values.shift() ?? ''));
    const { response, content } = await exchange(address + path, requestOf(call, token), timeout);
    if (response.ok) return content;
    if (response.status !== 429) throw refusalOf(response.status, content);
    const seconds = Number(response.headers.get('retry-after')) || USUAL_WAIT;
    if (mayWait && seconds <= LONGEST_WAIT) {
      await pause(seconds * 1000);
      return send(call, token, false);
    }
    const until = +now() + seconds * 1000;
    barredUntil.set(route, until);
    throw new Refusal(busy(until));
  }

  return {
    call: (call, token) => send(call, token, true),
    async follow({ url, method, headers = {} }, body) {
      // A stand-in may not send us out, nor the real service to this computer.
      const target = URL.canParse(url) ? new URL(url) : null;
      const isAllowed =
        target &&
        isLoopback(target.hostname) === isLocal &&
        (isLocal || target.protocol === 'https:');
      if (!isAllowed) throw unreadable();
      const request = { method, headers, ...(body && { body: new Uint8Array(body) }) };
      const { response, content } = await exchange(url, request, timeout * FILE_TIMEOUT_FACTOR);
      if (!response.ok) throw new KsefRefusal(0, [], `HTTP ${response.status}`);
      return content;
    },
  };
}

/** In milliseconds: about ten seconds in all. */
const POLL_DELAYS = [200, 400, 800, 1500, 3000, 4000];

/** Asks until the answer is final, or patience ends, and gives the last answer. */
export async function poll<Answer>(
  { pause }: Timing,
  ask: () => Promise<Answer>,
  isFinal: (answer: Answer) => boolean,
): Promise<Answer> {
  let answer = await ask();
  for (const delay of POLL_DELAYS) {
    if (isFinal(answer)) break;
    await pause(delay);
    answer = await ask();
  }
  return answer;
}
