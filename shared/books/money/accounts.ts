import { z } from 'zod';
import type { Id } from '#shared/core/ids';
import { formatMoney, HOME_CURRENCY, type Amount, type Currency } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, asWarning, defineProblems, problemIf, refuse } from '#shared/core/result';
import type { Result } from '#shared/core/result';
import { parseIban } from '#shared/domain/counterparties/identifiers';
import { ACCOUNTS, nextAnalyticNumber, type Account } from '#shared/domain/ledger/chart';
import { moneyAccountName, type MoneyAccount } from '#shared/domain/money/money-account';
import { ACCOUNT_SERIES_KINDS, defaultMask } from '#shared/domain/numbering/series';
import type { Fact } from '#shared/formats/journal/change';
import { defineCommand, type CommandContext, type Decision } from '../command';
import { currency } from '../currencies/fields';
import { readOwnMark } from '../desks/holding';
import * as fields from '../fields';
import { findOptionalRecord } from '../records/lookup';
import { readRecord, readRecords, recordFacts } from '../records/records';
import { fromRecord } from '../records/untouched';
import type { Reader } from '../store/table';
import { readMovement } from './balances';

export const accountProblem = defineProblems({
  'invalid-swift': () =>
    phrase(
      'Kod SWIFT ma 8 albo 11 wielkich liter i cyfr.',
      'A SWIFT code has 8 or 11 capital letters and digits.',
    ),
  'invalid-account-number': () =>
    phrase(
      'Numer rachunku ma do 34 liter, cyfr, kresek i ukośników.',
      'An account number has up to 34 letters, digits, dashes and slashes.',
    ),
  'account-exists': () =>
    phrase('Ten rachunek jest już na liście.', 'This account is already listed.'),
  'till-name-taken': () =>
    phrase(
      'Nadaj tej kasie nazwę, która odróżni ją od pozostałych.',
      'Give this till a name that tells it from the others.',
    ),
  'currency-is-fixed': () =>
    phrase(
      'Są już zapisy w tej walucie. Dla innej waluty dodaj nową kasę lub rachunek.',
      'There are entries in this currency already. Add a new till or account for another.',
    ),
  'account-not-empty': (balance: Amount, unit: Currency) =>
    phrase(
      `Saldo wynosi jeszcze ${formatMoney(balance, 'pl', unit)}.`,
      `The balance is still ${formatMoney(balance, 'en', unit)}.`,
    ),
});

export const bankAccountFields = z.object({
  name: fields.optionalText(100),
  iban: fields.iban,
  swift: fields.checkedText(
    (code) => /^[A-Z]{6}[A-Z\d]{2}([A-Z\d]{3})?$/.test(code),
    accountProblem('invalid-swift'),
  ),
});

/** Left out, the currency is PLN. */
type MoneyAccountTerms = Pick<MoneyAccount, 'kind' | 'name' | 'iban' | 'swift'> & {
  readonly currency?: Currency;
};

/** The till on ledger account 100-02 numbers its slips KP2/… and KW2/…, and its reports RK2/… */
function seriesFacts(
  { newId, deviceId }: CommandContext,
  account: MoneyAccount,
  mark: string | null,
): Fact[] {
  const position = Number(account.ledgerAccount.split('-').at(-1));
  return ACCOUNT_SERIES_KINDS[account.kind].flatMap((kind) =>
    recordFacts('series', undefined, {
      id: newId(),
      kind,
      mask: defaultMask(kind)
        .replace('/', position === 1 ? '/' : `${position}/`)
        .replace('/', mark === null ? '/' : `/${mark}/`),
      reset: 'monthly',
      deviceId,
      moneyAccountId: account.id,
      start: null,
      preferred: true,
      archived: false,
    }),
  );
}

/** New tills and bank accounts, each with its series and the next free ledger account of its group. */
export async function newMoneyAccountFacts(
  context: CommandContext,
  chart: readonly Account[],
  wanted: readonly MoneyAccountTerms[],
): Promise<{ facts: Fact[]; ids: Id[]; accounts: MoneyAccount[] }> {
  const { reader, newId, deviceId } = context;
  const mark = await readOwnMark(reader, deviceId);
  const taken = chart.map((account) => account.id);
  const accounts = wanted.map((terms): MoneyAccount => {
    const parent = terms.kind === 'cash' ? ACCOUNTS.tills : ACCOUNTS.banks;
    const ledgerAccount = nextAnalyticNumber(parent, taken);
    taken.push(ledgerAccount);
    const own = { id: newId(), ledgerAccount, deviceId, archived: false };
    return { currency: HOME_CURRENCY, ...terms, ...own };
  });
  const facts = accounts.flatMap((account) => [
    ...recordFacts('moneyAccount', undefined, account),
    ...recordFacts('account', undefined, {
      id: account.ledgerAccount,
      name: moneyAccountName(account),
      kind: 'balance',
    }),
    ...seriesFacts(context, account, mark),
  ]);
  return { facts, accounts, ids: accounts.map((account) => account.id) };
}

function readNumber(typed: string, notIban: boolean): Result<string> {
  if (typed === '') return refuse(fields.fieldProblem('required'), 'iban');
  const iban = parseIban(typed);
  if (iban) return accept(iban);
  if (!notIban) return refuse(fields.fieldProblem('invalid-iban'), 'iban');
  const compact = typed.replace(/\s/g, '').toUpperCase();
  return /^[A-Z\d/.-]{1,34}$/.test(compact)
    ? accept(compact)
    : refuse(accountProblem('invalid-account-number'), 'iban');
}

async function changeAccount(
  reader: Reader,
  before: MoneyAccount,
  after: MoneyAccount,
): Promise<Result<Decision>> {
  const { count, balance } = await readMovement(reader, before.id);
  if (after.currency !== before.currency && count > 0)
    return refuse(accountProblem('currency-is-fixed'), 'currency');
  const ledger = await readRecord(reader, 'account', before.ledgerAccount);
  const renamed = ledger
    ? recordFacts('account', ledger, { ...ledger, name: moneyAccountName(after) })
    : [];
  return accept({
    facts: [...recordFacts('moneyAccount', before, after), ...renamed],
    outcome: { id: before.id },
    warnings: problemIf(
      after.archived && !before.archived && balance.amount !== 0,
      'archived',
      () => asWarning(accountProblem('account-not-empty', balance.amount, before.currency)),
    ),
  });
}

export const saveMoneyAccount = defineCommand({
  right: 'configure',
  input: bankAccountFields.extend({
    id: fields.optionalReference,
    kind: z.enum(['cash', 'bank']),
    iban: fields.optionalText(60),
    /** Lets through a number with no check digits, such as that of an account overseas. */
    notIban: fields.flag,
    currency,
    archived: fields.flag,
  }),
  refresh: fromRecord('moneyAccount', (record) => ({
    ...record,
    notIban: parseIban(record.iban) === null,
  })),
  async decide(context, { id, archived, notIban, ...input }) {
    const { reader } = context;
    const found = await findOptionalRecord(reader, 'moneyAccount', id);
    if (!found.ok) return found;
    const before = found.value;
    const kind = before?.kind ?? input.kind;
    const iban = kind === 'bank' ? readNumber(input.iban, notIban) : accept('');
    if (!iban.ok) return iban;
    const terms = { ...input, kind, iban: iban.value };
    // One number may stand for an account in each of several currencies.
    const alike = (await readRecords(reader, 'moneyAccount')).filter(
      (other) => other.id !== id && other.kind === kind && other.currency === terms.currency,
    );
    if (kind === 'bank' && alike.some((other) => other.iban === terms.iban))
      return refuse(accountProblem('account-exists'), 'iban');
    if (kind === 'cash' && alike.some((other) => other.name === terms.name))
      return refuse(accountProblem('till-name-taken'), 'name');
    if (before) return changeAccount(reader, before, { ...before, ...terms, archived });
    const chart = await readRecords(reader, 'account');
    const { facts, ids } = await newMoneyAccountFacts(context, chart, [terms]);
    return accept({ facts, outcome: { id: ids.join() } });
  },
});
