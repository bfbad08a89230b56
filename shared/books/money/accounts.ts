import { z } from 'zod';
import type { Id } from '#shared/core/ids';
import { HOME_CURRENCY } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse } from '#shared/core/result';
import { ACCOUNTS, nextAnalyticNumber, type Account } from '#shared/domain/ledger/chart';
import { moneyAccountName, type MoneyAccount } from '#shared/domain/money/money-account';
import type { Fact } from '#shared/formats/journal/change';
import { defineCommand, type CommandContext } from '../command';
import * as fields from '../fields';
import { findOptionalRecord } from '../records/lookup';
import { readRecord, readRecords, recordFacts } from '../records/records';

export const accountProblem = defineProblems({
  'invalid-swift': () =>
    phrase(
      'Kod SWIFT ma 8 albo 11 wielkich liter i cyfr.',
      'A SWIFT code has 8 or 11 capital letters and digits.',
    ),
  'account-exists': () =>
    phrase('Ten rachunek jest już na liście.', 'This account is already listed.'),
});

export const bankAccountFields = z.object({
  name: fields.optionalText(100),
  iban: fields.iban,
  swift: fields.checkedText(
    (code) => /^[A-Z]{6}[A-Z\d]{2}([A-Z\d]{3})?$/.test(code),
    accountProblem('invalid-swift'),
  ),
});

type MoneyAccountTerms = Pick<MoneyAccount, 'kind' | 'name' | 'iban' | 'swift'>;

/** New tills and bank accounts, each with the next free ledger account of its group. */
export function newMoneyAccountFacts(
  { newId }: CommandContext,
  chart: readonly Account[],
  wanted: readonly MoneyAccountTerms[],
): { facts: Fact[]; ids: Id[] } {
  const taken = chart.map((account) => account.id);
  const accounts = wanted.map((terms): MoneyAccount => {
    const parent = terms.kind === 'cash' ? ACCOUNTS.tills : ACCOUNTS.banks;
    const ledgerAccount = nextAnalyticNumber(parent, taken);
    taken.push(ledgerAccount);
    return { ...terms, id: newId(), currency: HOME_CURRENCY, ledgerAccount, archived: false };
  });
  const facts = accounts.flatMap((account) => [
    ...recordFacts('moneyAccount', undefined, account),
    ...recordFacts('account', undefined, {
      id: account.ledgerAccount,
      name: moneyAccountName(account),
      kind: 'balance',
    }),
  ]);
  return { facts, ids: accounts.map((account) => account.id) };
}

export const saveMoneyAccount = defineCommand({
  right: 'configure',
  input: bankAccountFields.extend({
    id: fields.optionalReference,
    kind: z.enum(['cash', 'bank']),
    iban: fields.optionalIban,
    archived: fields.flag,
  }),
  async decide(context, { id, archived, ...terms }) {
    const { reader } = context;
    const found = await findOptionalRecord(reader, 'moneyAccount', id);
    if (!found.ok) return found;
    const before = found.value;
    const kind = before?.kind ?? terms.kind;
    if (kind === 'bank' && terms.iban === '')
      return refuse(fields.fieldProblem('required'), 'iban');
    const others = (await readRecords(reader, 'moneyAccount')).filter((other) => other.id !== id);
    if (kind === 'bank' && others.some((other) => other.iban === terms.iban)) {
      return refuse(accountProblem('account-exists'), 'iban');
    }
    if (!before) {
      const { facts, ids } = newMoneyAccountFacts(context, await readRecords(reader, 'account'), [
        terms,
      ]);
      return accept({ facts, outcome: { id: ids.join() } });
    }
    const after = { ...before, ...terms, kind, archived };
    const ledger = await readRecord(reader, 'account', before.ledgerAccount);
    const renamed = ledger
      ? recordFacts('account', ledger, { ...ledger, name: moneyAccountName(after) })
      : [];
    const facts = [...recordFacts('moneyAccount', before, after), ...renamed];
    return accept({ facts, outcome: { id: before.id } });
  },
});
