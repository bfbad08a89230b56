/** The correction form's values: where they start, and the correction that they make so far. */
import type { Setup } from '#shared/books/company/queries';
import { pick } from '#shared/core/collections';
import { addDays, formatDate, laterOf, parseDate } from '#shared/core/dates';
import type { Language } from '#shared/core/phrase';
import type { Party } from '#shared/domain/counterparties/counterparty';
import { draftCorrection } from '#shared/domain/sales/correction';
import { lastingExtras } from '#shared/domain/sales/extras';
import {
  latestOf,
  type CorrectionCause,
  type SaleHistory,
  type UnissuedCorrection,
} from '#shared/domain/sales/invoice';
import { sumTotals } from '#shared/domain/vat/calculator';
import type { Connection } from '../../app/books/connection';
import { readAmount, typedAmount } from '../../components/form/typed';
import { extrasValuesOf, openExtras, readExtras, type ExtrasValues } from './extras/values';
import { readSalesLine, salesLineValuesOf, type SalesLineValues } from './sales-values';

export interface CorrectionValues extends ExtrasValues {
  correctedId: string;
  seriesId: string;
  issueDate: string;
  dueDate: string;
  reason: string;
  /** Empty until chosen: it decides the VAT period, so it is never assumed. */
  cause: CorrectionCause | '';
  saleDate: string;
  vatDate: string;
  buyerNumber: string;
  advanceAmount: string;
  refreshBuyer: boolean;
  exemptionBasis: string;
  notes: string;
  lines: SalesLineValues[];
}

/** Starts from the sale's latest state, whichever of its documents the address names. */
export async function startCorrection(
  parameters: URLSearchParams,
  books: Connection,
  { company, today }: Setup,
  language: Language,
): Promise<CorrectionValues | null> {
  const history = await books.query('saleHistory', { id: parameters.get('corrects') ?? '' });
  if (!history) return null;
  const latest = history.corrections.at(-1) ?? history.invoice;
  const buyer = await books.query('counterparty', { id: latest.party.id });
  const issueDate = laterOf(today, latest.issueDate);
  return {
    correctedId: latest.id,
    seriesId: '',
    issueDate: formatDate(issueDate),
    dueDate: formatDate(addDays(issueDate, buyer?.value.paymentDays ?? company.paymentDays)),
    reason: '',
    cause: '',
    saleDate: formatDate(latest.saleDate),
    vatDate: '',
    buyerNumber: '',
    advanceAmount:
      latest.form === 'advance' ? typedAmount(sumTotals(latest.wholeTotals).gross, language) : '',
    refreshBuyer: false,
    exemptionBasis: latest.exemptionBasis,
    notes: '',
    ...extrasValuesOf(lastingExtras(latest.extras), language),
    lines: latest.lines.map((line) => salesLineValuesOf(line, language)),
  };
}

export function sketchCorrection(
  values: CorrectionValues,
  history: SaleHistory,
  { company, today }: Setup,
  buyerNow: Party | undefined,
  order: readonly SaleHistory[],
): UnissuedCorrection {
  const latest = latestOf(history);
  const issueDate = parseDate(values.issueDate) ?? today;
  const advance = {
    amount: readAmount(values.advanceAmount) ?? sumTotals(latest.wholeTotals).gross,
    others: order
      .filter(({ invoice }) => invoice.id !== history.invoice.id)
      .flatMap((other) => latestOf(other).wholeTotals),
  };
  const terms = {
    ...pick(values, ['reason', 'buyerNumber', 'exemptionBasis', 'notes']),
    cause: values.cause || 'later-event',
    extras: readExtras(openExtras(values, false)) ?? {},
    issueDate,
    dueDate: parseDate(values.dueDate) ?? issueDate,
    saleDate: parseDate(values.saleDate),
    vatDate: parseDate(values.vatDate),
    advance: latest.form === 'advance' ? advance : null,
    party: (values.refreshBuyer && buyerNow) || null,
    // A line that is being retyped counts as it was, so the others keep their places.
    lines: values.lines.flatMap((line, index) => readSalesLine(line) ?? latest.lines[index] ?? []),
  };
  return draftCorrection(terms, history, company);
}
