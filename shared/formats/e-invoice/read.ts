/**
 * Reads FA(3), FA(2) and FA_RR into one model. Elements are found by their local names, so any
 * prefix will do and an element that a newer schema adds is passed over.
 */
import { ZERO } from '#shared/core/money';
import { accept, asWarning, Refusal, refuse, refuseAll } from '#shared/core/result';
import type { Problem, Result } from '#shared/core/result';
import { doubtTotals } from '#shared/domain/ksef-inbox/doubts';
import {
  E_INVOICE_KIND_NAMES,
  isCorrectionKind,
  type EInvoice,
  type EInvoiceKind,
} from '#shared/domain/ksef-inbox/e-invoice';
import { detectText } from '../csv/decode';
import { find, findAll, readXml, type XmlElement } from '../xml/read-xml';
import { E_INVOICE_TOO_LARGE, MAX_E_INVOICE_BYTES } from './limits';
import { readFarmerTotals, readLines, readTotals } from './lines';
import { readParty, readThirdParties } from './parties';
import { readAdjustments, readPayment } from './payment';
import { eInvoiceProblem } from './problems';
import { readAdvances, readAttachment, readCorrection, readNotes, readTerms } from './remarks';
import { amount, date, decimal, detailsOf, invalid, ownText, required } from './values';
import { single, text } from './values';

export interface EInvoiceFile {
  readonly invoice: EInvoice;
  readonly warnings: readonly Problem[];
}

const KNOWN_FORMS = ['FA(3)', 'FA(2)', 'FA_RR(1)'];

const HEAD_NAMES = {
  invoice: { number: 'P_2', issueDate: 'P_1', saleDate: 'P_6', gross: 'P_15' },
  farmer: { number: 'P_4C', issueDate: 'P_4B', saleDate: 'P_4A', gross: 'P_12_1' },
};

function isKind(written: string): written is EInvoiceKind {
  return Object.hasOwn(E_INVOICE_KIND_NAMES, written);
}

function matching(from: XmlElement | undefined, name: string, pattern: RegExp): string {
  const element = required(single(from, name), name);
  if (!pattern.test(ownText(element))) throw invalid(element);
  return ownText(element);
}

function readKind(body: XmlElement): EInvoiceKind {
  const element = required(single(body, 'RodzajFaktury'), 'RodzajFaktury');
  const kind = ownText(element);
  if (!isKind(kind)) throw invalid(element);
  return kind;
}

function readInvoice(root: XmlElement): EInvoice {
  const body = required(single(root, 'Fa') ?? single(root, 'FakturaRR'), 'Fa');
  const isFarmer = body.name === 'FakturaRR';
  const names = HEAD_NAMES[isFarmer ? 'farmer' : 'invoice'];
  const kind = readKind(body);
  const seller = required(single(root, 'Podmiot1'), 'Podmiot1');
  matching(find(seller, 'DaneIdentyfikacyjne'), 'NIP', /^\d{10}$/);
  const lines = readLines(body, isFarmer ? 'FakturaRRWiersz' : 'FaWiersz');
  const ordered = find(body, 'Zamowienie');
  const orderLines = readLines(ordered, 'ZamowienieWiersz');
  const period = find(body, 'OkresFa');
  const [from, to] = [date(period, 'P_6_Od'), date(period, 'P_6_Do')];
  const footer = find(root, 'Stopka');
  return {
    form: `${text(root, 'Naglowek', 'KodFormularza')}(${text(root, 'Naglowek', 'WariantFormularza')})`,
    kind,
    number: matching(body, names.number, /^.{1,256}$/u),
    issueDate: required(date(body, names.issueDate), names.issueDate),
    place: text(body, 'P_1M'),
    saleDate: date(body, names.saleDate),
    period: from && to ? { from, to } : null,
    currency: matching(body, 'KodWaluty', /^[A-Z]{3}$/),
    exchangeRate: decimal(body, 'KursWalutyZ'),
    seller: readParty(seller),
    buyer: readParty(required(single(root, 'Podmiot2'), 'Podmiot2')),
    thirdParties: readThirdParties(root),
    lines,
    totals: isFarmer ? readFarmerTotals(body) : readTotals(body, [...lines, ...orderLines]),
    gross: required(amount(body, names.gross), names.gross),
    ...readAdjustments(body),
    notes: readNotes(body),
    correction: isCorrectionKind(kind) ? readCorrection(body) : null,
    advances: readAdvances(body),
    advancePayments: findAll(body, 'ZaliczkaCzesciowa').map((payment) => ({
      date: date(payment, 'P_6Z'),
      amount: amount(payment, 'P_15Z') ?? ZERO,
      exchangeRate: decimal(payment, 'KursWalutyZW'),
    })),
    order: ordered
      ? { gross: amount(ordered, 'WartoscZamowienia') ?? ZERO, lines: orderLines }
      : null,
    payment: readPayment(body),
    descriptions: findAll(body, 'DodatkowyOpis').map((description) => ({
      line: text(description, 'NrWiersza').replace(/^0+/, ''),
      name: text(description, 'Klucz'),
      value: text(description, 'Wartosc'),
    })),
    terms: readTerms(body),
    footer: findAll(footer, 'Informacje')
      .map((information) => text(information, 'StopkaFaktury'))
      .filter(Boolean),
    registers: findAll(footer, 'Rejestry').flatMap(detailsOf),
    attachment: readAttachment(root),
  };
}

function readRoot(written: string): Result<XmlElement> {
  if (written.trim() === '') return refuse(eInvoiceProblem('file-empty'));
  if (!/^\s*</.test(written)) return refuse(eInvoiceProblem('not-an-e-invoice'));
  const top = readXml(written);
  if ('fault' in top)
    return refuse(eInvoiceProblem(top.fault === 'doctype' ? 'xml-doctype' : 'bad-xml', top.line));
  const [root, second] = top.children;
  if (!root || second) return refuse(eInvoiceProblem('bad-xml', second?.line ?? 1));
  return root.name === 'Faktura' ? accept(root) : refuse(eInvoiceProblem('not-an-e-invoice'));
}

export function readEInvoice(bytes: Uint8Array): Result<EInvoiceFile> {
  if (bytes.length > MAX_E_INVOICE_BYTES) return refuse(E_INVOICE_TOO_LARGE);
  const { text: written, encoding, doubtful } = detectText(bytes);
  const root = readRoot(written);
  if (!root.ok) return root;
  try {
    const invoice = readInvoice(root.value);
    const warnings = [
      ...(doubtful ? [eInvoiceProblem('letters-doubtful', encoding)] : []),
      ...(KNOWN_FORMS.includes(invoice.form)
        ? []
        : [eInvoiceProblem('form-unknown', invoice.form)]),
      ...doubtTotals(invoice),
    ];
    return accept({ invoice, warnings: warnings.map(asWarning) });
  } catch (error) {
    if (error instanceof Refusal) return refuseAll(error.problems);
    throw error;
  }
}
