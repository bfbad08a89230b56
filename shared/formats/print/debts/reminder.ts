import { daysBetween } from '#shared/core/dates';
import { sumOf } from '#shared/core/money';
import { totalInterest, type Reminder } from '#shared/domain/debts/letters';
import type { DocumentPrint, PrintSetting, PrintTable } from '../model';
import { fields } from '../parts';
import type { Wording } from '../wording';
import { calculationTable, claimPrint, columnOf, interestBasis, label, paragraphs } from './parts';
import { REMINDER_OPENINGS, REMINDER_WARNINGS, SENTENCES, WORDS } from './words';

/** The most that the title of a domestic transfer holds. */
const LONGEST_TITLE = 140;

/** Invoice numbers let the payment be matched. Too many of them give way to the letter's own. */
function transferTitleOf({ lines, number }: Reminder): string {
  const numbers = [...new Set(lines.map(({ document }) => document.number))].join(', ');
  return numbers.length > LONGEST_TITLE ? number : numbers;
}

function debtTable({ lines, issueDate }: Reminder, wording: Wording): PrintTable {
  const { date, amount } = wording;
  return {
    title: null,
    columns: [
      columnOf(WORDS.document, wording, 'grows'),
      ...[WORDS.date, WORDS.due].map((words) => columnOf(words, wording, 'left')),
      ...[WORDS.daysLate, WORDS.amount, WORDS.overdue].map((words) => columnOf(words, wording)),
    ],
    rows: lines.map((line) => [
      line.document.number,
      date(line.document.issueDate),
      date(line.due),
      String(daysBetween(line.due, issueDate)),
      amount(line.amount),
      amount(line.overdue),
    ]),
    totalRow: null,
  };
}

export function printReminder(reminder: Reminder, setting: PrintSetting): DocumentPrint {
  const { wording } = setting;
  const { kind, lines, interest, currency } = reminder;
  const print = {
    ...claimPrint(reminder, transferTitleOf(reminder), setting),
    opening: paragraphs(wording, REMINDER_OPENINGS[kind](wording.date(reminder.dueDate))),
    tables: [debtTable(reminder, wording)],
    closing: paragraphs(wording, REMINDER_WARNINGS[kind], SENTENCES.ifPaid),
  };
  if (!interest) return print;
  const overdue = sumOf(lines, (line) => line.overdue);
  return {
    ...print,
    tables: [...print.tables, calculationTable(interest, wording)],
    subtotals: fields(
      [label(WORDS.overdue, wording), wording.money(overdue, currency)],
      [label(WORDS.interest, wording), wording.money(totalInterest(interest), currency)],
    ),
    closing: [...print.closing, ...interestBasis(interest, wording)],
  };
}
