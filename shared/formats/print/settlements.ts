/** Set-offs, write-offs and other clearings, instalment plans and items keyed by hand. */
import { groupBy } from '#shared/core/collections';
import { HOME_CURRENCY, magnitude, subtract, sumOf, type Amount } from '#shared/core/money';
import { phrase, type Phrase } from '#shared/core/phrase';
import { issuerOf } from '#shared/domain/company/company';
import type { Party } from '#shared/domain/counterparties/counterparty';
import { toHome } from '#shared/domain/currencies/exchange';
import { differenceIn, EXCHANGE_DIFFERENCE } from '#shared/domain/settlements/clearing';
import {
  SETTLEMENT_KIND_NAMES,
  standardAccountName,
  type ClearedLine,
  type ClearingDocument,
  type InstalmentPlan,
  type KeyedItem,
  type SettlementDocument,
} from '#shared/domain/settlements/documents';
import type { DocumentPrint, PrintColumn, PrintSetting, PrintTable } from './model';
import { printIssuer, printParty } from './parties';
import { blankPrint, citations, exchangeText, fields, grandTotal } from './parts';
import type { Wording } from './wording';
import { RECORD_WORDS } from './words/records';
import { SETTLEMENT_WORDS as WORDS } from './words/settlements';

function figure(title: string): PrintColumn {
  return { title, align: 'right' };
}

function heading(
  document: SettlementDocument,
  parties: readonly Party[],
  setting: PrintSetting,
): DocumentPrint {
  const { wording, company } = setting;
  const { word, say } = wording;
  const firm = company && issuerOf(company);
  return {
    ...blankPrint(SETTLEMENT_KIND_NAMES[document.kind], document.number, setting),
    logo: company?.logo ?? null,
    dates: fields([word('date'), wording.date(document.issueDate)]),
    parties: [
      ...(firm ? [printIssuer(say(RECORD_WORDS.firm), firm, parties[0] ?? null, wording)] : []),
      ...parties.map((party) => printParty(say(RECORD_WORDS.counterparty), party, wording)),
    ],
    remarks: fields(['', document.note]),
  };
}

/** The counterparty has a column only if there are several, and PLN only beside another currency. */
function linesTable(
  title: Phrase,
  lines: readonly ClearedLine[],
  document: ClearingDocument,
  wording: Wording,
): PrintTable {
  const { say, word, money, amount } = wording;
  const isMixed = document.cleared.some(({ currency }) => currency !== document.currency);
  const hasValue = isMixed || (document.currency !== HOME_CURRENCY && document.kind !== 'set-off');
  const hasForeign = document.cleared.some(({ currency }) => currency !== HOME_CURRENCY);
  const text = (value: Amount, currency: string): string =>
    hasForeign ? money(magnitude(value), currency) : amount(magnitude(value));
  const party = <Cell>(cell: Cell): Cell[] => (document.party ? [] : [cell]);
  const value = <Cell>(cell: Cell): Cell[] => (hasValue ? [cell] : []);
  const sum = (key: 'amount' | 'value'): Amount => magnitude(sumOf(lines, (line) => line[key]));
  const done = document.kind === 'clearing' ? 'settled' : document.kind;
  return {
    title: say(title),
    columns: [
      { title: say(WORDS.document), align: 'left', ...(document.party && { grows: true }) },
      { title: word('date'), align: 'left' },
      ...party<PrintColumn>({ title: say(RECORD_WORDS.counterparty), align: 'left', grows: true }),
      figure(say(RECORD_WORDS.amount)),
      figure(say(WORDS[done])),
      ...value(figure(say(WORDS.inHome))),
      figure(say(WORDS.left)),
    ],
    rows: lines.map((line) => [
      line.document.number,
      wording.date(line.document.issueDate),
      ...party(line.party.name),
      text(line.total, line.currency),
      text(line.amount, line.currency),
      ...value(amount(magnitude(line.value))),
      text(line.left, line.currency),
    ]),
    totalRow: [
      say(WORDS.sum),
      '',
      ...party(''),
      '',
      isMixed ? '' : text(sum('amount'), document.currency),
      ...value(amount(sum('value'))),
      '',
    ],
  };
}

function printClearing(document: ClearingDocument, setting: PrintSetting): DocumentPrint {
  const { wording, company } = setting;
  const { say, word } = wording;
  const { cleared, kind, currency, undoes, rates = {} } = document;
  const isSetOff = kind === 'set-off';
  const everyone = [...groupBy(cleared, ({ party }) => party.id).values()].flatMap(
    ([first]) => first?.party ?? [],
  );
  const parties = isSetOff || document.party ? everyone : [];
  const isOwed = ({ amount, value }: ClearedLine): boolean => (amount || value) > 0;
  const [debits, credits] = [cleared.filter(isOwed), cleared.filter((line) => !isOwed(line))];
  const [debitTitle, creditTitle] =
    isSetOff && company
      ? [WORDS.owedTo(company.name), WORDS.owedBy(company.name)]
      : [WORDS.debits, WORDS.credits];
  const print = {
    ...heading(document, parties, setting),
    tables: [
      ...(debits.length > 0 ? [linesTable(debitTitle, debits, document, wording)] : []),
      ...(credits.length > 0 ? [linesTable(creditTitle, credits, document, wording)] : []),
    ],
  };
  if (!isSetOff) {
    const gain = differenceIn(document.effects, EXCHANGE_DIFFERENCE);
    const name = gain > 0 ? WORDS.gain : WORDS.loss;
    return {
      ...print,
      particulars: fields([say(WORDS.undone), !!undoes && citations([undoes], wording)]),
      subtotals: fields([say(name), !undoes && gain !== 0 && wording.money(magnitude(gain))]),
    };
  }
  const total = sumOf(debits, (line) => (document.rates ? line.value : line.amount));
  return {
    ...print,
    ...grandTotal(say(WORDS.setOffTotal), total, currency, wording),
    particulars: Object.entries(rates).map(([code, value]) => ({
      label: word('exchangeRate'),
      value: exchangeText({ value, date: null, table: '' }, code, wording),
    })),
    remarks: [{ label: '', value: say(WORDS.setOffClause) }, ...print.remarks],
    signatures: print.parties.map(({ name }) => name),
  };
}

function printPlan(plan: InstalmentPlan, setting: PrintSetting): DocumentPrint {
  const { wording } = setting;
  const { say, amount } = wording;
  const { item, instalments, currency } = plan;
  const total = sumOf(instalments, (instalment) => instalment.amount);
  let left = total;
  const rows = instalments.map((instalment, index) => {
    left = subtract(left, instalment.amount);
    return [
      String(index + 1),
      wording.date(instalment.due),
      amount(instalment.amount),
      amount(left),
    ];
  });
  const print = heading(plan, [plan.party], setting);
  return {
    ...print,
    ...grandTotal(say(WORDS.planTotal), total, currency, wording),
    particulars: fields(
      [say(WORDS.document), citations([item.document], wording)],
      [say(WORDS.documentAmount), wording.money(magnitude(item.total), currency)],
      [say(item.total > 0 ? WORDS.debtor : WORDS.creditor), plan.party.name],
    ),
    tables: [
      {
        title: null,
        columns: [
          { title: say(WORDS.instalment), align: 'center' },
          { title: say(WORDS.due), align: 'left', grows: true },
          figure(`${say(RECORD_WORDS.amount)} (${currency})`),
          figure(say(WORDS.leftAfter)),
        ],
        rows,
        totalRow: null,
      },
    ],
    signatures: print.parties.map(({ name }) => name),
  };
}

function printKeyed(keyed: KeyedItem, setting: PrintSetting): DocumentPrint {
  const { wording } = setting;
  const { say, word } = wording;
  const { amount, currency, exchangeRate } = keyed;
  const print = heading(keyed, [keyed.party], setting);
  const side = amount > 0 ? phrase('Należność', 'Receivable') : phrase('Zobowiązanie', 'Payable');
  return {
    ...print,
    ...grandTotal(say(side), magnitude(amount), currency, wording),
    dates: [...print.dates, ...fields([say(WORDS.due), wording.date(keyed.dueDate)])],
    particulars: fields(
      [say(WORDS.document), keyed.reference],
      [say(WORDS.account), say(standardAccountName(keyed.account))],
      [say(WORDS.otherAccount), say(standardAccountName(keyed.otherAccount))],
      [word('exchangeRate'), exchangeRate && exchangeText(exchangeRate, currency, wording)],
      [
        say(RECORD_WORDS.homeAmount),
        exchangeRate && wording.money(toHome(magnitude(amount), exchangeRate)),
      ],
    ),
  };
}

export function printSettlement(
  document: SettlementDocument,
  setting: PrintSetting,
): DocumentPrint {
  if (document.kind === 'instalment-plan') return printPlan(document, setting);
  if (document.kind === 'keyed-item') return printKeyed(document, setting);
  return printClearing(document, setting);
}
