import { Refusal } from '#shared/core/result';
import { linkProblem, LinkTrouble, mechanismProblem } from '../problems';
import { printerRefusal, type Causes, type LineOnPaper } from '../refusals';
import type { Reply } from './frames';

const CAUSES: Causes = [
  ['command-refused', [1, 2, 3, 4, 12, 13]],
  ['name-locked', [2106]],
  ['name-refused', [2104]],
  ['rate-inactive', [2000]],
  ['line-refused', [1985, 2006, 2007, 2008, 2009, 2801, 2802, 2851, 2852]],
  ['total-refused', [1992, 2041, 2805]],
  ['payment-refused', [2054, 2705, 2808, 2809]],
  ['daily-report-due', [383, 2010]],
  ['daily-report-empty', [382]],
  ['receipt-out-of-step', [2005, 2038, 2060]],
  ['printer-not-prepared', [2002, 2004, 2034]],
  ['printer-memory-full', [2036, 2098, 2101]],
];

/** These may answer noise on the line rather than our frame, so they prove nothing about it. */
const DAMAGED_FRAME = [5, 6, 10, 11, 14, 15];

export function isFailure({ command, error }: Reply): boolean {
  return command === 'ERR' || error !== null;
}

export function isAboutDamage({ command, error }: Reply): boolean {
  return command === 'ERR' && (error === null || DAMAGED_FRAME.includes(error));
}

export function failureOf(reply: Reply, line?: LineOnPaper): Refusal {
  if (isAboutDamage(reply)) return new LinkTrouble(linkProblem('link-garbled'));
  return printerRefusal(CAUSES, reply.error ?? 0, line);
}

/** Throws if a reply to `sprn` or `sdev` says that the printer has stopped. */
export function requireRunning({ command, fields }: Reply): void {
  const mechanism = command === 'sprn' ? Number(fields.get('pr') ?? 0) : 0;
  if (mechanism === 5) throw new Refusal(mechanismProblem('no-paper'));
  if ([1, 3, 10].includes(mechanism)) throw new Refusal(mechanismProblem('cover-open'));
  if (mechanism !== 0) throw new Refusal(mechanismProblem('mechanism-fault'));
  if (command === 'sdev' && Number(fields.get('ds') ?? 0) !== 0) {
    throw new Refusal(mechanismProblem('printer-waiting'));
  }
}
