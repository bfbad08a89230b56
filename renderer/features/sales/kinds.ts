/** Every document that the sales pages can start, by what the firm may issue. */
import type { TFunction } from 'i18next';
import type { Company } from '#shared/domain/company/company';
import { SALE_PROCEDURES, type SaleProcedure } from '#shared/domain/sales/procedures';
import { paths } from '../../app/paths';

/** What the invoice form can make. How it is taxed, and in what currency, is chosen apart. */
export const INVOICE_TYPES = [
  'invoice',
  'advance',
  'final',
  'simplified',
  'billed-by-buyer',
  'pro-forma',
] as const;
export const NOTE_TYPES = ['debit-note', 'credit-note'] as const;
export type SaleType = (typeof INVOICE_TYPES)[number] | (typeof NOTE_TYPES)[number];

export function proceduresOf({ vatStatus }: Company): readonly SaleProcedure[] {
  return vatStatus === 'active' ? SALE_PROCEDURES : ['domestic', 'services-abroad'];
}

const STARTS = {
  advance: paths.form('invoice', { type: 'advance' }),
  final: paths.form('invoice', { type: 'final' }),
  simplified: paths.form('invoice', { type: 'simplified' }),
  margin: paths.form('invoice', { procedure: 'margin-used-goods' }),
  'billed-by-buyer': paths.form('invoice', { type: 'billed-by-buyer' }),
  discount: paths.form('discount'),
  currency: paths.form('invoice', { currency: 'EUR' }),
  'intra-eu-supply': paths.form('invoice', { procedure: 'intra-eu-supply', currency: 'EUR' }),
  export: paths.form('invoice', { procedure: 'export', currency: 'EUR' }),
  'services-abroad': paths.form('invoice', { procedure: 'services-abroad', currency: 'EUR' }),
  'pro-forma': paths.form('invoice', { type: 'pro-forma' }),
  'debit-note': paths.form('note', { type: 'debit-note' }),
  'credit-note': paths.form('note', { type: 'credit-note' }),
  'own-use': paths.form('ownUse'),
};
export type SalesKind = keyof typeof STARTS;

const GROUPS = {
  home: ['advance', 'final', 'simplified', 'margin', 'billed-by-buyer', 'discount'],
  abroad: ['currency', 'intra-eu-supply', 'export', 'services-abroad'],
  other: ['pro-forma', 'debit-note', 'credit-note', 'own-use'],
} as const satisfies Record<string, readonly SalesKind[]>;
export type KindGroup = keyof typeof GROUPS;
export const KIND_GROUPS: readonly KindGroup[] = ['home', 'abroad', 'other'];

const FOR_VAT_PAYERS = new Set<SalesKind>(['margin', 'intra-eu-supply', 'export', 'own-use']);

export function salesKindsOf(
  group: KindGroup,
  company: Company,
  t: TFunction,
): { label: string; path: string }[] {
  const kinds: readonly SalesKind[] = GROUPS[group];
  return kinds
    .filter((kind) => company.vatStatus === 'active' || !FOR_VAT_PAYERS.has(kind))
    .map((kind) => ({ label: t(`sales.kinds.${kind}`), path: STARTS[kind] }));
}
