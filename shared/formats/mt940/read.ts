/**
 * MT940 is a run of statements, each an account (:25:), an opening balance (:60:), transactions
 * (:61: with :86:) and a closing balance (:62:). MT942, the report within a day, has no balances.
 */
import { HOME_CURRENCY, magnitude, sumOf } from '#shared/core/money';
import type { Problem } from '#shared/core/result';
import type { BankStatement, BankTransaction } from '#shared/domain/statements/statement';
import { transactionOf, joined, nameOf, tidy, tidyAccount, type Reading } from '../statement/parts';
import { brokenAt, onLine, statementProblem } from '../statement/problems';
import { readDetails } from './details';
import { readFields, type Field } from './fields';
import { readBalance, readEntry, readTotal } from './figures';

interface Message {
  /** By the digits of the tag, but :90C: and :90D: by the whole. */
  readonly single: Map<string, Field>;
  readonly entries: { field: Field; details: string[][] }[];
  isClosed: boolean;
}

const HEADER = ['20', '25', '28', '60'];

function splitMessages(fields: readonly Field[]): Message[] {
  const messages: Message[] = [];
  for (const field of fields) {
    const tag = field.tag.startsWith('90') ? field.tag : field.tag.slice(0, 2);
    let message = messages.at(-1);
    const hasBody = message && (message.entries.length > 0 || message.single.has('62'));
    if (HEADER.includes(tag) && (!message || hasBody || message.single.has(tag))) {
      // A further page need not name its account again.
      const account = tag === '28' || tag === '60' ? message?.single.get('25') : undefined;
      message = { single: new Map(account ? [['25', account]] : []), entries: [], isClosed: false };
      messages.push(message);
    }
    const isClosed = message?.isClosed ?? false;
    if (!message || (tag === '61' && isClosed) || (tag === '62' && message.single.has(tag))) {
      throw brokenAt(field.line, statementProblem('field-misplaced', field.tag));
    }
    if (tag === '61') message.entries.push({ field, details: [] });
    else if (tag !== '86') message.single.set(tag, field);
    else if (!isClosed) message.entries.at(-1)?.details.push(field.lines);
    message.isClosed ||= tag === '62' || tag.startsWith('90');
  }
  return messages;
}

function readTransaction({ field, details }: Message['entries'][number]): BankTransaction {
  const { date, amount, reference, note } = readEntry(field);
  const texts = readDetails(details);
  texts.operation ||= note;
  texts.reference ||= reference;
  return transactionOf(date, amount, field.line, texts);
}

function checkTotals({ single }: Message, { transactions }: BankStatement): Problem[] {
  return ['90C', '90D'].flatMap((tag) => {
    const field = single.get(tag);
    if (!field) return [];
    const { count, sum } = readTotal(field);
    const own = transactions.filter(({ amount }) => amount < 0 === (tag === '90D'));
    const agrees = own.length === count && sumOf(own, ({ amount }) => magnitude(amount)) === sum;
    return agrees ? [] : [onLine(field.line, statementProblem('totals-differ'))];
  });
}

function isInterim({ single }: Message): boolean {
  return !single.has('60') && ['34', '13', '90C', '90D'].some((tag) => single.has(tag));
}

function readMessage(message: Message): Reading {
  const text = (tag: string): string => message.single.get(tag)?.lines[0]?.trim() ?? '';
  const [first, last] = [message.single.get('60'), message.single.get('62')];
  const opening = first && readBalance(first);
  const transactions = message.entries.map(readTransaction);
  const closing = last && readBalance(last);
  const named = /[A-Z]{3}/.exec(text('34') || text('90C') || text('90D'))?.[0];
  const currency = opening?.currency || closing?.currency || named || HOME_CURRENCY;
  const statement: BankStatement = {
    account: tidyAccount(text('25')).replace(new RegExp(`(?<=\\d)/?${currency}$`), ''),
    currency,
    number: tidy(text('28')),
    openingDate: opening?.date ?? null,
    opening: opening?.amount ?? null,
    closingDate: closing?.date ?? null,
    closing: closing?.amount ?? null,
    transactions,
  };
  const warnings = checkTotals(message, statement);
  if (last && closing?.currency && closing.currency !== currency) {
    warnings.push(
      onLine(last.line, statementProblem('other-currency', closing.currency, currency)),
    );
  }
  if (!(opening && closing) && !isInterim(message)) {
    warnings.push(statementProblem('balance-missing', nameOf(statement)));
  }
  return { statements: [statement], warnings };
}

export function readMt940(text: string): Reading & { format: 'mt940' | 'mt942' } {
  const messages = splitMessages(readFields(text));
  const hollow = messages.find(
    (message) =>
      message.entries.length === 0 &&
      !isInterim(message) &&
      !['60', '62'].some((tag) => message.single.has(tag)),
  );
  const [start] = hollow?.single.values() ?? [];
  if (start) throw brokenAt(start.line, statementProblem('field-misplaced', start.tag));
  const format = messages.every(isInterim) ? 'mt942' : 'mt940';
  return { format, ...joined(messages.map(readMessage)) };
}
