/** Under self-billing, the buyer issues the seller's invoices (VAT Act, art. 106d ust. 1). */
import { formatDate, isWithin, type CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse, type Result } from '#shared/core/result';

/** Which of the two the firm is. */
export const SELF_BILLING_ROLES = ['buyer', 'seller'] as const;

export const DISPUTE_STAGES = ['invoice', 'calculation'] as const;

/** How the seller approves a month of container returns. */
export interface DisputeTerms {
  /** What the days to dispute run on. After a calculation, the invoice waits for them. */
  readonly disputesOn: (typeof DISPUTE_STAGES)[number];
  /** Whether silence does not count as acceptance. */
  readonly needsAcceptance: boolean;
}

export interface SelfBillingAgreement extends DisputeTerms {
  readonly id: Id;
  readonly counterpartyId: Id;
  readonly role: (typeof SELF_BILLING_ROLES)[number];
  readonly validFrom: CalendarDate;
  readonly validTo: CalendarDate | null;
  /** Who sends the invoices to the tax office's system. */
  readonly reportedBy: (typeof SELF_BILLING_ROLES)[number];
  /** This seller's own series, when the firm is the buyer and so gives the numbers. */
  readonly seriesId: Id | null;
}

const problem = defineProblems({
  'no-self-billing-agreement': (date: CalendarDate) =>
    phrase(
      `Samofakturowanie wymaga umowy z tym kontrahentem, ważnej ${formatDate(date)}. Dodaj ją na jego karcie.`,
      `Self-billing needs an agreement with this counterparty that is valid on ${formatDate(date)}. Add it on their page.`,
    ),
});

export function agreementOn(
  agreements: readonly SelfBillingAgreement[],
  wanted: Pick<SelfBillingAgreement, 'counterpartyId' | 'role'>,
  date: CalendarDate,
): Result<SelfBillingAgreement> {
  const found = agreements.findLast(
    ({ counterpartyId, role, validFrom, validTo }) =>
      counterpartyId === wanted.counterpartyId &&
      role === wanted.role &&
      isWithin(date, { from: validFrom, to: validTo ?? undefined }),
  );
  return found
    ? accept(found)
    : refuse(problem('no-self-billing-agreement', date), 'counterpartyId');
}
