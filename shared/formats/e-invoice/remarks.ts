/** What an invoice says besides its figures: notes, the invoices that it cites, its attachment. */
import type {
  EAttachmentBlock,
  ECitation,
  ECorrection,
  EDetail,
  ENotes,
  ETable,
} from '#shared/domain/ksef-inbox/e-invoice';
import { attributeOf, find, findAll, type XmlElement } from '../xml/read-xml';
import { readParty } from './parties';
import { amount, date, decimal, detailsOf, flag, text, texts, type Parent } from './values';

const MARGINS = [
  ['P_PMarzy_2', 'travel'],
  ['P_PMarzy_3_1', 'used-goods'],
  ['P_PMarzy_3_2', 'art'],
  ['P_PMarzy_3_3', 'antiques'],
] as const;

export function readNotes(body: XmlElement): ENotes {
  const notes = find(body, 'Adnotacje');
  const bases = ['P_19A', 'P_19B', 'P_19C'].map((name) => text(notes, 'Zwolnienie', name));
  return {
    cashMethod: flag(notes, 'P_16'),
    selfBilled: flag(notes, 'P_17'),
    reverseCharge: flag(notes, 'P_18'),
    splitPayment: flag(notes, 'P_18A'),
    triangular: flag(notes, 'P_23'),
    forReceipt: flag(body, 'FP'),
    relatedParties: flag(body, 'TP'),
    exciseRefund: flag(body, 'ZwrotAkcyzy'),
    exemptionBasis: bases.filter(Boolean).join('; '),
    margin: MARGINS.find(([name]) => flag(notes, 'PMarzy', name))?.[1] ?? null,
  };
}

const EFFECTS = ['original-date', 'own-date', 'other-date'] as const;

export function readCorrection(body: XmlElement): ECorrection {
  const [sellerBefore = null] = findAll(body, 'Podmiot1K').map(readParty);
  return {
    reason: text(body, 'PrzyczynaKorekty'),
    effect: EFFECTS[Number(text(body, 'TypKorekty')) - 1] ?? null,
    originals: findAll(body, 'DaneFaKorygowanej').map((original) => ({
      number: text(original, 'NrFaKorygowanej'),
      issueDate: date(original, 'DataWystFaKorygowanej'),
      ksefNumber: text(original, 'NrKSeFFaKorygowanej'),
    })),
    period: text(body, 'OkresFaKorygowanej'),
    rightNumber: text(body, 'NrFaKorygowany'),
    sellerBefore,
    buyersBefore: findAll(body, 'Podmiot2K').map(readParty),
    grossBefore: amount(body, 'P_15ZK'),
    exchangeRateBefore: decimal(body, 'KursWalutyZK'),
  };
}

export function readAdvances(body: XmlElement): ECitation[] {
  return findAll(body, 'FakturaZaliczkowa').map((advance) => ({
    number: text(advance, 'NrFaZaliczkowej'),
    issueDate: null,
    ksefNumber: text(advance, 'NrKSeFFaZaliczkowej'),
  }));
}

export function readTerms(body: XmlElement): EDetail[] {
  return [
    ...findAll(body, 'WZ'),
    ...findAll(body, 'WarunkiTransakcji'),
    ...findAll(find(body, 'Adnotacje', 'NoweSrodkiTransportu'), 'NowySrodekTransportu'),
  ].flatMap(detailsOf);
}

function readFacts(from: Parent, element: string, prefix: string): EDetail[] {
  return findAll(from, element).map((fact) => ({
    name: text(fact, `${prefix}Klucz`),
    value: text(fact, `${prefix}Wartosc`),
  }));
}

function readTable(table: XmlElement): ETable {
  return {
    title: text(table, 'Opis'),
    facts: readFacts(table, 'TMetaDane', 'T'),
    columns: findAll(find(table, 'TNaglowek'), 'Kol').map((column) => ({
      title: text(column, 'NKom'),
      isNumber: ['int', 'dec'].includes(attributeOf(column, 'Typ')),
    })),
    rows: findAll(table, 'Wiersz').map((row) => texts(row, 'WKom')),
    sums: texts(find(table, 'Suma'), 'SKom'),
  };
}

export function readAttachment(root: XmlElement): EAttachmentBlock[] {
  return findAll(find(root, 'Zalacznik'), 'BlokDanych').map((block) => ({
    title: text(block, 'ZNaglowek'),
    facts: readFacts(block, 'MetaDane', 'Z'),
    paragraphs: texts(find(block, 'Tekst'), 'Akapit'),
    tables: findAll(block, 'Tabela').map(readTable),
  }));
}
