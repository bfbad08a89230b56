import type { CalendarDate } from '#shared/core/dates';
import { phrase } from '#shared/core/phrase';
import { asWarning, at, defineProblems, problemIf, type Problem } from '#shared/core/result';
import type { Company } from '../company/company';
import { dateProblem, doubtDate } from '../documents/dates';
import { differenceByRate, type RateTotal } from '../vat/calculator';
import { isPercentage } from '../vat/rates';
import { mergeParts } from './advances';
import {
  checkAdvance,
  checkRatesOfFirm,
  checkSale,
  checkSimplifiedLimit,
  doubtAdvancesLeft,
  doubtFiledPeriod,
} from './check-sale';
import { goesBothWays, isLineChanged, type CorrectionTerms } from './correction';
import { lastingExtras } from './extras';
import { latestOf, type SaleHistory, type SalesDocument, type UnissuedCorrection } from './invoice';
import { isBookedAlike, movesDates } from './placement';
import { saleProblem } from './problems';
import { doubtRateChanges } from './rate-changes';

const problem = defineProblems({
  'correction-changes-nothing': () =>
    phrase(
      'Korekta niczego nie zmienia. Popraw ilość, cenę, stawkę albo nazwę.',
      'The correction changes nothing. Change a quantity, price, rate or name.',
    ),
  'correction-drops-line': () =>
    phrase(
      'Pozycji nie usuwa się z faktury. Zmień jej ilość na 0.',
      'A line is not removed from an invoice. Change its quantity to 0.',
    ),
  'date-cannot-move': () =>
    phrase(
      'Datę sprzedaży poprawia się osobną korektą, bez zmiany kwot, i tylko na fakturze w złotych, która nie jest zaliczkowa ani zbiorcza. W walucie zmień ilość pozycji na 0 i dodaj ją z właściwą datą i kursem.',
      'The date of sale is put right by a correction of its own that changes no amount, and only on an invoice in PLN that is not for an advance or a discount. In a currency, set the line’s quantity to 0 and add it again with the right date and rate.',
    ),
  'correction-changes-buyer': () =>
    phrase(
      'Korektą nie zmienia się NIP nabywcy. Skoryguj fakturę do zera i wystaw nową.',
      'A correction cannot change the buyer’s tax number. Correct to zero and issue a new invoice.',
    ),
});

/** The exchange rate, an advance's receipt and a discount's period all hang on the date. */
function canMove({ form, exchange, lines, linesBefore }: UnissuedCorrection): boolean {
  // Equal totals are not enough: a margin, or the split of goods and services, may still differ.
  const keepsAmounts = lines.every((line, index) => isBookedAlike(line, linesBefore[index]));
  return form !== 'advance' && form !== 'discount' && exchange === null && keepsAmounts;
}

function changesNothing(correction: UnissuedCorrection, latest: SalesDocument): boolean {
  const changesLines = correction.lines.some((line, index) =>
    isLineChanged(latest.lines[index], line),
  );
  return (
    !changesLines &&
    !correction.partyBefore &&
    !correction.saleDateBefore &&
    correction.totals.length === 0 &&
    JSON.stringify(correction.extras) === JSON.stringify(lastingExtras(latest.extras)) &&
    correction.exemptionBasis === latest.exemptionBasis
  );
}

export interface CorrectionSetting {
  readonly history: SaleHistory;
  readonly company: Company;
  readonly today: CalendarDate;
  /** For an advance invoice, what final invoices have already taken from it. */
  readonly deducted: readonly RateTotal[];
}

export function checkCorrection(
  correction: UnissuedCorrection,
  { advance }: CorrectionTerms,
  { history, company, today, deducted }: CorrectionSetting,
): Problem[] {
  const latest = latestOf(history);
  const { issueDate, lines, party, wholeTotals } = correction;
  // A sale made while the firm was still a VAT payer keeps its VAT.
  const wasTaxed = [history.invoice, latest].some((sale) =>
    sale.lines.some(({ rate }) => isPercentage(rate)),
  );
  const isOverdrawn =
    advance !== null && differenceByRate(deducted, wholeTotals).some(({ gross }) => gross < 0);
  const isMove = lines.length >= latest.lines.length && movesDates(correction);
  const moved = latest.lines.findIndex(
    (line, index) => line.delivery?.date !== lines[index]?.delivery?.date,
  );
  const movedField = correction.saleDateBefore ? 'saleDate' : `lines.${moved}.delivery.date`;
  const problems = [
    ...checkSale(correction, company),
    ...(wasTaxed ? [] : checkRatesOfFirm(lines, company)),
    ...problemIf(issueDate < latest.issueDate, 'issueDate', () =>
      dateProblem('correction-before-original', latest.issueDate),
    ),
    ...problemIf(isMove && !canMove(correction), movedField, () => problem('date-cannot-move')),
    ...problemIf((correction.periodStart ?? '') > correction.saleDate, 'saleDate', () =>
      saleProblem('period-ends-before-start'),
    ),
    ...(correction.form === 'simplified' ? checkSimplifiedLimit(correction, 'lines') : []),
    ...(advance ? checkAdvance(correction, advance) : []),
    ...problemIf(isOverdrawn, 'advanceAmount', () => saleProblem('advance-already-deducted')),
  ];
  if (problems.length > 0) return problems;
  if (lines.length < latest.lines.length) return [at('lines', problem('correction-drops-line'))];
  if (party.taxId !== latest.party.taxId)
    return [at('refreshBuyer', problem('correction-changes-buyer'))];
  if (changesNothing(correction, latest))
    return [at('lines', problem('correction-changes-nothing'))];
  const advances = mergeParts([...latest.deductions, ...(history.advancesLeft ?? [])]);
  return [
    ...doubtDate('issueDate', issueDate, company.startDate, today),
    ...doubtFiledPeriod(correction, correction.vatDate, company, today),
    ...(goesBothWays(wholeTotals) && !goesBothWays(latest.wholeTotals)
      ? correction.deductions.map((part) =>
          asWarning(at('lines', saleProblem('advance-rerated', part.advance.number))),
        )
      : []),
    ...doubtRateChanges(correction),
    ...(correction.totals.length > 0 ? doubtAdvancesLeft(correction, advances, 'lines') : []),
  ];
}
