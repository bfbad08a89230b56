/** An entry (`Ntry`) is one booking. It may gather several transactions (`TxDtls`), as a batch. */
import { sumOf, type Amount, type Currency } from '#shared/core/money';
import type { BankTransaction } from '#shared/domain/statements/statement';
import { transactionOf, isSameAccount, type Description } from '../statement/parts';
import { brokenAt, statementProblem } from '../statement/problems';
import { find, findAll, textOf, type XmlElement } from '../xml/read-xml';
import { accountOf, amountOf, currencyOf, dateOf } from './figures';

export interface OwnAccount {
  readonly account: string;
  readonly currency: Currency;
}

function partyOf(
  details: XmlElement | undefined,
  role: 'Dbtr' | 'Cdtr',
): { name: string; account: string } {
  const parties = find(details, 'RltdPties');
  return {
    // From version 7, a party's name lies one level deeper.
    name: textOf(parties, role, 'Nm') || textOf(parties, role, 'Pty', 'Nm'),
    account: accountOf(find(parties, `${role}Acct`)),
  };
}

function titleOf(details: XmlElement | undefined): string {
  const remittance = find(details, 'RmtInf');
  const lines = findAll(remittance, 'Ustrd').map(({ text }) => text);
  const references = findAll(remittance, 'Strd').flatMap((part) => [
    ...findAll(part, 'RfrdDocInf').map((document) => textOf(document, 'Nb')),
    textOf(part, 'CdtrRefInf', 'Ref'),
    textOf(part, 'AddtlRmtInf'),
  ]);
  // The lines of a Polish title are cut every 35 characters, even inside a word.
  const isCut = (line: string): boolean =>
    line.length % 35 === 0 || lines[0]?.startsWith('/VAT/') === true;
  const written = lines.map((line) => (isCut(line) ? line : `${line} `)).join('');
  const unsaid = references.filter((reference) => !written.includes(reference));
  return [written, ...unsaid].join(' ').trim() || textOf(details, 'AddtlTxInf');
}

function describe(
  entry: XmlElement,
  details: XmlElement | undefined,
  amount: Amount,
  own: OwnAccount,
): Description {
  const isReversal = /^(true|1)$/.test(textOf(entry, 'RvslInd'));
  const [debtor, creditor] = [partyOf(details, 'Dbtr'), partyOf(details, 'Cdtr')];
  // A reversal names the parties as the transaction that it undoes did, though not at every bank.
  const [usual, other] = amount >= 0 !== isReversal ? [debtor, creditor] : [creditor, debtor];
  const isSwapped =
    isSameAccount(usual.account, own.account) || (isReversal && !usual.name && !usual.account);
  const party = isSwapped && !isSameAccount(other.account, own.account) ? other : usual;
  const isVirtual = party === debtor && !isSameAccount(creditor.account, own.account);
  const operation = textOf(entry, 'AddtlNtryInf') || textOf(entry, 'BkTxCd', 'Prtry', 'Cd');
  return {
    title: titleOf(details),
    counterparty: party.name,
    counterpartyAccount: party.account,
    virtualAccount: isVirtual ? creditor.account : '',
    operation,
    reference:
      textOf(details, 'Refs', 'AcctSvcrRef') ||
      textOf(entry, 'AcctSvcrRef') ||
      textOf(details, 'Refs', 'TxId'),
  };
}

/** The amounts of a batch's transactions, if each has one in the account's currency. */
function sharesOf(entry: XmlElement, batch: readonly XmlElement[], currency: Currency): Amount[] {
  const shares = batch.flatMap((details) => {
    const holder = [
      details,
      ...['TxAmt', 'CntrValAmt', 'InstdAmt'].map((name) => find(details, 'AmtDtls', name)),
    ].find((candidate) => currencyOf(candidate) === currency);
    const side = textOf(details, 'CdtDbtInd') || textOf(entry, 'CdtDbtInd');
    return holder ? [amountOf(holder, side)] : [];
  });
  return shares.length === batch.length ? shares : [];
}

export function isBooked(entry: XmlElement): boolean {
  return !/^(PDNG|INFO|FUTR)$/.test(textOf(entry, 'Sts') || textOf(entry, 'Sts', 'Cd'));
}

/** A batch is taken apart only if its transactions add up to the entry. */
export function readEntry(entry: XmlElement, place: number, own: OwnAccount): BankTransaction[] {
  const { line } = entry;
  const amount = amountOf(entry);
  const currency = currencyOf(entry) || own.currency;
  if (currency !== own.currency) {
    throw brokenAt(line, statementProblem('other-currency', currency, own.currency));
  }
  const date = dateOf(find(entry, 'BookgDt')) ?? dateOf(find(entry, 'ValDt'));
  if (!date) throw brokenAt(line, statementProblem('no-date'));
  const batch = findAll(entry, 'NtryDtls').flatMap((group) => findAll(group, 'TxDtls'));
  if (batch.length <= 1)
    return [transactionOf(date, amount, line, describe(entry, batch[0], amount, own))];

  const shares = sharesOf(entry, batch, currency);
  if (shares.length > 0 && sumOf(shares, (share) => share) === amount) {
    return shares.map((share, index) => ({
      ...transactionOf(
        date,
        share,
        batch[index]?.line ?? line,
        describe(entry, batch[index], share, own),
      ),
      batch: place,
    }));
  }
  const whole = describe(entry, undefined, amount, own);
  const titles = [...new Set(batch.map(titleOf).filter(Boolean))].join('; ');
  return [transactionOf(date, amount, line, { ...whole, title: titles })];
}
