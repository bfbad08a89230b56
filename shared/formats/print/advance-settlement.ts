import { magnitude, sumOf } from '#shared/core/money';
import { phrase, type Phrase } from '#shared/core/phrase';
import type { AdvanceLine, AdvanceSettlement } from '#shared/domain/money/advance-settlement';
import type { DocumentPrint, PrintSetting, PrintTable } from './model';
import {
  figureColumn,
  inUnit,
  MONEY_WORDS,
  recordHeading,
  textColumn,
  wideColumn,
} from './money-parts';
import { printParty } from './parties';
import { citations, fields, grandTotal } from './parts';
import { RECORD_WORDS } from './words/records';

const WORDS = {
  ...MONEY_WORDS,
  employee: phrase('Pracownik', 'Employee'),
  advances: phrase('Pobrane zaliczki', 'Advances received'),
  expenses: phrase('Wydatki i zwroty', 'Expenses and returns'),
  toReturn: phrase('Do zwrotu przez pracownika', 'For the employee to return'),
  toTopUp: phrase('Do wypłaty pracownikowi', 'To pay to the employee'),
  paidBy: phrase('Różnicę rozliczono', 'The rest was paid by'),
  note: phrase('Cel', 'Purpose'),
};

export function printAdvanceSettlement(
  settlement: AdvanceSettlement,
  setting: PrintSetting,
): DocumentPrint {
  const { wording } = setting;
  const { say, word, date, amount, money } = wording;
  const { party, currency, rest, restPaidBy } = settlement;
  const table = (title: Phrase, lines: readonly AdvanceLine[]): PrintTable => ({
    title: say(title),
    columns: [
      figureColumn(say(WORDS.ordinal)),
      textColumn(word('date')),
      textColumn(say(WORDS.document)),
      wideColumn(say(WORDS.details)),
      figureColumn(inUnit(RECORD_WORDS.amount, currency, wording)),
    ],
    rows: lines.map(({ document, original, ...line }, index) => [
      String(index + 1),
      date(document.issueDate),
      document.number,
      [line.seller, line.title, original && money(original.amount, original.currency)]
        .filter(Boolean)
        .join(', '),
      amount(line.amount),
    ]),
    links: { column: 2, ids: lines.map(({ document }) => document.id) },
    totalRow: ['', '', '', say(WORDS.total), amount(sumOf(lines, (line) => line.amount))],
  });
  const heading = recordHeading(settlement, setting);
  return {
    ...heading,
    ...grandTotal(
      say(rest < 0 ? WORDS.toTopUp : WORDS.toReturn),
      magnitude(rest),
      currency,
      wording,
    ),
    parties: [...heading.parties, printParty(say(WORDS.employee), party, wording)],
    particulars: fields([say(WORDS.note), settlement.note]),
    tables: [
      table(WORDS.advances, settlement.advances),
      table(WORDS.expenses, settlement.expenses),
    ].filter(({ rows }) => rows.length > 0),
    payment: fields([say(WORDS.paidBy), restPaidBy && citations([restPaidBy], wording)]),
    signatures: [WORDS.employee, WORDS.checkedBy, WORDS.approvedBy].map(say),
  };
}
