import type { Refusal } from '#shared/core/result';
import { linkProblem, LinkTrouble } from '../problems';
import { printerRefusal, type Causes, type LineOnPaper } from '../refusals';

const CAUSES: Causes = [
  ['command-refused', [3, 4, 25, 255]],
  ['clock-differs', [1, 7]],
  ['name-refused', [16]],
  // It also means an inactive rate, but the rates were read just before the receipt.
  ['name-locked', [18]],
  ['line-refused', [17, 19, 20, 22, 94]],
  ['total-refused', [23, 27]],
  ['payment-refused', [26, 91]],
  ['cash-refused', [30, 31, 32]],
  ['daily-report-due', [28]],
  ['daily-report-empty', [35, 36]],
  ['receipt-out-of-step', [21, 29, 95, 96, 1002]],
  ['printer-not-prepared', [40]],
];

const BAD_CHECKSUM = 2;

export function failureOf(code: number, line?: LineOnPaper): Refusal {
  if (code === BAD_CHECKSUM) return new LinkTrouble(linkProblem('link-garbled'));
  return printerRefusal(CAUSES, code, line);
}
