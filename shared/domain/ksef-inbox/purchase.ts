/** An e-invoice as a purchase, entered by its own totals per rate. */
import { add, ZERO } from '#shared/core/money';
import { partyOf } from '../counterparties/counterparty';
import type { Identity } from '../documents/base';
import { cite, isPurchase } from '../documents/document';
import { ACCOUNTS } from '../ledger/chart';
import { issuePurchase } from '../purchases/booking';
import { draftPurchase, type PartTerms } from '../purchases/draft-purchase';
import { COST_CATEGORY_DETAILS, type Purchase, type UnissuedPurchase } from '../purchases/purchase';
import { FOREIGN_VAT, OUT_OF_SCOPE, REVERSE_CHARGE } from '../vat/rates';
import { heldOn, originOf, paymentTermsOf, releasedIfLate, soleOriginal } from './booking';
import { totalsToBook, type BookingCase } from './booking';
import { isAdvanceKind, isCorrectionKind, isFarmerKind } from './e-invoice';
import { legalNumberOf, receivedDateOf } from './received';

/** The invoice that a correction restates, and the corrections so far. Otherwise empty. */
export function earlierPurchases({
  terms,
  relatives,
}: Pick<BookingCase, 'terms' | 'relatives'>): Purchase[] {
  const original = soleOriginal(terms, relatives);
  const procedure = isFarmerKind(terms.kind) ? 'farmer' : 'domestic';
  if (!original || !isPurchase(original) || original.procedure !== procedure) return [];
  const own = relatives.siblings.filter(({ eInvoice }) => !eInvoice?.isCollective);
  return [original, ...own.filter(isPurchase)];
}

/** Another state's VAT cannot be deducted here, so it is a part of the price. */
function partsOf(booking: BookingCase): PartTerms[] {
  const { category } = booking.choices;
  return totalsToBook(booking).map(({ rate, net, vat }) =>
    rate === FOREIGN_VAT
      ? { rate: OUT_OF_SCOPE, category, net: add(net, vat), vat: ZERO }
      : { rate, category, net, vat },
  );
}

export function draftEPurchase(booking: BookingCase): UnissuedPurchase {
  const { received, terms, counterparty, choices, exchange, relatives } = booking;
  const { kind, issueDate, saleDate, currency, description, splitPayment, cashMethod } = terms;
  const earlier = earlierPurchases(booking);
  const ksefNumber = legalNumberOf(received);
  const content = draftPurchase(
    {
      procedure: isFarmerKind(kind) ? 'farmer' : 'domestic',
      isAdvance: earlier[0]?.isAdvance ?? isAdvanceKind(kind),
      party: partyOf({ ...counterparty, ...terms.party }),
      employee: earlier[0]?.employee ?? null,
      issuer: null,
      supplierNumber: terms.number,
      ...(ksefNumber !== '' && { ksefNumber }),
      eInvoice: originOf(booking),
      supplierIban: terms.iban,
      corrects: relatives.originals.map(cite),
      issueDate,
      saleDate,
      receivedDate: receivedDateOf(received),
      vatDate: choices.vatDate,
      taxDueDate: null,
      ...paymentTermsOf(booking),
      currency,
      exchange,
      homeVat: terms.totals.flatMap(({ rate, homeVat: vat }) =>
        vat === null ? [] : { rate, vat },
      ),
      description,
      exemptionBasis: terms.exemptionBasis,
      splitPayment,
      cashMethod,
      deduction: choices.deduction,
      customs: null,
      settledAdvances: relatives.advances.map((family) => ({
        advance: cite(family[0]),
        costs: [
          { category: choices.category, amount: heldOn(ACCOUNTS.advancesPaid, 'debit', family) },
        ],
      })),
      pricing: 'net',
      vatMethod: 'total',
      lines: [],
      parts: partsOf(booking),
    },
    earlier,
  );
  if (isCorrectionKind(kind)) return { ...content, kind: 'purchase-correction' };
  const isSelfAssessed = terms.totals.some(({ rate }) => rate === REVERSE_CHARGE);
  return isSelfAssessed ? { ...content, taxDueDate: saleDate } : content;
}

export function issueEPurchase(
  identity: Identity,
  content: UnissuedPurchase,
  booking: BookingCase,
): Purchase {
  return releasedIfLate(
    issuePurchase(identity, content, earlierPurchases(booking)),
    booking.relatives,
    [ACCOUNTS.advancesPaid, 'debit'],
    COST_CATEGORY_DETAILS[booking.choices.category].account,
  );
}
