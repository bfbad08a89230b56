import { HOME_CURRENCY, magnitude } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import {
  comesIn,
  TURNOVER_NAMES,
  type CashReport,
  type ReportLine,
} from '#shared/domain/money/cash-report';
import { PURPOSE_DETAILS } from '#shared/domain/money/payment';
import { MONEY_RECORD_NAMES } from '#shared/domain/money/records';
import type { Valued } from '#shared/domain/money/valued';
import type { DocumentPrint, PrintSetting, PrintTable } from './model';
import {
  figureColumn,
  inUnit,
  MONEY_WORDS,
  recordHeading,
  textColumn,
  wideColumn,
} from './money-parts';
import { citations, fields } from './parts';
import type { Wording } from './wording';

const WORDS = {
  ...MONEY_WORDS,
  account: phrase('Konto', 'Account'),
  previous: phrase('Poprzedni raport', 'Previous report'),
  openedBy: phrase('Saldo początkowe z', 'Opening balance from'),
  receipts: phrase('Liczba wpłat', 'Receipts'),
  payouts: phrase('Liczba wypłat', 'Payouts'),
};

function detailsOf({ party, title, purpose }: ReportLine, { say }: Wording): string {
  const what = say(
    purpose ? PURPOSE_DETAILS[purpose].name : MONEY_RECORD_NAMES['fifo-differences'],
  );
  return [party, title || what].filter(Boolean).join(': ');
}

function linesTable({ lines, currency, turnover }: CashReport, setting: PrintSetting): PrintTable {
  const { wording } = setting;
  const { say, word, date, amount } = wording;
  const isForeign = currency !== HOME_CURRENCY;
  const units: (keyof Valued)[] = isForeign ? ['amount', 'home'] : ['amount'];
  const hasAccounts = setting.company?.regime === 'ledger' && !isForeign;
  const sides = [TURNOVER_NAMES.received, TURNOVER_NAMES.paid];
  const lead = [
    figureColumn(say(WORDS.ordinal)),
    textColumn(word('date')),
    textColumn(say(WORDS.document)),
    wideColumn(say(WORDS.details)),
    ...(hasAccounts ? [textColumn(say(WORDS.account))] : []),
  ];
  const titles = units.flatMap((unit) =>
    sides.map((side) =>
      isForeign ? inUnit(side, unit === 'home' ? HOME_CURRENCY : currency, wording) : say(side),
    ),
  );
  return {
    title: null,
    columns: [...lead, ...titles.map(figureColumn)],
    rows: lines.map((line, index) => [
      String(index + 1),
      date(line.document.issueDate),
      line.document.number,
      detailsOf(line, wording),
      ...(hasAccounts ? [line.otherAccount ?? ''] : []),
      ...units.flatMap((unit) => {
        const size = line[unit] === 0 ? '' : amount(magnitude(line[unit]));
        return comesIn(line) ? [size, ''] : ['', size];
      }),
    ]),
    links: { column: 2, ids: lines.map(({ document }) => document.id) },
    totalRow: [
      ...lead.map(({ grows }) => (grows ? say(WORDS.total) : '')),
      ...units.flatMap((unit) => [amount(turnover.received[unit]), amount(turnover.paid[unit])]),
    ],
  };
}

function balancesTable({ turnover, currency }: CashReport, { say, amount }: Wording): PrintTable {
  const isForeign = currency !== HOME_CURRENCY;
  const row = (key: keyof typeof turnover): string[] => [
    say(TURNOVER_NAMES[key]),
    amount(turnover[key].amount),
    ...(isForeign ? [amount(turnover[key].home)] : []),
  ];
  return {
    title: null,
    narrow: true,
    columns: [wideColumn(''), ...[...new Set([currency, HOME_CURRENCY])].map(figureColumn)],
    rows: [row('opening'), row('received'), row('paid')],
    totalRow: row('closing'),
  };
}

export function printCashReport(report: CashReport, setting: PrintSetting): DocumentPrint {
  const { wording } = setting;
  const { say, word } = wording;
  const { lines, previous, openedBy, turnover, currency } = report;
  const count = (sign: number): string =>
    String(lines.filter(({ amount }) => Math.sign(amount) === sign).length);
  return {
    ...recordHeading(report, setting),
    particulars: fields(
      [say(WORDS.previous), previous && citations([previous], wording)],
      [say(WORDS.openedBy), citations(openedBy, wording)],
    ),
    tables: lines.length > 0 ? [linesTable(report, setting)] : [],
    payment: fields([say(WORDS.receipts), count(1)], [say(WORDS.payouts), count(-1)]),
    summary: balancesTable(report, wording),
    totalInWords: {
      label: word('inWords'),
      value: wording.inWords(turnover.closing.amount, currency),
    },
  };
}
