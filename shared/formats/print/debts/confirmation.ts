import { magnitude, sumOf, ZERO, type Amount } from '#shared/core/money';
import { formatAddress } from '#shared/domain/counterparties/counterparty';
import { balancesOf, type BalanceConfirmation } from '#shared/domain/debts/letters';
import type { CurrencyBalance } from '#shared/domain/debts/letters';
import type { DocumentPrint, PrintField, PrintSetting, PrintTable, ReplySlip } from '../model';
import { fields } from '../parts';
import type { Wording } from '../wording';
import { columnOf, label, letterHead, paragraphs } from './parts';
import { confirmationOpening, SENTENCES, slipOpening, WORDS } from './words';

function balanceField({ currency, amount }: CurrencyBalance, wording: Wording): PrintField {
  const side = amount > 0 ? WORDS.balanceOurs : WORDS.balanceYours;
  return {
    label: label(amount === 0 ? WORDS.balance : side, wording),
    value: wording.money(magnitude(amount), currency),
  };
}

/** Balances in several currencies stand side by side, so that none reads as the total. */
function balanceTable(balances: readonly PrintField[], wording: Wording): PrintTable {
  return {
    title: null,
    narrow: true,
    columns: [columnOf(WORDS.balance, wording, 'grows'), columnOf(WORDS.amount, wording)],
    rows: balances.map((balance) => [balance.label, balance.value]),
    totalRow: null,
  };
}

function itemTable(
  { lines: all }: BalanceConfirmation,
  { currency }: CurrencyBalance,
  wording: Wording,
): PrintTable {
  const lines = all.filter((line) => line.currency === currency);
  const hasOwnNumbers = all.some(({ ownNumber }) => ownNumber !== '');
  const ifOwn = <Cell>(cell: Cell): Cell[] => (hasOwnNumbers ? [cell] : []);
  const on = (sign: 1 | -1, open: Amount): Amount => (open * sign > 0 ? magnitude(open) : ZERO);
  const signs = [1, -1] as const;
  return {
    title: `${wording.word('currency')}: ${currency}`,
    columns: [
      columnOf(WORDS.document, wording, 'grows'),
      ...ifOwn(columnOf(WORDS.ownNumber, wording, 'left')),
      columnOf(WORDS.date, wording, 'left'),
      columnOf(WORDS.ours, wording),
      columnOf(WORDS.yours, wording),
    ],
    rows: lines.map(({ number, ownNumber, date, open }) => [
      number,
      ...ifOwn(ownNumber),
      date ? wording.date(date) : '',
      ...signs.map((sign) => (on(sign, open) === 0 ? '' : wording.amount(magnitude(open)))),
    ]),
    totalRow: [
      wording.word('total'),
      ...ifOwn(''),
      '',
      ...signs.map((sign) => wording.amount(sumOf(lines, ({ open }) => on(sign, open)))),
    ],
  };
}

/** The counterparty signs it, so it names whose favour each balance is in, and never says "our". */
function replySlip(letter: BalanceConfirmation, wording: Wording): ReplySlip {
  const { issuer, party, number, asOf, lines } = letter;
  const balances = balancesOf(lines).map(({ currency, amount }) => {
    const creditor = amount > 0 ? issuer.name : party.name;
    const favour = amount === 0 ? '' : `, ${label(WORDS.inFavourOf, wording)} ${creditor}`;
    const value = wording.money(magnitude(amount), currency) + favour;
    return { label: label(WORDS.balance, wording), value };
  });
  return {
    title: label(WORDS.slip, wording),
    onOwnPage: letter.replySlip === 'own-page',
    opening: paragraphs(wording, slipOpening(number, wording.date(asOf))),
    fields: [
      ...fields(
        [label(WORDS.sender, wording), party.name],
        [label(WORDS.addressee, wording), `${issuer.name}, ${formatAddress(issuer)}`],
      ),
      ...balances,
    ],
    choices: [WORDS.agrees, WORDS.differs].map((words) => label(words, wording)),
    signatures: [WORDS.placeAndDate, WORDS.signature].map((words) => label(words, wording)),
  };
}

export function printConfirmation(
  letter: BalanceConfirmation,
  setting: PrintSetting,
): DocumentPrint {
  const { wording } = setting;
  const head = letterHead(letter, [WORDS.sender, WORDS.addressee], setting);
  const asOf = wording.date(letter.asOf);
  const balances = balancesOf(letter.lines);
  const isEmpty = letter.lines.length === 0;
  const stated = balances.map((balance) => balanceField(balance, wording));
  return {
    ...head,
    dates: [...head.dates, ...fields([label(WORDS.asOf, wording), asOf])],
    opening: paragraphs(wording, confirmationOpening(asOf), isEmpty ? SENTENCES.noItems : null),
    tables: isEmpty ? [] : balances.map((balance) => itemTable(letter, balance, wording)),
    ...(stated.length === 1
      ? { total: stated[0] ?? null }
      : { summary: balanceTable(stated, wording) }),
    ...(letter.replySlip !== 'none' && { slip: replySlip(letter, wording) }),
  };
}
