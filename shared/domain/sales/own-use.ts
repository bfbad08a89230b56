/**
 * Goods or services taken for private use or given away are taxed as if sold at their purchase
 * price, if their VAT was deducted (VAT Act, art. 7 ust. 2, art. 8 ust. 2, art. 29a ust. 2).
 * Nobody owes anything, so the firm bears the VAT.
 */
import type { CalendarDate } from '#shared/core/dates';
import { phrase, type Phrase } from '#shared/core/phrase';
import type { Issuer } from '../company/company';
import type { DocumentBase, Effects, Unissued } from '../documents/base';
import type { LineTerms } from '../documents/lines';
import { ACCOUNTS } from '../ledger/chart';
import { debit, mergePostings } from '../ledger/postings';
import { sumTotals, type RateTotal, type ValuedLine } from '../vat/calculator';
import { postVat } from '../vat/register';

export const OWN_USE_PURPOSES = ['own-use', 'gift'] as const;

export const OWN_USE_NAMES: Readonly<Record<(typeof OWN_USE_PURPOSES)[number], Phrase>> = {
  'own-use': phrase('Na cele osobiste', 'Private use'),
  gift: phrase('Darowizna lub prezent', 'Gift'),
};

export interface OwnUse extends DocumentBase {
  readonly kind: 'own-use';
  readonly purpose: (typeof OWN_USE_PURPOSES)[number];
  readonly issuer: Issuer;
  readonly party: null;
  /** The day of the handing over, which is the tax point. */
  readonly saleDate: CalendarDate;
  /** Who got it, and why. */
  readonly description: string;
  /** At net purchase prices. */
  readonly lines: readonly (LineTerms & ValuedLine)[];
  readonly totals: readonly RateTotal[];
}

export function effectsOfOwnUse({ saleDate: date, totals }: Unissued<OwnUse>): Effects {
  const { vat } = sumTotals(totals);
  return {
    vatRows: totals.map((total) => ({
      register: 'sales',
      date,
      rate: total.rate,
      net: total.net,
      vat: total.vat,
      mark: 'own-use',
    })),
    postings: mergePostings([
      debit(date, ACCOUNTS.otherOperatingCosts, vat),
      ...postVat('sales', vat, date, date),
    ]),
    openItems: [],
  };
}
