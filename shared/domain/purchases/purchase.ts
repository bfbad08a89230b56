/** The stored shape of a supplier's invoice or correction, and what it does to the books. */
import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { negate } from '#shared/core/money';
import { phrase, type Phrase } from '#shared/core/phrase';
import type { Party } from '../counterparties/counterparty';
import type { Citation, DocumentBase, Effects, Unissued } from '../documents/base';
import type { LineTerms } from '../documents/lines';
import { ACCOUNTS, type AccountNumber } from '../ledger/chart';
import { credit, debit, mergePostings } from '../ledger/postings';
import type { PaymentMethod } from '../money/payment-methods';
import { openItemsOf } from '../settlements/open-items';
import { sumTotals, type PricingRule, type RateTotal, type ValuedLine } from '../vat/calculator';
import { postVat, vatRowsOf } from '../vat/register';

export const COST_CATEGORIES = ['services', 'materials', 'goods', 'fees', 'other'] as const;
export type CostCategory = (typeof COST_CATEGORIES)[number];

export const COST_CATEGORY_DETAILS: Readonly<
  Record<CostCategory, { name: Phrase; account: AccountNumber }>
> = {
  services: { name: phrase('Usługi', 'Services'), account: ACCOUNTS.outsideServices },
  materials: {
    name: phrase('Materiały i energia', 'Materials and energy'),
    account: ACCOUNTS.materialsAndEnergy,
  },
  goods: { name: phrase('Towary handlowe', 'Goods for resale'), account: ACCOUNTS.goods },
  fees: { name: phrase('Podatki i opłaty', 'Taxes and fees'), account: ACCOUNTS.taxesAndFees },
  other: { name: phrase('Pozostałe koszty', 'Other costs'), account: ACCOUNTS.otherCosts },
};

export interface PurchaseLineTerms extends LineTerms {
  readonly category: CostCategory;
}

export interface PurchaseLine extends PurchaseLineTerms, ValuedLine {}

/** The part of a purchase that has one rate and one category. */
export interface PurchasePart extends RateTotal {
  readonly category: CostCategory;
}

export interface Purchase extends DocumentBase, PricingRule {
  readonly kind: 'purchase-invoice' | 'purchase-correction';
  /** The supplier. */
  readonly party: Party;
  readonly supplierNumber: string;
  readonly corrects: readonly Citation[];
  readonly saleDate: CalendarDate;
  readonly receivedDate: CalendarDate;
  readonly vatDate: CalendarDate;
  readonly bookingDate: CalendarDate;
  readonly dueDate: CalendarDate;
  readonly paymentMethod: PaymentMethod;
  readonly description: string;
  /** False for a VAT-exempt firm, whose cost is the gross. */
  readonly deductsVat: boolean;
  /** Empty when the purchase was entered by totals. */
  readonly lines: readonly PurchaseLine[];
  readonly parts: readonly PurchasePart[];
  readonly totals: readonly RateTotal[];
}

/** A purchase debits costs and input VAT, and credits the supplier with the gross. */
export function effectsOfPurchase(id: Id, purchase: Unissued<Purchase>): Effects {
  const { bookingDate, vatDate, deductsVat } = purchase;
  const { vat, gross } = sumTotals(purchase.totals);
  const costs = purchase.parts.map((part) => {
    const { account } = COST_CATEGORY_DETAILS[part.category];
    return debit(bookingDate, account, deductsVat ? part.net : part.gross);
  });
  return {
    vatRows: deductsVat ? vatRowsOf('purchases', vatDate, purchase.totals) : [],
    postings: mergePostings([
      ...costs,
      ...(deductsVat ? postVat('purchases', vat, bookingDate, vatDate) : []),
      credit(bookingDate, ACCOUNTS.suppliers, gross),
    ]),
    openItems: openItemsOf(id, {
      counterpartyId: purchase.party.id,
      account: ACCOUNTS.suppliers,
      date: bookingDate,
      due: purchase.dueDate,
      amount: negate(gross),
    }),
  };
}
