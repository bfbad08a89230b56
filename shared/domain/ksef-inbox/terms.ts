/** All that booking needs of an e-invoice. The journal keeps it, and the rest stays in the file. */
import { isPresent } from '#shared/core/collections';
import { addDays, monthOf, type CalendarDate } from '#shared/core/dates';
import type { DecimalText } from '#shared/core/decimal';
import { subtract, sumOf, type Amount, type Currency } from '#shared/core/money';
import { accept, asWarning, problemIf, refuse } from '#shared/core/result';
import type { Problem, Result } from '#shared/core/result';
import { splitAddress, splitForeignAddress } from '../counterparties/address';
import type { CounterpartyKind, Party } from '../counterparties/counterparty';
import { HOME_COUNTRY } from '../counterparties/countries';
import { compactIdentifier, OTHER_EU_COUNTRIES, parseIban } from '../counterparties/identifiers';
import type { PaymentMethod } from '../money/payment-methods';
import { UNTAXED } from '../vat/rates';
import { sumOfLines } from './doubts';
import { isFarmerKind, taxIdOf } from './e-invoice';
import type { ECitation, EInvoice, EInvoiceKind, ENotes, EParty, ETotal } from './e-invoice';
import { inboxProblem } from './problems';
import { adjustmentsOf, exchangeRateOf, grossOfLine, totalsOf } from './totals';

export const SIDES = ['purchase', 'sale'] as const;
export type Side = (typeof SIDES)[number];

export interface NamedParty extends Omit<Party, 'id'> {
  readonly email: string;
  readonly phone: string;
}

export interface InvoiceTerms extends Pick<
  ENotes,
  'splitPayment' | 'cashMethod' | 'margin' | 'exemptionBasis' | 'forReceipt'
> {
  readonly side: Side;
  readonly kind: EInvoiceKind;
  readonly number: string;
  /** The other side. */
  readonly party: NamedParty;
  readonly issueDate: CalendarDate;
  readonly saleDate: CalendarDate;
  readonly periodStart: CalendarDate | null;
  readonly dueDate: CalendarDate | null;
  readonly currency: Currency;
  readonly exchangeRate: DecimalText | null;
  /** `P_15`. The totals come to it and the deposits. */
  readonly gross: Amount;
  readonly totals: readonly ETotal[];
  /** Other charges less deductions. */
  readonly adjustment: Amount;
  readonly paymentMethod: PaymentMethod | null;
  /** What the invoice says is paid already. */
  readonly paid: Amount;
  /** Where to pay, or empty. */
  readonly iban: string;
  readonly isFactored: boolean;
  readonly description: string;
  readonly gtu: readonly string[];
  readonly corrects: readonly ECitation[];
  /** The correction takes effect on its original's day. */
  readonly isBackdated: boolean;
  /** On a final invoice, the advances that it takes off, and what they came to. */
  readonly advances: readonly ECitation[];
  readonly advanced: Amount | null;
}

export const MARGIN_PROCEDURES = {
  travel: 'margin-travel',
  'used-goods': 'margin-used-goods',
  art: 'margin-art',
  antiques: 'margin-collectibles',
} as const;

const LONGEST_DESCRIPTION = 256;
const FURTHER_BUYER = '4';

function nipOf(party: EParty): string {
  return party.nip || party.euVatNumber.replace(/^PL/, '') || compactIdentifier(party.otherId);
}

export function sideOf(invoice: EInvoice, ownNip: string): Result<Side> {
  const { seller, buyer, thirdParties } = invoice;
  if (seller.nip === ownNip && !isFarmerKind(invoice.kind)) return accept('sale');
  if (nipOf(buyer) === ownNip) return accept('purchase');
  if (seller.nip === ownNip) return refuse(inboxProblem('farmer-sale'));
  if (thirdParties.some(({ nip }) => nip === ownNip)) return refuse(inboxProblem('third-party'));
  return refuse(inboxProblem('other-firm', seller.nip, taxIdOf(buyer) || '–', ownNip));
}

function identityOf(party: EParty, country: string): [CounterpartyKind, string] {
  if (party.nip !== '' || party.euVatNumber.startsWith(HOME_COUNTRY)) return ['firm', nipOf(party)];
  if (party.euVatNumber !== '') return ['eu', party.euVatNumber];
  if (party.otherId === '' || country === HOME_COUNTRY) return ['consumer', ''];
  return OTHER_EU_COUNTRIES.includes(country)
    ? ['eu', '']
    : ['foreign', compactIdentifier(party.otherId)];
}

function namedParty(party: EParty, isFarmer: boolean): NamedParty {
  const prefix = party.euVatNumber.slice(0, 2).replace('EL', 'GR');
  const country = party.address?.country || prefix || HOME_COUNTRY;
  const [kind, taxId] = identityOf(party, country);
  const split = country === HOME_COUNTRY ? splitAddress : splitForeignAddress;
  const lines = (party.address?.lines ?? []).filter((line) => !line.startsWith('GLN '));
  return {
    kind: isFarmer ? 'farmer' : kind,
    name: party.name || (taxId ? `NIP ${taxId}` : 'Nabywca nieoznaczony'),
    taxId,
    ...split(lines.join(', ')),
    country,
    email: party.emails[0] ?? '',
    phone: party.phones[0] ?? '',
  };
}

function dueDateOf({ payment, issueDate }: EInvoice): CalendarDate | null {
  const dates = payment.due.map(
    ({ date, days }) => date ?? (days === null ? null : addDays(issueDate, days)),
  );
  return dates.filter(isPresent).sort()[0] ?? (payment.isPaid ? issueDate : null);
}

function methodOf({ payment: { form } }: EInvoice): PaymentMethod | null {
  if (form === 'mobile') return 'card';
  return form === 'cash' || form === 'card' || form === 'transfer' ? form : null;
}

function descriptionOf({ correction, lines, order }: EInvoice): string {
  const names = [...lines, ...(order?.lines ?? [])].map(({ name }) => name).filter(Boolean);
  const whole = correction?.reason || [...new Set(names)].join(', ');
  return whole.length > LONGEST_DESCRIPTION
    ? `${whole.slice(0, LONGEST_DESCRIPTION - 1).toWellFormed()}…`
    : whole;
}

function deliveryDates({ lines }: EInvoice): CalendarDate[] {
  return lines.flatMap(({ date, isBefore }) => (date && !isBefore ? date : [])).sort();
}

export function termsOf(invoice: EInvoice, side: Side): InvoiceTerms {
  const { kind, number, issueDate, currency, gross, period, notes, payment, correction } = invoice;
  const { splitPayment, cashMethod, margin, exemptionBasis, forReceipt } = notes;
  const { deposits, other } = adjustmentsOf(invoice);
  const accounts = payment.accounts.filter(({ holder }) => holder !== 'buyer');
  const account = accounts.find(({ holder }) => holder === 'factor') ?? accounts[0];
  const advanceDates = invoice.advancePayments.flatMap(({ date }) => date ?? []).sort();
  const lastDate = deliveryDates(invoice).at(-1) ?? (kind === 'ZAL' ? advanceDates.at(-1) : null);
  const ordered = sumOfLines(invoice.lines, grossOfLine);
  return {
    side,
    kind,
    number,
    party: namedParty(side === 'sale' ? invoice.buyer : invoice.seller, isFarmerKind(kind)),
    issueDate,
    saleDate: invoice.saleDate ?? period?.to ?? lastDate ?? issueDate,
    periodStart: period?.from ?? null,
    dueDate: dueDateOf(invoice),
    currency,
    exchangeRate: exchangeRateOf(invoice),
    gross,
    totals: [...totalsOf(invoice), ...deposits],
    adjustment: other,
    paymentMethod: methodOf(invoice),
    paid: payment.isPaid ? gross : sumOf(payment.partsPaid, ({ amount }) => amount),
    iban: parseIban(account?.number ?? '') ?? '',
    isFactored: account?.holder === 'factor',
    description: descriptionOf(invoice),
    gtu: [...new Set(invoice.lines.map(({ gtu }) => gtu).filter(Boolean))].sort(),
    splitPayment,
    cashMethod,
    margin,
    exemptionBasis,
    forReceipt,
    corrects: correction?.originals ?? [],
    isBackdated: correction?.effect === 'original-date',
    advances: kind === 'ROZ' ? invoice.advances : [],
    advanced: kind === 'ROZ' && ordered > gross ? subtract(ordered, gross) : null,
  };
}

/** A final invoice has advances to settle, which no receipt has done. */
export function mayBeAtTill({ side, forReceipt, kind }: InvoiceTerms): boolean {
  return side === 'sale' && forReceipt && kind !== 'ROZ';
}

/** What only the whole file shows, and the terms leave out. */
export function doubtInvoice(invoice: EInvoice, { side, totals }: InvoiceTerms): Problem[] {
  const isShared = invoice.thirdParties.some(({ role }) => role === FURTHER_BUYER);
  const months = new Set(deliveryDates(invoice).map(monthOf));
  const isUnrated = invoice.totals.length === 0 && totals.some(({ rate }) => rate === UNTAXED);
  return [
    ...problemIf(isShared && side === 'purchase', '', () => inboxProblem('further-buyer')),
    ...problemIf(months.size > 1 && side === 'sale', '', () => inboxProblem('several-months')),
    ...problemIf(isUnrated, '', () => inboxProblem('no-rates')),
  ].map(asWarning);
}
