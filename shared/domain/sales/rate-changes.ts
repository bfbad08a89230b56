/** A correction may move a sale to or from a 0% rate, as its proof comes or fails to come. */
import { formatDate, type CalendarDate } from '#shared/core/dates';
import { phrase } from '#shared/core/phrase';
import { asWarning, defineProblems, problemIf, type Problem } from '#shared/core/result';
import { HOME_COUNTRY } from '../counterparties/countries';
import { OTHER_EU_COUNTRIES } from '../counterparties/identifiers';
import {
  carriesVat,
  EU_SERVICES,
  EXPORT,
  INTRA_EU_SUPPLY,
  isPercentage,
  type RateCode,
} from '../vat/rates';
import type { UnissuedCorrection, UnissuedSale } from './invoice';
import { saleProblem } from './problems';
import { isMargin, rateOfProcedure } from './procedures';

const problem = defineProblems({
  'becomes-intra-eu': (date: CalendarDate) =>
    phrase(
      `Stawka 0% WDT wymaga dowodu dostawy do innego kraju UE i należy do okresu samej dostawy, także w informacji podsumowującej. Ta korekta trafi do rejestru z datą ${formatDate(date)}. Jeśli to inny okres, wpisz datę w rejestrze VAT.`,
      `The intra-EU 0% rate needs proof of delivery to another EU country, and belongs to the period of the supply itself, in the EU summary too. This correction enters the register on ${formatDate(date)}. If that is another period, type the VAT register date.`,
    ),
  'loses-zero-rate': (date: CalendarDate) =>
    phrase(
      `Ta korekta zamienia WDT lub eksport na sprzedaż z polskim VAT, który obciąży nabywcę i trafi do rejestru z datą ${formatDate(date)}. Sprawdź ten okres, a przy WDT także informację podsumowującą.`,
      `This correction turns an intra-EU supply or an export into a sale with Polish VAT, which is charged to the buyer and enters the register on ${formatDate(date)}. Check that period and, for an intra-EU supply, the EU summary.`,
    ),
});

/** The rates outside the table of rates that the corrections of this invoice may use. */
export function specialRatesFor({ procedure, party, form, lines }: UnissuedSale): RateCode[] {
  const own = rateOfProcedure(procedure, party);
  if (own) return [own];
  const isTaxed = !isMargin(procedure) && lines.some(({ rate }) => isPercentage(rate));
  if (!isTaxed || party.country === HOME_COUNTRY) return [];
  if (party.kind !== 'eu' || party.taxId === '') return [EXPORT];
  // An advance on an intra-EU supply is not invoiced at all.
  return form === 'advance' ? [EXPORT, EU_SERVICES] : [INTRA_EU_SUPPLY, EXPORT, EU_SERVICES];
}

export function doubtRateChanges(correction: UnissuedCorrection): Problem[] {
  const { lines, linesBefore, totals, party, vatDate } = correction;
  const becomes = (code: RateCode): boolean =>
    lines.some(({ rate }) => rate === code) && !linesBefore.some(({ rate }) => rate === code);
  const isAtZero = (rate: RateCode): boolean => rate === INTRA_EU_SUPPLY || rate === EXPORT;
  const losesZero =
    totals.some(({ rate, net }) => carriesVat(rate) && net > 0) &&
    totals.some(({ rate, net }) => isAtZero(rate) && net < 0);
  return [
    ...problemIf(becomes(INTRA_EU_SUPPLY), 'vatDate', () => problem('becomes-intra-eu', vatDate)),
    ...problemIf(becomes(EXPORT) && OTHER_EU_COUNTRIES.includes(party.country), 'lines', () =>
      saleProblem('export-inside-eu'),
    ),
    ...problemIf(losesZero, 'lines', () => problem('loses-zero-rate', vatDate)),
  ].map(asWarning);
}
