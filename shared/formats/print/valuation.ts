/** Differences on own funds with the lots behind them, and a period-end revaluation. */
import { addDays } from '#shared/core/dates';
import {
  HOME_CURRENCY,
  magnitude,
  subtract,
  sumOf,
  toDecimal,
  type Amount,
} from '#shared/core/money';
import { phrase, type Phrase } from '#shared/core/phrase';
import { moneyAccountName } from '#shared/domain/money/money-account';
import { sumValued, type Valued } from '#shared/domain/money/valued';
import { gainsAndLosses, type FifoDifferences, type Lot } from '#shared/domain/valuation/fifo';
import { differenceOf, type Revaluation } from '#shared/domain/valuation/revaluation';
import type { DocumentPrint, PrintSetting, PrintTable } from './model';
import {
  figureColumn,
  inUnit,
  MONEY_WORDS,
  recordHeading,
  textColumn,
  wideColumn,
} from './money-parts';
import { exchangeText, fields } from './parts';
import type { Wording } from './wording';
import { RECORD_WORDS } from './words/records';

const WORDS = {
  ...MONEY_WORDS,
  opening: phrase('Zasoby na początek okresu', 'Lots at the start'),
  closing: phrase('Zasoby na koniec okresu', 'Lots at the end'),
  outflows: phrase('Rozchody i zużyte zasoby (FIFO)', 'Payouts and the lots they used (FIFO)'),
  value: phrase('Wartość', 'Value'),
  from: phrase('z', 'from'),
  transfer: phrase('przesunięcie', 'transfer'),
  netGain: phrase('Saldo różnic: zysk', 'Net gain'),
  netLoss: phrase('Saldo różnic: strata', 'Net loss'),
  carried: phrase('Korekta przesunięć', 'Transfers revalued'),
  booked: phrase('W księgach', 'In the books'),
  revalued: phrase('Po wycenie', 'Revalued'),
  reversal: phrase('Storno z dniem', 'Reversed on'),
  prepaymentsLeftOut: phrase(
    'Zaliczki pozostają w kursie z dnia zapłaty.',
    'Prepayments stay at the rate of their payment.',
  ),
  unrealised: phrase(
    'Różnice niezrealizowane: nie są przychodem ani kosztem podatkowym.',
    'Unrealised differences: neither income nor cost for tax.',
  ),
};

function resultOf(
  differences: readonly Amount[],
  { say, money }: Wording,
): Pick<DocumentPrint, 'subtotals' | 'total'> {
  const { gains, losses } = gainsAndLosses(differences);
  return {
    subtotals: fields([say(WORDS.gains), money(gains)], [say(WORDS.losses), money(losses)]),
    total: {
      label: say(gains < losses ? WORDS.netLoss : WORDS.netGain),
      value: money(magnitude(subtract(gains, losses))),
    },
  };
}

export function printFifo(record: FifoDifferences, setting: PrintSetting): DocumentPrint {
  const { wording } = setting;
  const { say, word, date, amount, decimal } = wording;
  const { lines, currency } = record;
  const figures = ({ amount: held, home }: Valued): string[] => [
    amount(held),
    held === 0
      ? ''
      : decimal(toDecimal(home).div(toDecimal(held)).toSignificantDigits(5).toFixed(), 4),
    amount(home),
  ];
  const columns = [
    wideColumn(say(WORDS.document)),
    textColumn(word('date')),
    figureColumn(inUnit(RECORD_WORDS.amount, currency, wording)),
    figureColumn(say(WORDS.rate)),
    figureColumn(inUnit(WORDS.value, HOME_CURRENCY, wording)),
  ];
  const row = (lot: Lot, lead = ''): string[] => [
    lead + lot.source.number,
    date(lot.source.issueDate),
    ...figures(lot),
  ];
  const stock = (title: Phrase, lots: readonly Lot[]): PrintTable => ({
    title: say(title),
    columns,
    rows: lots.map((lot) => row(lot)),
    links: { column: 0, ids: lots.map(({ source }) => source.id) },
    totalRow: [say(WORDS.total), '', ...figures(sumValued(lots))],
  });
  const used: PrintTable = {
    title: say(WORDS.outflows),
    columns: [...columns, figureColumn(say(WORDS.difference))],
    rows: lines.flatMap((line) => [
      [
        ...row(line),
        line.isTransfer && line.realised === 0 ? say(WORDS.transfer) : amount(line.realised),
      ],
      ...line.lots.map((lot) => [...row(lot, `– ${say(WORDS.from)} `), '']),
    ]),
    links: {
      column: 0,
      ids: lines.flatMap((line) => [line, ...line.lots].map(({ source }) => source.id)),
    },
    totalRow: null,
  };
  const carried = sumOf(lines, (line) => line.carried);
  return {
    ...recordHeading(record, setting),
    ...resultOf(
      lines.map(({ realised }) => realised),
      wording,
    ),
    tables: [
      stock(WORDS.opening, record.opening),
      used,
      stock(WORDS.closing, record.closing),
    ].filter(({ rows }) => rows.length > 0),
    payment: fields([say(WORDS.carried), carried !== 0 && wording.money(carried)]),
  };
}

export function printRevaluation(record: Revaluation, setting: PrintSetting): DocumentPrint {
  const { wording } = setting;
  const { say, word, date, amount, money } = wording;
  const { lines, rates } = record;
  const table: PrintTable = {
    title: null,
    columns: [
      textColumn(say(WORDS.document)),
      wideColumn(say(WORDS.details)),
      ...[RECORD_WORDS.amount, WORDS.booked, WORDS.revalued, WORDS.difference].map((title) =>
        figureColumn(say(title)),
      ),
    ],
    rows: lines.map((line) => [
      ...('account' in line
        ? [
            line.account.ledgerAccount,
            say(moneyAccountName({ ...line.account, currency: line.currency })),
          ]
        : [line.document.number, line.party]),
      money(line.amount, line.currency),
      ...[line.home, line.value, differenceOf(line)].map(amount),
    ]),
    links: { column: 0, ids: lines.map((line) => ('document' in line ? line.document.id : null)) },
    totalRow: null,
  };
  return {
    ...recordHeading(record, setting),
    ...resultOf(lines.map(differenceOf), wording),
    particulars: fields(
      ...Object.entries(rates).map(
        ([currency, rate]) =>
          [word('exchangeRate'), exchangeText(rate, currency, wording)] as const,
      ),
      [say(WORDS.reversal), date(addDays(record.issueDate, 1))],
    ),
    tables: [table],
    remarks: fields(
      ['', say(WORDS.unrealised)],
      ['', record.withoutPrepayments && say(WORDS.prepaymentsLeftOut)],
    ),
  };
}
