/** How to book an e-invoice: as chosen, or else like its original, or like the last from its issuer. */
import { magnitude } from '#shared/core/money';
import { accept, refuse, type Result } from '#shared/core/result';
import type { Company } from '#shared/domain/company/company';
import { isPurchase, isSale } from '#shared/domain/documents/document';
import type { ItemKind } from '#shared/domain/items/item';
import type { Choices, Invoice, Relatives } from '#shared/domain/ksef-inbox/booking';
import { earlierPurchases } from '#shared/domain/ksef-inbox/purchase';
import { mayBeAtTill, type InvoiceTerms } from '#shared/domain/ksef-inbox/terms';
import { ACCOUNTS } from '#shared/domain/ledger/chart';
import { deductionOf } from '#shared/domain/purchases/draft-purchase';
import type { CostCategory, Purchase, VatDeduction } from '#shared/domain/purchases/purchase';
import { EXPORT, INTRA_EU_SUPPLY } from '#shared/domain/vat/rates';
import { fieldProblem } from '../fields';
import { latestInvoices, partyKey } from './books';
import type { ChoiceInput } from './fields';
import { readLive, type Search } from './lookup';

/** The invoice that the proposal follows. */
export async function findModel(
  { reader, terms }: Search,
  { originals, advances, final }: Relatives,
): Promise<Invoice | undefined> {
  const relative = final ?? originals[0] ?? advances[0]?.[0];
  if (relative) return relative;
  const latest = await reader.get(latestInvoices, partyKey(terms.side, terms.party));
  return latest && (await readLive(reader, [latest.id]))[0]?.document;
}

function categoryOf(terms: InvoiceTerms, model: Purchase | undefined): CostCategory {
  const [largest] = (model?.parts ?? []).toSorted((a, b) => magnitude(b.net) - magnitude(a.net));
  return largest?.category ?? (terms.party.kind === 'farmer' ? 'goods' : 'services');
}

/** GTU 1 to 10 mark goods. */
function revenueOf({ totals, gtu, margin }: InvoiceTerms, model: Invoice | undefined): ItemKind {
  const posted = new Set(
    model && isSale(model) ? model.effects.postings.map((one) => one.account) : [],
  );
  if (posted.has(ACCOUNTS.goodsSales)) return 'goods';
  if (posted.has(ACCOUNTS.serviceSales)) return 'service';
  const isOfGoods =
    totals.some(({ rate }) => rate === INTRA_EU_SUPPLY || rate === EXPORT) ||
    gtu.some((code) => code <= 'GTU_10') ||
    (margin !== null && margin !== 'travel');
  return isOfGoods ? 'goods' : 'service';
}

function deductionFor(
  { deduction: kind, deductionPercent }: ChoiceInput,
  company: Company,
  model: Purchase | undefined,
): Result<VatDeduction> {
  if (company.vatStatus !== 'active') return accept(deductionOf('none', '0'));
  if (kind === '') {
    const isLike = model !== undefined && model.procedure !== 'no-vat';
    return accept(isLike ? model.deduction : deductionOf('full', '0'));
  }
  return kind === 'partial' && deductionPercent === null
    ? refuse(fieldProblem('required'), 'deductionPercent')
    : accept(deductionOf(kind, deductionPercent ?? '0'));
}

interface Known {
  readonly terms: InvoiceTerms;
  readonly relatives: Relatives;
  readonly company: Company;
}

/** Without the till, nothing else could have booked a receipt's sale. */
function isAtTill(input: ChoiceInput, { terms, relatives, company }: Known): boolean {
  const [original] = relatives.originals;
  if (original) return original.effects.restatedRows !== undefined;
  return mayBeAtTill(terms) && (input.isAtTill ?? company.modules.includes('till'));
}

export function choose(
  input: ChoiceInput,
  known: Known,
  model: Invoice | undefined,
): Result<Choices> {
  const bought = model && isPurchase(model) ? model : undefined;
  // A correction deducts as its invoice did, even if the firm's VAT status has changed since.
  const [original] = earlierPurchases(known);
  const deduction = original
    ? accept(original.deduction)
    : deductionFor(input, known.company, bought);
  if (!deduction.ok) return deduction;
  return accept({
    category: input.category || categoryOf(known.terms, bought),
    deduction: deduction.value,
    revenue: input.revenue || revenueOf(known.terms, model),
    marginCost: input.marginCost,
    vatDate: input.vatDate,
    booksAdjustment: input.booksAdjustment,
    isAtTill: isAtTill(input, known),
  });
}
