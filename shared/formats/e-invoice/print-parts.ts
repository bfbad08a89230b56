/** An e-invoice's parties, details and tables, as they are read. */
import { parseDate } from '#shared/core/dates';
import { add, sumOf, ZERO, type Amount } from '#shared/core/money';
import { HOME_COUNTRY } from '#shared/domain/counterparties/countries';
import { isFarmerKind } from '#shared/domain/ksef-inbox/e-invoice';
import type {
  EAddress,
  EAttachmentBlock,
  EDetail,
  EInvoice,
} from '#shared/domain/ksef-inbox/e-invoice';
import type { ELine, EParty, ETable, ETotal } from '#shared/domain/ksef-inbox/e-invoice';
import { FARMER_REFUND, formatRate, MARGIN, type RateCode } from '#shared/domain/vat/rates';
import type { PrintBlock, PrintColumn, PrintField, PrintParty, PrintTable } from '../print/model';
import { labelled } from '../print/parties';
import { figureColumn } from '../print/summaries';
import type { Wording } from '../print/wording';
import { CODE_NAMES, DETAIL_NAMES, WORDS, type Name } from './words';

export function named(name: Name, { word, say }: Wording): string {
  return typeof name === 'string' ? word(name) : say(name);
}

function valueText({ name, value }: EDetail, wording: Wording): string {
  const coded = CODE_NAMES.get(name)?.[Number(value) - 1];
  if (coded) return named(coded, wording);
  const [, day = '', time, zone] =
    /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d)[:\d.]*(.*))?$/.exec(value) ?? [];
  if (!parseDate(day)) return value;
  return [wording.date(day), time, zone === 'Z' ? 'UTC' : zone].filter(Boolean).join(' ');
}

export function detailFields(details: readonly EDetail[], wording: Wording): PrintField[] {
  return details.flatMap((detail) => {
    // An order's elements are an invoice's with a Z.
    const plain =
      detail.name === 'WZ' || detail.name === 'WysylkaZ'
        ? detail.name
        : detail.name.replace(/(?<=\w)Z(?=$|_)/, '');
    const name = DETAIL_NAMES.get(plain);
    if (name === null) return [];
    const value = valueText({ name: plain, value: detail.value }, wording);
    return { label: name ? named(name, wording) : plain, value };
  });
}

export function detailTexts(details: readonly EDetail[], wording: Wording): string[] {
  return detailFields(details, wording).map(({ label, value }) => `${label} ${value}`.trim());
}

function addressLines(address: EAddress | null, wording: Wording): string[] {
  if (!address) return [];
  const isAbroad = /^[A-Z]{2}$/.test(address.country) && address.country !== HOME_COUNTRY;
  return [...address.lines, ...(isAbroad ? [wording.country(address.country)] : [])];
}

export function partyPrint(
  role: string,
  party: EParty,
  wording: Wording,
  further: readonly string[] = [],
): PrintParty {
  const { word, say } = wording;
  const lines = [
    ...addressLines(party.address, wording),
    labelled(word('nip'), party.nip),
    labelled(word('euVatNumber'), party.euVatNumber),
    labelled(word('foreignTaxNumber'), party.otherId),
    labelled(say(WORDS.postalAddress), addressLines(party.postalAddress, wording).join(', ')),
    ...party.emails,
    labelled(word('phone'), party.phones.join(', ')),
    ...detailTexts(party.details, wording),
    ...further,
  ];
  return { role, name: party.name, lines: lines.filter(Boolean) };
}

function rateText(rate: RateCode, { translations: [{ code }] }: Wording): string {
  return rate === FARMER_REFUND ? '7%' : formatRate(rate, code === 'pl' ? 'pl' : 'en');
}

function nameCell(line: ELine, invoice: EInvoice, wording: Wording): string {
  const { word, date, decimal } = wording;
  const remarks = [
    line.date && `${word('saleDate')} ${date(line.date)}`,
    line.exchangeRate && `${word('exchangeRate')} ${decimal(line.exchangeRate, 4)}`,
    line.gtu,
    ...detailTexts(line.details, wording),
    ...invoice.descriptions
      .filter((one) => one.line === line.ordinal && !line.isBefore)
      .map(({ name, value }) => `${name}: ${value}`),
  ].filter(Boolean);
  return [line.name, ...(remarks.length > 0 ? [remarks.join(' · ')] : [])].join('\n');
}

/** It has only the columns that some line fills. */
export function linesTable(
  title: string | null,
  lines: readonly ELine[],
  invoice: EInvoice,
  wording: Wording,
): PrintTable[] {
  if (lines.length === 0) return [];
  const { caption, decimal, say } = wording;
  const price = (value: string | null): string => (value === null ? '' : decimal(value, 2));
  const amount = (value: Amount | null): string => (value === null ? '' : wording.amount(value));
  const isFarmer = isFarmerKind(invoice.kind);
  const name: PrintColumn = {
    title: caption('item'),
    align: 'left',
    grows: true,
    hasRemarks: true,
  };
  const all: (readonly [PrintColumn, (line: ELine) => string])[] = [
    [{ title: caption('ordinal'), align: 'right' }, (line) => line.ordinal],
    [name, (line) => nameCell(line, invoice, wording) || '–'],
    [figureColumn(caption('quantity')), ({ quantity }) => (quantity ? decimal(quantity) : '')],
    [{ title: caption('unit'), align: 'left' }, (line) => line.unit],
    [figureColumn(caption('netPrice')), (line) => price(line.netPrice)],
    [figureColumn(caption('grossPrice')), (line) => price(line.grossPrice)],
    [figureColumn(say(WORDS.discount)), (line) => price(line.discount)],
    [figureColumn(caption('net')), (line) => amount(line.net)],
    [
      figureColumn(caption(isFarmer ? 'refundRate' : 'rate')),
      ({ rate }) => (rate ? rateText(rate, wording) : ''),
    ],
    [figureColumn(caption(isFarmer ? 'refund' : 'vat')), (line) => amount(line.vat)],
    [figureColumn(caption('gross')), (line) => amount(line.gross)],
  ];
  const used = all.filter(([, cell]) => lines.some((line) => cell(line) !== ''));
  const rows = lines.map((line) => used.map(([, cell]) => cell(line)));
  return [{ title, columns: used.map(([column]) => column), rows, totalRow: null }];
}

export function totalsTable(invoice: EInvoice, wording: Wording): PrintTable | null {
  const { totals, correction, kind } = invoice;
  const { caption, word, amount } = wording;
  if (totals.length === 0) return null;
  const hasHomeVat = totals.some(({ homeVat }) => homeVat !== null);
  const cells = (own: readonly ETotal[]): string[] => {
    // What is sold on a margin shows no net and no VAT.
    const taxed = own.filter(({ rate }) => rate !== MARGIN);
    const sum = (part: (total: ETotal) => Amount): string =>
      taxed.length > 0 ? amount(sumOf(taxed, part)) : '–';
    return [
      sum(({ net }) => net),
      sum(({ vat }) => vat),
      amount(sumOf(own, ({ net, vat }) => add(net, vat))),
      ...(hasHomeVat ? [sum(({ homeVat }) => homeVat ?? ZERO)] : []),
    ];
  };
  const parts = ['net', 'vat', 'gross', ...(hasHomeVat ? (['homeVat'] as const) : [])] as const;
  const staged = kind === 'ZAL' ? word('advanceByRate') : kind === 'ROZ' && word('remainder');
  return {
    title: correction ? word('difference') : staged || null,
    narrow: true,
    columns: [
      { title: caption('rate'), align: 'left' },
      ...parts.map((part) => figureColumn(caption(part))),
    ],
    rows: totals.map((total) => [rateText(total.rate, wording), ...cells([total])]),
    totalRow: [word('total'), ...cells(totals)],
  };
}

function asFields(facts: readonly EDetail[]): PrintField[] {
  return facts.map(({ name, value }) => ({ label: name, value }));
}

function attachedTable(
  { title, facts, columns, rows, sums }: ETable,
  wording: Wording,
): PrintBlock {
  const width = rows.reduce((most, row) => Math.max(most, row.length), columns.length || 1);
  const filled = (cells: readonly string[]): string[] =>
    Array.from({ length: width }, (_, index) => {
      const cell = cells[index] ?? '';
      const isFigure = columns[index]?.isNumber && /^-?\d+\.\d+$/.test(cell);
      return isFigure ? wording.decimal(cell) : cell;
    });
  const table: PrintTable = {
    title: title || null,
    columns: Array.from({ length: width }, (_, index) => ({
      title: columns[index]?.title ?? '',
      align: columns[index]?.isNumber ? 'right' : 'left',
      ...(index === 0 && { grows: true }),
    })),
    rows: rows.map(filled),
    totalRow: sums.length > 0 ? filled(sums) : null,
  };
  return { title: null, fields: asFields(facts), paragraphs: [], table };
}

export function attachedBlocks(block: EAttachmentBlock, wording: Wording): PrintBlock[] {
  const { title, facts, paragraphs, tables } = block;
  return [
    { title: title || null, fields: asFields(facts), paragraphs, table: null },
    ...tables.map((table) => attachedTable(table, wording)),
  ];
}
