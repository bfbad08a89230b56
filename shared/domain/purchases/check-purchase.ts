/** What a purchase must satisfy, as a flat run of named problems. Some are only warnings. */
import type { CalendarDate } from '#shared/core/dates';
import {
  formatMoney,
  HOME_CURRENCY,
  magnitude,
  subtract,
  type Amount,
  type Currency,
} from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { asWarning, at, defineProblems, problemIf, type Problem } from '#shared/core/result';
import type { Company } from '../company/company';
import { HOME_COUNTRY } from '../counterparties/countries';
import { saleProblem } from '../sales/problems';
import { fromNet, sumTotals } from '../vat/calculator';
import { carriesVat, DEPOSIT, EXEMPT } from '../vat/rates';
import { checkDates, doubtMovedTax } from './check-dates';
import { usualHomeVat } from './home-vat';
import { assessesAnything, isInvoicedNet, type UnissuedPurchase } from './purchase';

/** More than this between the typed VAT and the rate's own is likelier a slip than rounding. */
const ROUNDING_TOLERANCE = 10;
/** A supplier's exchange rate may be of another day or of the ECB, but is hardly further off. */
const RATE_TOLERANCE_PERCENT = 5;

const problem = defineProblems({
  'no-amounts': () => phrase('Wpisz kwoty z faktury.', 'Type the invoice’s amounts.'),
  'vat-at-untaxed-rate': () =>
    phrase('Przy tej stawce VAT musi wynosić 0.', 'At this rate the VAT must be 0.'),
  'negative-purchase': () =>
    phrase(
      'Kwota ujemna to korekta. Otwórz korygowaną fakturę i wybierz „Dodaj korektę”.',
      'A negative total is a correction. Open the invoice it corrects and choose “Add correction”.',
    ),
  'vat-differs-from-rate': (typed: Amount, expected: Amount, currency: Currency) =>
    phrase(
      `Wpisany VAT to ${formatMoney(typed, 'pl', currency)}, a ze stawki wynika ${formatMoney(expected, 'pl', currency)}.`,
      `The VAT typed is ${formatMoney(typed, 'en', currency)}, but the rate gives ${formatMoney(expected, 'en', currency)}.`,
    ),
  'home-vat-without-rate': () =>
    phrase(
      'VAT w złotych wpisuje się raz dla każdej stawki z faktury, przy której jest podatek.',
      'VAT in PLN is typed once for each of the invoice’s rates that carries tax.',
    ),
  'acquisition-needs-eu-supplier': () =>
    phrase(
      'Nabycie wewnątrzwspólnotowe wymaga dostawcy z innego kraju UE, z numerem VAT UE.',
      'An intra-EU acquisition needs a supplier in another EU country, with an EU VAT number.',
    ),
  'import-needs-foreign-supplier': () =>
    phrase('Import wymaga dostawcy spoza Polski.', 'An import needs a supplier outside Poland.'),
  'import-needs-declaration': () =>
    phrase('Wpisz numer zgłoszenia celnego.', 'Type the number of the customs declaration.'),
  'foreign-vat': () =>
    phrase(
      'Dostawca jest spoza Polski. Odliczyć można tylko polski VAT; zagraniczny zapisz jako wydatek bez VAT.',
      'The supplier is outside Poland. Only Polish VAT can be deducted; record foreign VAT as an expense with no VAT.',
    ),
  'farmer-needs-farmer': () =>
    phrase(
      'Fakturę VAT RR wystawia się kontrahentowi oznaczonemu jako rolnik ryczałtowy.',
      'A VAT RR invoice is for a counterparty marked as a flat-rate farmer.',
    ),
  'farmer-not-allowed': () =>
    phrase(
      'Fakturę VAT RR wystawia czynny podatnik VAT, w złotych, za dostarczone produkty, i sam ją opłaca.',
      'A VAT RR invoice is issued by an active VAT payer, in PLN, for produce delivered, and is paid by the firm itself.',
    ),
  'farmer-paid-in-cash': () =>
    phrase(
      'Zwrot podatku zapłacony rolnikowi gotówką nie podlega odliczeniu.',
      'A refund paid to a farmer in cash cannot be deducted.',
    ),
  'own-invoice-needs-lines': () =>
    phrase(
      'Faktura, którą wystawiasz, musi mieć pozycje.',
      'An invoice that you issue yourself must have lines.',
    ),
  'produce-needs-grade': () =>
    phrase(
      'Faktura VAT RR musi podawać klasę lub jakość produktu.',
      'A VAT RR invoice must give the class or quality of the produce.',
    ),
  'supplier-needs-address': () =>
    phrase(
      'Faktura musi zawierać adres dostawcy. Uzupełnij go w danych kontrahenta.',
      'The invoice must show the supplier’s address. Add it to the counterparty.',
    ),
  'advance-not-taxed': () =>
    phrase(
      'Zaliczka na towary z zagranicy nie podlega VAT. Zapisz samą wypłatę dla dostawcy.',
      'An advance on goods from abroad is not taxed. Record just the payment to the supplier.',
    ),
});

function checkAmounts(purchase: UnissuedPurchase): Problem[] {
  const { kind, lines, parts, totals, currency, settledAdvances, customs } = purchase;
  const isNegative =
    kind === 'purchase-invoice' &&
    sumTotals(totals.filter(({ rate }) => rate !== DEPOSIT)).gross < 0;
  if (lines.length > 0) return problemIf(isNegative, 'lines', () => problem('negative-purchase'));
  // A delivery that advances have paid in full, or a correction of the duty alone, has no amounts.
  const isEmpty =
    parts.every(({ net, vat }) => net === 0 && vat === 0) &&
    settledAdvances.length === 0 &&
    purchase.homeVat.every(({ vat }) => vat === 0) &&
    !(parts.length > 0 && assessesAnything(customs));
  const ofParts = parts.flatMap(({ rate, net, vat }, index) => {
    const expected = isInvoicedNet(purchase.procedure) ? vat : fromNet(net, rate).vat;
    if (vat !== 0 && !carriesVat(rate))
      return [at(`parts.${index}.vat`, problem('vat-at-untaxed-rate'))];
    const differs = magnitude(subtract(vat, expected)) > ROUNDING_TOLERANCE;
    return problemIf(differs, `parts.${index}.vat`, () =>
      asWarning(problem('vat-differs-from-rate', vat, expected, currency)),
    );
  });
  return [
    ...ofParts,
    ...problemIf(isEmpty, 'parts', () => problem('no-amounts')),
    ...problemIf(isNegative, 'parts', () => problem('negative-purchase')),
  ];
}

function checkHomeVat(purchase: UnissuedPurchase): Problem[] {
  const { homeVat, totals } = purchase;
  return homeVat.flatMap(({ rate, vat }, index) => {
    const field = `homeVat.${index}.vat`;
    const isFirst = homeVat.findIndex((one) => one.rate === rate) === index;
    if (!isFirst || !carriesVat(rate) || !totals.some((total) => total.rate === rate))
      return [at(field, problem('home-vat-without-rate'))];
    const expected = usualHomeVat(purchase, rate);
    const gap = magnitude(subtract(vat, expected));
    const isFar =
      gap > ROUNDING_TOLERANCE && gap * 100 > magnitude(expected) * RATE_TOLERANCE_PERCENT;
    return problemIf(isFar, field, () =>
      asWarning(problem('vat-differs-from-rate', vat, expected, HOME_CURRENCY)),
    );
  });
}

function checkProcedure(purchase: UnissuedPurchase, company: Company): Problem[] {
  const { procedure, party, customs, isAdvance, deduction } = purchase;
  const isAtHome = party.country === HOME_COUNTRY;
  const isImport = procedure === 'services-import' || procedure === 'customs-import';
  const isGoodsFromAbroad = procedure === 'intra-eu-acquisition' || procedure === 'customs-import';
  const needsDeclaration =
    procedure === 'customs-import' &&
    (purchase.kind === 'purchase-invoice' || assessesAnything(customs));
  const deductsInvoicedVat = sumTotals(purchase.totals).vat !== 0 && deduction.kind !== 'none';
  const problems = [
    ...problemIf(
      procedure === 'intra-eu-acquisition' && (party.kind !== 'eu' || party.taxId === ''),
      'counterpartyId',
      () => problem('acquisition-needs-eu-supplier'),
    ),
    ...problemIf(isImport && isAtHome, 'counterpartyId', () =>
      problem('import-needs-foreign-supplier'),
    ),
    ...problemIf(needsDeclaration && !customs?.number, 'customs.number', () =>
      problem('import-needs-declaration'),
    ),
    ...problemIf(isAdvance && isGoodsFromAbroad, 'isAdvance', () => problem('advance-not-taxed')),
    ...problemIf(
      !isAtHome && deductsInvoicedVat && purchase.kind === 'purchase-invoice',
      'counterpartyId',
      () => asWarning(problem('foreign-vat')),
    ),
  ];
  if (procedure !== 'farmer') return problems;
  const isAllowed =
    (company.vatStatus === 'active' || purchase.kind === 'purchase-correction') &&
    purchase.currency === HOME_CURRENCY &&
    !isAdvance &&
    !purchase.employee;
  return [
    ...problemIf(party.kind !== 'farmer', 'counterpartyId', () => problem('farmer-needs-farmer')),
    ...problemIf(!isAllowed, 'procedure', () => problem('farmer-not-allowed')),
    ...problemIf(purchase.paymentMethod === 'cash', 'paymentMethod', () =>
      asWarning(problem('farmer-paid-in-cash')),
    ),
  ];
}

/** An invoice that the firm issues itself must hold all that any invoice does. */
function checkOwnInvoice({ issuer, party, lines, exemptionBasis }: UnissuedPurchase): Problem[] {
  if (!issuer) return [];
  const lacksBasis = exemptionBasis === '' && lines.some(({ rate }) => rate === EXEMPT);
  return [
    ...problemIf(lines.length === 0, 'lines', () => problem('own-invoice-needs-lines')),
    ...problemIf(party.city === '', 'counterpartyId', () => problem('supplier-needs-address')),
    ...problemIf(lacksBasis, 'exemptionBasis', () => saleProblem('exemption-needs-basis')),
  ];
}

/** VAT Act, art. 116 ust. 2 pkt 5. A service has no grade. */
function checkGrades({ procedure, kind, lines }: UnissuedPurchase): Problem[] {
  if (procedure !== 'farmer' || kind !== 'purchase-invoice') return [];
  return lines.flatMap(({ category, grade, rate }, index) =>
    problemIf(category !== 'services' && rate !== DEPOSIT && !grade, `lines.${index}.grade`, () =>
      problem('produce-needs-grade'),
    ),
  );
}

/** For a correction, `corrected` is its invoice. */
export function checkPurchase(
  purchase: UnissuedPurchase,
  company: Company,
  today: CalendarDate,
  corrected?: UnissuedPurchase,
): Problem[] {
  return [
    ...checkAmounts(purchase),
    ...checkHomeVat(purchase),
    ...checkProcedure(purchase, company),
    ...checkOwnInvoice(purchase),
    ...checkGrades(purchase),
    ...checkDates(purchase, company, today),
    ...doubtMovedTax(purchase, company, corrected),
  ];
}
