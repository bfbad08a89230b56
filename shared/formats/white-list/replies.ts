/** The Ministry of Finance's list of VAT payers and their accounts, as its web API answers. */
import { z } from 'zod';
import { isPresent } from '#shared/core/collections';
import { cleanText } from '#shared/core/text';
import { parseIban } from '#shared/domain/counterparties/identifiers';
import type { TaxStatus } from '#shared/domain/counterparties/tax-check';

const STATUSES = {
  Czynny: 'active',
  Zwolniony: 'exempt',
  Niezarejestrowany: 'unregistered',
} as const;

const requestId = z.string().regex(/^[!-~]{1,64}$/);
const text = z.string().max(2000).nullish();

const searchReply = z.object({
  result: z.object({
    requestId,
    subject: z
      .object({
        name: text,
        nip: text,
        statusVat: z.enum(['Czynny', 'Zwolniony', 'Niezarejestrowany']),
        workingAddress: text,
        residenceAddress: text,
        accountNumbers: z.array(z.string()).nullish(),
        hasVirtualAccounts: z.boolean().nullish(),
      })
      .nullable(),
  }),
});
const checkReply = z.object({
  result: z.object({ requestId, accountAssigned: z.enum(['TAK', 'NIE']) }),
});
const errorReply = z.object({ code: z.string().regex(/^WL-\d{3,4}$/) });

export interface Listing {
  readonly requestId: string;
  readonly status: TaxStatus;
  readonly name: string;
  readonly address: string;
  readonly ibans: readonly string[];
  /** Such accounts, one for each payer, count as listed but are never enumerated. */
  readonly hasVirtualAccounts: boolean;
}

/** Null if the reply is not an answer about this NIP. */
export function readListing(json: unknown, nip: string): Listing | null {
  const result = searchReply.safeParse(json).data?.result;
  if (!result) return null;
  const { subject } = result;
  if (subject && subject.nip !== nip) return null;
  return {
    requestId: result.requestId,
    status: subject ? STATUSES[subject.statusVat] : 'unlisted',
    name: cleanText(subject?.name ?? ''),
    address: cleanText(subject?.workingAddress || subject?.residenceAddress || ''),
    ibans: (subject?.accountNumbers ?? []).map(parseIban).filter(isPresent),
    hasVirtualAccounts: subject?.hasVirtualAccounts ?? false,
  };
}

export function readAccountCheck(json: unknown): { requestId: string; listed: boolean } | null {
  const result = checkReply.safeParse(json).data?.result;
  return result ? { requestId: result.requestId, listed: result.accountAssigned === 'TAK' } : null;
}

export function readErrorCode(json: unknown): string | null {
  return errorReply.safeParse(json).data?.code ?? null;
}
