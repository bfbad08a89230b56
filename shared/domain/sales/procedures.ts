/** How a sale is taxed, and what form its invoice takes. The two are independent. */
import { phrase, type Phrase } from '#shared/core/phrase';
import type { Party } from '../counterparties/counterparty';
import {
  DEPOSIT,
  EU_SERVICES,
  EXPORT,
  INTRA_EU_SUPPLY,
  OUT_OF_SCOPE,
  type RateCode,
} from '../vat/rates';

export const SALE_PROCEDURES = [
  'domestic',
  'intra-eu-supply',
  'export',
  'services-abroad',
  'margin-used-goods',
  'margin-art',
  'margin-collectibles',
  'margin-travel',
] as const;
export type SaleProcedure = (typeof SALE_PROCEDURES)[number];

export const SALE_PROCEDURE_NAMES: Readonly<Record<SaleProcedure, Phrase>> = {
  domestic: phrase('Sprzedaż krajowa', 'Domestic sale'),
  'intra-eu-supply': phrase('Dostawa do UE (WDT)', 'Intra-EU supply'),
  export: phrase('Eksport towarów', 'Export of goods'),
  'services-abroad': phrase('Usługi poza krajem', 'Services taxed abroad'),
  'margin-used-goods': phrase('Marża: towary używane', 'Margin: used goods'),
  'margin-art': phrase('Marża: dzieła sztuki', 'Margin: works of art'),
  'margin-collectibles': phrase('Marża: antyki i kolekcje', 'Margin: antiques and collectibles'),
  'margin-travel': phrase('Marża: turystyka', 'Margin: travel'),
};

/** A correction has the form of what it corrects. A `discount` is one over many invoices. */
export type SaleForm = 'standard' | 'simplified' | 'advance' | 'final' | 'discount';

export function isMargin(
  procedure: SaleProcedure,
): procedure is Extract<SaleProcedure, `margin-${string}`> {
  return procedure.startsWith('margin-');
}

export function isOnMargin(
  { rate, ownSupply }: { readonly rate: RateCode; readonly ownSupply?: boolean | undefined },
  procedure: SaleProcedure,
): boolean {
  return isMargin(procedure) && rate !== DEPOSIT && !ownSupply;
}

/** The rate of every line under the procedure, or null if each line has its own. */
export function rateOfProcedure(
  procedure: SaleProcedure,
  buyer: Pick<Party, 'kind' | 'taxId'>,
): RateCode | null {
  if (procedure === 'intra-eu-supply') return INTRA_EU_SUPPLY;
  if (procedure === 'export') return EXPORT;
  if (procedure !== 'services-abroad') return null;
  // Services for an EU taxpayer (art. 28b) are also reported in the EU summary.
  return buyer.kind === 'eu' && buyer.taxId !== '' ? EU_SERVICES : OUT_OF_SCOPE;
}
