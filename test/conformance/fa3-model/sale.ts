/** An FA(3) sample as a sales document, built by the rules that issue one. Totals are never copied. */
import { Decimal } from '#shared/core/decimal';
import { add, amountToText, magnitude, ZERO } from '#shared/core/money';
import type { Company } from '#shared/domain/company/company';
import type { Citation } from '#shared/domain/documents/base';
import { draftCorrection } from '#shared/domain/sales/correction';
import { draftDiscount } from '#shared/domain/sales/discount';
import { draftInvoice, type InvoiceTerms } from '#shared/domain/sales/draft-invoice';
import { latestOf } from '#shared/domain/sales/invoice';
import type {
  SaleHistory,
  SalesDocument,
  SalesLineTerms,
  UnissuedSale,
} from '#shared/domain/sales/invoice';
import { issueSale } from '#shared/domain/sales/issue';
import { isMargin, type SaleProcedure } from '#shared/domain/sales/procedures';
import { sumTotals } from '#shared/domain/vat/calculator';
import type { Element } from './element';
import {
  addressOf,
  BLANK_LINE,
  DEPOSIT_CHARGE,
  extrasOf,
  lineOf,
  METHODS,
  named,
  partyOf,
} from './parts';

function companyOf(root: Element): Company {
  const seller = root.one('Podmiot1')!;
  const register = (name: string) => root.text(`Stopka/Rejestry/${name}`) ?? '';
  return {
    ...addressOf(seller.one('Adres')),
    name: seller.text('DaneIdentyfikacyjne/Nazwa')!,
    nip: seller.text('DaneIdentyfikacyjne/NIP')!,
    email: seller.text('DaneKontaktowe/Email') ?? '',
    phone: seller.text('DaneKontaktowe/Telefon') ?? '',
    invoiceFooter: root.text('Stopka/Informacje/StopkaFaktury') ?? '',
    krs: register('KRS'),
    regon: register('REGON'),
    bdo: register('BDO'),
    vatStatus: 'active',
    cashMethod: false,
    logo: null,
  } as Company;
}

function procedureOf(fa: Element): SaleProcedure {
  if (fa.take('Adnotacje/PMarzy/P_PMarzy_2')) return 'margin-travel';
  if (fa.take('Adnotacje/PMarzy/P_PMarzy_3_1')) return 'margin-used-goods';
  if (fa.one('P_13_6_2')) return 'intra-eu-supply';
  return fa.one('P_13_6_3') ? 'export' : 'domestic';
}

export function rowsOf(fa: Element, state: 'before' | 'after') {
  const suffix = fa.one('Zamowienie') ? ('Z' as const) : ('' as const);
  const rows = fa
    .all(suffix ? 'Zamowienie/ZamowienieWiersz' : 'FaWiersz')
    .filter((row) => (row.take(`StanPrzed${suffix}`) === '1') === (state === 'before'));
  return { suffix, rows };
}

function linesOf(fa: Element, state: 'before' | 'after'): SalesLineTerms[] {
  const { suffix, rows } = rowsOf(fa, state);
  return rows.map((row) => lineOf(row, suffix, isMargin(procedureOf(fa))));
}

function termsOf(root: Element): InvoiceTerms {
  const fa = root.one('Fa')!;
  const issueDate = fa.text('P_1')!;
  const simplified = fa.take('RodzajFaktury') === 'UPR';
  const currency = fa.text('KodWaluty')!;
  const lines = linesOf(fa, 'after');
  const deposits = fa
    .all('Rozliczenie/Obciazenia')
    .filter((charge) => DEPOSIT_CHARGE.test(charge.take('Powod')!))
    .map((charge) => ({
      ...BLANK_LINE,
      name: charge.take('Powod')!,
      price: charge.decimal('Kwota')!,
      rate: 'deposit',
    }));
  // A sample at 0% states no rate, and none of its figures depends on one.
  const rate = { value: '4', date: null, table: '' };
  return {
    kind: 'sales-invoice',
    procedure: procedureOf(fa),
    simplified,
    party: partyOf(root.one('Podmiot2')!),
    recipient: null,
    payer: null,
    buyerNumber: '',
    proForma: null,
    issueDate,
    saleDate: fa.text('P_6') ?? fa.text('OkresFa/P_6_Do') ?? issueDate,
    periodStart: fa.text('OkresFa/P_6_Od') ?? null,
    vatDate: null,
    dueDate: fa.text('Platnosc/TerminPlatnosci/Termin') ?? issueDate,
    currency,
    exchange: currency === 'PLN' ? null : { vat: rate, incomeTax: rate },
    pricing: simplified ? 'gross' : 'net',
    vatMethod: 'total',
    paymentMethod: named(METHODS, fa.take('Platnosc/FormaPlatnosci') ?? '6'),
    bankAccount: null,
    paidNow: false,
    cashMethod: fa.take('Adnotacje/P_16') === '1',
    splitPayment: fa.take('Adnotacje/P_18A') === '1',
    exemptionBasis: fa.text('Adnotacje/Zwolnienie/P_19A') ?? '',
    orderNumber: '',
    notes: '',
    extras: extrasOf(root),
    // A simplified invoice gives only its gross, which is then its one line's price.
    lines: [
      ...lines.map((line) => (simplified ? { ...line, price: fa.decimal('P_15')! } : line)),
      ...deposits,
    ],
    advance: fa.take('RodzajFaktury') === 'ZAL' ? { amount: fa.amount('P_15')!, others: [] } : null,
    earlierAdvances: [],
    availableAdvances: [],
  };
}

function issued<Sale extends UnissuedSale>(
  number: string,
  sale: Sale,
  history: SaleHistory | null = null,
) {
  return issueSale(
    { id: number, number, numbering: { seriesId: '', period: '', counter: 0 } },
    sale,
    history,
  );
}

function citationsOf(fa: Element): Citation[] {
  return fa.all('DaneFaKorygowanej').map((cited) => {
    const [number, ksefNumber] = [
      cited.text('NrFaKorygowanej')!,
      cited.text('NrKSeFFaKorygowanej'),
    ];
    cited.follows('NrKSeF', ksefNumber && '1');
    return { id: number, number, issueDate: cited.text('DataWystFaKorygowanej')!, ksefNumber };
  });
}

function discountOf(fa: Element, terms: InvoiceTerms, company: Company) {
  const invoice = issued(
    'earlier',
    draftInvoice({ ...terms, lines: [{ ...BLANK_LINE, price: '100000' }] }, company),
  );
  const size = { amount: magnitude(fa.amount('P_15')!) };
  const discount = draftDiscount(
    {
      ...terms,
      size,
      reason: fa.text('PrzyczynaKorekty')!,
      pricing: 'gross',
      sales: [{ invoice, corrections: [] }],
    },
    company,
  );
  // A sample may name the goods that its discount is for.
  const [goods] = terms.lines;
  const lines = discount.lines.map((line) =>
    goods
      ? {
          ...line,
          name: goods.name,
          unit: goods.unit,
          details: goods.details,
          quantity: `-${goods.quantity}`,
          price: new Decimal(line.price).div(goods.quantity).toFixed(),
        }
      : line,
  );
  return { ...discount, lines, extras: terms.extras };
}

function correctionOf(fa: Element, terms: InvoiceTerms, company: Company, history: SaleHistory) {
  const latest = latestOf(history);
  const isDifference = linesOf(fa, 'before').length === 0;
  const lines = latest.lines.map((old, index) => {
    const line = terms.lines[index];
    if (!line) return old;
    return isDifference
      ? { ...line, price: amountToText(add(old.value, fa.amount('FaWiersz/P_9A')!)) }
      : line;
  });
  const paid = add(fa.amount('P_15ZK') ?? ZERO, fa.amount('P_15')!);
  const timing = fa.take('TypKorekty');
  return draftCorrection(
    {
      ...terms,
      lines,
      saleDate: fa.take('P_6') ?? null,
      reason: fa.text('PrzyczynaKorekty')!,
      cause: timing === '1' ? 'mistake' : 'later-event',
      // "Another date", which the sample does not give.
      vatDate: timing === '3' ? terms.issueDate : null,
      advance: latest.form === 'advance' ? { amount: paid, others: [] } : null,
    },
    history,
    company,
  );
}

/** `earlier` is the sale that the sample corrects, or the advance that it settles. */
export function saleOf(root: Element, earlier: SaleHistory | null): SalesDocument {
  const fa = root.one('Fa')!;
  const [company, terms, number] = [companyOf(root), termsOf(root), fa.text('P_2')!];
  const ksefNumber = fa.text('FakturaZaliczkowa/NrKSeFFaZaliczkowej');
  const advance = { id: 'advance', number: '', issueDate: terms.issueDate, ksefNumber };
  if (!fa.take('RodzajFaktury')!.startsWith('KOR')) {
    const totals = earlier ? latestOf(earlier).wholeTotals : [];
    const availableAdvances = earlier ? [{ advance, totals, booked: sumTotals(totals).net }] : [];
    return issued(number, draftInvoice({ ...terms, availableAdvances }, company));
  }
  const corrects = citationsOf(fa);
  if (!earlier) {
    fa.follows('TypKorekty', '2');
    return issued(number, { ...discountOf(fa, terms, company), corrects });
  }
  const correction = correctionOf(fa, terms, company, earlier);
  const deductions = correction.deductions.map((part) => ({ ...part, advance }));
  return issued(number, { ...correction, corrects, deductions }, earlier);
}
