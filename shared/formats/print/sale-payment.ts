/** What a sale's print says about money: how much, by when and to which account. */
import { HOME_CURRENCY, magnitude, negate, subtract, ZERO, type Amount } from '#shared/core/money';
import { formatIban } from '#shared/domain/counterparties/identifiers';
import { askedOf, leftToPay, paidOf, scheduleOf } from '#shared/domain/sales/amounts-due';
import type { NamedAccount, PaymentTerm } from '#shared/domain/sales/extras';
import type { PrintedBankAccount, UnissuedSale } from '#shared/domain/sales/invoice';
import { sumTotals } from '#shared/domain/vat/calculator';
import type { DocumentPrint, PrintField } from './model';
import { isAbroad } from './parties';
import { fields, grandTotal, type GrandTotal } from './parts';
import { transferCode } from './transfer-code';
import type { Word, Wording } from './wording';

/** How the amount to pay comes from the invoice's own. */
export function adjustmentSubtotals(sale: UnissuedSale, { word, money }: Wording): PrintField[] {
  const { charges = [], credits = [] } = sale.extras ?? {};
  if (charges.length + credits.length === 0) return [];
  return [
    { reason: word('invoiceAmount'), amount: sumTotals(sale.totals).gross },
    ...charges,
    ...credits.map(({ reason, amount }) => ({ reason, amount: negate(amount) })),
  ].map(({ reason, amount }) => ({ label: reason, value: money(amount, sale.currency) }));
}

/** What a reduction gives back in money, after lowering what was still unpaid. */
function refundOf(sale: UnissuedSale): Amount {
  const offset = sale.kind === 'sales-correction' ? sale.offsetAtIssue : ZERO;
  return subtract(magnitude(askedOf(sale)), offset);
}

function totalName(sale: UnissuedSale, gross: Amount): Word {
  if (gross < 0) return refundOf(sale) === magnitude(gross) ? 'toRefund' : 'reduction';
  // "Nothing to pay" would read as if the corrected invoice were settled.
  if (gross === 0 && sale.kind === 'sales-correction') return 'difference';
  if (paidOf(sale) === 0) return 'toPay';
  return sale.form === 'advance' ? 'advance' : 'total';
}

export function saleTotal(sale: UnissuedSale, wording: Wording): GrandTotal {
  const gross = askedOf(sale);
  return grandTotal(
    wording.caption(totalName(sale, gross)),
    magnitude(gross),
    sale.currency,
    wording,
  );
}

/** A transfer abroad or in a currency needs the prefix, which Polish accounts go without at home. */
export function accountFields(
  { iban, swift }: Omit<PrintedBankAccount, 'name'>,
  isInternational: boolean,
  { caption }: Wording,
): PrintField[] {
  if (!isInternational) return fields([caption('bankAccount'), formatIban(iban)]);
  return fields(
    ['IBAN', (iban.startsWith('PL') ? 'PL' : '') + formatIban(iban)],
    ['SWIFT/BIC', swift],
  );
}

function termText(term: PaymentTerm, { currency }: UnissuedSale, wording: Wording): string {
  const { date, days, event, amount } = term;
  return [
    date && wording.date(date),
    days !== undefined && `${days} ${wording.word('daysFrom')}: ${event}`,
    amount && wording.money(amount, currency),
  ]
    .filter(Boolean)
    .join(', ');
}

/** A sold debt is paid to the factor, so the firm's own accounts are then left out. */
function accountsOf(sale: UnissuedSale, wording: Wording): PrintField[] {
  const { bankAccount, paymentMethod, currency, extras } = sale;
  const isInternational = isAbroad(sale.payer ?? sale.party) || currency !== HOME_CURRENCY;
  const named = ({ iban, swift = '', bankName, description }: NamedAccount): PrintField[] => [
    ...accountFields({ iban, swift }, isInternational, wording),
    ...fields([wording.caption('bank'), [bankName, description].filter(Boolean).join(', ')]),
  ];
  if (extras?.factorAccounts)
    return [
      { label: '', value: wording.word('payToFactor') },
      ...extras.factorAccounts.flatMap(named),
    ];
  const own = bankAccount && paymentMethod === 'transfer' ? [bankAccount] : [];
  return [...own, ...(extras?.accounts ?? [])].flatMap(named);
}

export function salePayment(sale: UnissuedSale, wording: Wording): PrintField[] {
  const { caption, word, date, money } = wording;
  const { form, currency, paymentMethod } = sale;
  const { partPayments = [], paymentTerms = [], skonto } = sale.extras ?? {};
  const left = leftToPay(sale);
  const isPaid = paidOf(sale) !== 0;
  const parts = partPayments.map(
    (part) => `${money(part.amount, currency)} (${date(part.date)}, ${word(part.method)})`,
  );
  if (left < 0) return fields([caption('refundDate'), refundOf(sale) !== 0 && date(sale.dueDate)]);
  if (left === 0 && !isPaid && (sale.kind === 'sales-correction' || form === 'final')) return [];
  const isOwed = left > 0 || !isPaid;
  const terms = (all: readonly PaymentTerm[]): string =>
    all.map((term) => termText(term, sale, wording)).join('\n');
  return [
    ...fields(
      [caption('paymentMethod'), word(paymentMethod)],
      [caption('dueDate'), isOwed && (terms(scheduleOf(sale)) || date(sale.dueDate))],
      [caption('paymentTerms'), isOwed && terms(paymentTerms.filter(({ amount }) => !amount))],
      [caption('skonto'), skonto ? `${skonto.size}, ${skonto.conditions}` : null],
      [caption('paid'), isPaid && (parts.join('\n') || money(sale.paidAtIssue, currency))],
      // On an advance invoice, "nothing left" would read as if the whole order were paid.
      [caption('leftToPay'), isPaid && form !== 'advance' && money(left, currency)],
    ),
    ...accountsOf(sale, wording),
  ];
}

/**
 * The code starts an ordinary transfer, to the firm, so split payment and factoring go without.
 * It pays the first instalment, if there are any, and then its caption names the amount.
 */
export function saleQr(sale: UnissuedSale, number: string, wording: Wording): DocumentPrint['qr'] {
  const { issuer, bankAccount } = sale;
  if (sale.extras?.factorAccounts) return null;
  if (!bankAccount || sale.paymentMethod !== 'transfer') return null;
  if (sale.splitPayment || sale.currency !== HOME_CURRENCY) return null;
  const [first] = scheduleOf(sale);
  const content = transferCode({
    nip: issuer.nip,
    iban: bankAccount.iban,
    amount: first?.amount ?? leftToPay(sale),
    payee: issuer.name,
    title: number,
  });
  const amount = first ? `: ${wording.money(first.amount, sale.currency)}` : '';
  return content === null ? null : { content, caption: wording.caption('scanToPay') + amount };
}
