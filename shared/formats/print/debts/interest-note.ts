import { sumOf } from '#shared/core/money';
import { totalInterest, type InterestNote } from '#shared/domain/debts/letters';
import type { DocumentPrint, PrintSetting, PrintTable } from '../model';
import { exchangeText, fields } from '../parts';
import type { Wording } from '../wording';
import { calculationTable, claimPrint, columnOf, interestBasis, label, paragraphs } from './parts';
import { SENTENCES, WORDS } from './words';

function compensationTable({ compensations }: InterestNote, wording: Wording): PrintTable {
  return {
    title: label(WORDS.compensations, wording),
    columns: [
      columnOf(WORDS.document, wording, 'left'),
      { title: wording.caption('exchangeRate'), align: 'left', grows: true },
      { title: 'EUR', align: 'right' },
      columnOf(WORDS.compensation, wording),
    ],
    rows: compensations.map(({ document, euros, exchangeRate, amount }) => [
      document.number,
      exchangeText(exchangeRate, 'EUR', wording),
      wording.amount(euros),
      wording.amount(amount),
    ]),
    totalRow: null,
  };
}

export function printInterestNote(note: InterestNote, setting: PrintSetting): DocumentPrint {
  const { wording } = setting;
  const { interest, compensations } = note;
  const print = {
    ...claimPrint(note, note.number, setting),
    opening: paragraphs(wording, SENTENCES.note),
    tables: [calculationTable(interest, wording)],
    closing: interestBasis(interest, wording),
  };
  if (compensations.length === 0) return print;
  const compensation = sumOf(compensations, ({ amount }) => amount);
  return {
    ...print,
    tables: [...print.tables, compensationTable(note, wording)],
    subtotals: fields(
      [label(WORDS.interest, wording), wording.money(totalInterest(interest))],
      [label(WORDS.compensation, wording), wording.money(compensation)],
    ),
    closing: [...print.closing, ...paragraphs(wording, SENTENCES.compensation)],
  };
}
