/**
 * ISO 20022 statements (camt.053) and reports within a day (camt.052). The elements read here are
 * named alike from version 2 onwards, so the version is not asked for.
 */
import { HOME_CURRENCY } from '#shared/core/money';
import { Refusal, type Problem } from '#shared/core/result';
import type { BankStatement } from '#shared/domain/statements/statement';
import { joined, nameOf, tidy, tidyAccount, type Reading } from '../statement/parts';
import { brokenAt, onLine, statementProblem } from '../statement/problems';
import { find, findAll, readXml, textOf, type XmlElement } from '../xml/read-xml';
import { isBooked, readEntry } from './entries';
import { accountOf, amountOf, currencyOf, dateOf } from './figures';

function balancesOf(element: XmlElement): Record<'opening' | 'closing', XmlElement | undefined> {
  const ofType = (code: string): XmlElement[] =>
    findAll(element, 'Bal').filter((balance) => textOf(balance, 'Tp', 'CdOrPrtry', 'Cd') === code);
  // The pages of a long statement open and close with interim balances.
  const interim = ofType('ITBD');
  const closing = ofType('CLBD').at(-1) ?? interim.pop();
  return { opening: ofType('OPBD')[0] ?? ofType('PRCD')[0] ?? interim[0], closing };
}

function readStatement(element: XmlElement): Reading {
  const { opening, closing } = balancesOf(element);
  const entries = findAll(element, 'Ntry');
  const booked = entries.filter(isBooked);
  const account = tidyAccount(accountOf(find(element, 'Acct')));
  const currency =
    currencyOf(opening) ||
    textOf(element, 'Acct', 'Ccy') ||
    currencyOf(booked[0] ?? closing) ||
    HOME_CURRENCY;
  if (!/^[A-Z]{3}$/.test(currency)) {
    throw brokenAt((opening ?? element).line, statementProblem('bad-currency', currency));
  }
  const statement: BankStatement = {
    account,
    currency,
    number: tidy(
      textOf(element, 'LglSeqNb') || textOf(element, 'ElctrncSeqNb') || textOf(element, 'Id'),
    ),
    openingDate: dateOf(find(opening, 'Dt')),
    opening: opening ? amountOf(opening) : null,
    closingDate: dateOf(find(closing, 'Dt')),
    closing: closing ? amountOf(closing) : null,
    transactions: booked.flatMap((entry, place) => readEntry(entry, place, { account, currency })),
  };
  const warnings: Problem[] = [];
  const closingCurrency = currencyOf(closing) || currency;
  if (closing && closingCurrency !== currency) {
    warnings.push(
      onLine(closing.line, statementProblem('other-currency', closingCurrency, currency)),
    );
  }
  if (element.name === 'Stmt' && !(opening && closing)) {
    warnings.push(statementProblem('balance-missing', nameOf(statement)));
  }
  if (booked.length < entries.length) {
    warnings.push(statementProblem('pending-skipped', entries.length - booked.length));
  }
  return { statements: [statement], warnings };
}

/** Some banks wrap the document in an envelope of their own, or join several. */
function messagesIn(element: XmlElement): XmlElement[] {
  if (element.name === 'CstmrCdtTrfInitn')
    throw new Refusal(statementProblem('orders-not-statement'));
  if (/^BkToCstmr(Stmt|AcctRpt)$/.test(element.name)) return [element];
  return element.children.flatMap(messagesIn);
}

export function readCamt(text: string): Reading & { format: 'camt.053' | 'camt.052' } {
  const top = readXml(text);
  if ('fault' in top) {
    if (/<html/i.test(text.slice(0, 1000)))
      throw new Refusal(statementProblem('wrong-kind-of-file', 'HTML'));
    throw brokenAt(top.line, statementProblem(top.fault === 'doctype' ? 'xml-doctype' : 'bad-xml'));
  }
  const elements = messagesIn(top).flatMap(({ children }) =>
    children.filter(({ name }) => name === 'Stmt' || name === 'Rpt'),
  );
  if (elements.length === 0) throw new Refusal(statementProblem('not-a-statement'));
  const readings = elements.map(readStatement);
  return {
    format: elements.every(({ name }) => name === 'Rpt') ? 'camt.052' : 'camt.053',
    ...joined(readings),
  };
}
