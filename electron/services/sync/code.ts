/** A hub's address, and the invitation code that carries it. */
import { createHash } from 'node:crypto';
import { ID_PATTERN, type Id } from '#shared/core/ids';
import { at, Refusal } from '#shared/core/result';
import { isLoopback } from '#shared/domain/online/settings';
import { digest } from '../../../hub/protocol';
import { syncProblem } from './problems';

const PREFIX = 'RACHUBA1-';
export const SEED_BYTES = 16;
const FIRM_END = SEED_BYTES + 32;
const CHECK_BYTES = 4;

export function readAddress(typed: string): string {
  const url = URL.canParse(typed.trim()) ? new URL(typed.trim()) : null;
  const isPinSound = !url?.hash || digest.safeParse(url.hash.slice(1)).success;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.search || !isPinSound) {
    throw new Refusal(at('hub', syncProblem('bad-hub-address')));
  }
  if (url.protocol === 'http:' && (url.hash || !isLoopback(url.hostname))) {
    throw new Refusal(at('hub', syncProblem('hub-needs-tls')));
  }
  return url.origin + url.pathname.replace(/\/+$/, '') + url.hash;
}

export const withoutPin = (address: string): string => address.replace(/#.*/, '');

export interface Code {
  /** The invitation's keys are derived from it. The hub never sees it. */
  readonly seed: Buffer;
  readonly firm: string;
  readonly companyId: Id;
  readonly hub: string;
}

function checkOf(content: Buffer): Buffer {
  return createHash('sha256').update(content).digest().subarray(0, CHECK_BYTES);
}

export function writeCode({ seed, firm, companyId, hub }: Code): string {
  const parts = [seed, Buffer.from(firm, 'base64url'), Buffer.from(`${companyId} ${hub}`)];
  const content = Buffer.concat(parts);
  return PREFIX + Buffer.concat([content, checkOf(content)]).toString('base64url');
}

/** Mail and chat programs break a long line, so white space is ignored. */
export function readCode(typed: string): Code {
  const text = typed.replace(/\s/g, '');
  const bytes = Buffer.from(text.slice(PREFIX.length), 'base64url');
  const content = bytes.subarray(0, -CHECK_BYTES);
  const [companyId = '', hub = ''] = content.toString('utf8', FIRM_END).split(' ');
  const isWhole = text === PREFIX + bytes.toString('base64url');
  const isSound = checkOf(content).equals(bytes.subarray(-CHECK_BYTES));
  if (!isWhole || !isSound || !ID_PATTERN.test(companyId)) {
    throw new Refusal(at('code', syncProblem('bad-code')));
  }
  return {
    seed: content.subarray(0, SEED_BYTES),
    firm: content.subarray(SEED_BYTES, FIRM_END).toString('base64url'),
    companyId,
    hub: readAddress(hub),
  };
}
