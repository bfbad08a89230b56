/** What sets a document apart from the plain one of its kind, for titles, lists and filters. */
import { phrase, type Phrase } from '#shared/core/phrase';
import { isMargin } from '../sales/procedures';
import {
  DOCUMENT_KIND_NAMES,
  isPurchase,
  isSale,
  type BookDocument,
  type DocumentKind,
} from './document';

export const SALE_VARIANT_NAMES = {
  advance: phrase('Faktura zaliczkowa', 'Advance invoice'),
  final: phrase('Faktura końcowa', 'Final invoice'),
  simplified: phrase('Faktura uproszczona', 'Simplified invoice'),
  margin: phrase('Faktura marża', 'Margin invoice'),
  'intra-eu-supply': phrase('Faktura WDT', 'Intra-EU supply'),
  export: phrase('Faktura eksportowa', 'Export invoice'),
  'services-abroad': phrase('Usługi poza krajem', 'Services abroad'),
  'from-receipt': phrase('Faktura do paragonu', 'Invoice to a receipt'),
  'billed-by-buyer': phrase('Faktura od nabywcy', 'Invoice by the buyer'),
  imported: phrase('Faktura z innego programu', 'Invoice from another program'),
  discount: phrase('Korekta zbiorcza', 'Collective correction'),
} as const;

export const PURCHASE_VARIANT_NAMES = {
  'advance-paid': phrase('Zaliczka dla dostawcy', 'Advance to a supplier'),
  'no-vat': phrase('Wydatek bez VAT', 'Expense with no VAT'),
  'intra-eu-acquisition': phrase('Nabycie z UE', 'Intra-EU acquisition'),
  'services-import': phrase('Import usług', 'Import of services'),
  'customs-import': phrase('Import towarów', 'Customs import'),
  farmer: phrase('Faktura VAT RR', 'Farmer’s invoice'),
  'self-billed': phrase('Samofakturowanie', 'Self-billed invoice'),
  'paid-by-employee': phrase('Wydatek pracownika', 'Employee’s expense'),
} as const;

const VARIANT_NAMES = { ...SALE_VARIANT_NAMES, ...PURCHASE_VARIANT_NAMES };
export type Variant = keyof typeof VARIANT_NAMES;

export function variantOf(document: BookDocument): Variant | undefined {
  if (document.effects.restatedRows && document.kind !== 'voiding') return 'from-receipt';
  if (document.kind === 'sales-correction')
    return document.form === 'discount' && !document.rootId ? 'discount' : undefined;
  if (document.kind === 'sales-invoice' && isSale(document)) {
    const { form, procedure, buyerNumber } = document;
    if (document.eInvoice) return 'imported';
    if (form !== 'standard') return form;
    if (isMargin(procedure)) return 'margin';
    if (
      procedure === 'intra-eu-supply' ||
      procedure === 'export' ||
      procedure === 'services-abroad'
    )
      return procedure;
    return buyerNumber === '' ? undefined : 'billed-by-buyer';
  }
  if (document.kind !== 'purchase-invoice' || !isPurchase(document)) return undefined;
  if (document.isAdvance) return 'advance-paid';
  if (document.procedure !== 'domestic') return document.procedure;
  if (document.issuer) return 'self-billed';
  return document.employee ? 'paid-by-employee' : undefined;
}

export function nameOfKind({
  kind,
  variant,
}: {
  kind: DocumentKind;
  variant?: Variant | undefined;
}): Phrase {
  if (kind === 'sales-correction' && variant === 'from-receipt')
    return phrase('Korekta faktury do paragonu', 'Correction of an invoice to a receipt');
  return variant ? VARIANT_NAMES[variant] : DOCUMENT_KIND_NAMES[kind];
}
