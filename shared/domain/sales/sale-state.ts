import type { Amount } from '#shared/core/money';
import {
  differenceByRate,
  totalsByRate,
  type PricingRule,
  type RateTotal,
} from '../vat/calculator';
import { MARGIN } from '../vat/rates';
import { deductAdvances, leftOfOrder, splitAdvance, totalsOfParts } from './advances';
import type { AdvancePart, SaleHistory, SalesLine, SaleState } from './invoice';
import { isMargin, isOnMargin, type SaleProcedure } from './procedures';

/** What an advance invoice charges, and what the order's other advances already have. */
export interface AdvanceTerms {
  readonly amount: Amount;
  readonly others: readonly RateTotal[];
  /** The final invoices that have already billed a part of the order. */
  readonly finals?: readonly SaleHistory[];
}

interface StateTerms extends PricingRule {
  readonly procedure: SaleProcedure;
  readonly lines: readonly SalesLine[];
  readonly advance: AdvanceTerms | null;
  readonly availableAdvances: readonly AdvancePart[];
}

/** A margin invoice shows no rate and no VAT: the buyer must not learn the seller's margin. */
export function totalsOfLines(
  terms: Pick<StateTerms, 'procedure' | 'lines' | 'pricing' | 'vatMethod'>,
): RateTotal[] {
  if (!isMargin(terms.procedure)) return totalsByRate(terms.lines, terms);
  const shown = terms.lines.map((line) => ({
    rate: isOnMargin(line, terms.procedure) ? MARGIN : line.rate,
    value: line.value,
  }));
  return totalsByRate(shown, terms);
}

export function stateOf(terms: StateTerms): SaleState {
  const { lines, advance } = terms;
  const ofLines = totalsOfLines(terms);
  if (advance) {
    return {
      lines,
      deductions: [],
      wholeTotals: splitAdvance(
        advance.amount,
        leftOfOrder(ofLines, advance.others, advance.finals),
      ),
    };
  }
  const deductions = deductAdvances(ofLines, terms.availableAdvances);
  const wholeTotals =
    deductions.length > 0 ? differenceByRate(totalsOfParts(deductions), ofLines) : ofLines;
  return { lines, deductions, wholeTotals };
}
