/** Which of the firm's accounts a statement is of. */
import { isPresent } from '#shared/core/collections';
import type { Id } from '#shared/core/ids';
import { accept, asWarning, refuse, type Problem, type Result } from '#shared/core/result';
import type { MoneyAccount } from '#shared/domain/money/money-account';
import { bankOfAccount, bankOfFormat } from '#shared/domain/statements/banks';
import type { Section } from '#shared/domain/statements/sections';
import { accountKey } from '#shared/domain/statements/tokens';
import { readRecords } from '../records/records';
import type { Reader } from '../store/table';
import type { ReadFile } from './fields';
import { surveySection } from './plan-section';
import { NEW_ACCOUNT } from './preview';
import { importProblem } from './problems';

/** Some formats leave off the check digits or the country. */
const SHORTEST_ENDING = 16;
/** Two accounts may well share a fee or two on the same day. */
const TELLING_REPEATS = 4;

export interface FoundAccount {
  /** Null if one is to be made. */
  readonly account: MoneyAccount | null;
  readonly warnings: readonly Problem[];
}

const isNumberless = ({ iban }: MoneyAccount): boolean => iban === '';

export function isSameAccount(left: string, right: string): boolean {
  const [short = '', long = ''] = [left, right].map(accountKey).sort((a, b) => a.length - b.length);
  return (
    short !== '' && (short === long || (short.length >= SHORTEST_ENDING && long.endsWith(short)))
  );
}

export async function findAccount(
  reader: Reader,
  section: Section,
  { hash, format }: ReadFile,
  chosenId: Id | undefined,
): Promise<Result<FoundAccount>> {
  const found = (account: MoneyAccount | undefined, ...warnings: Problem[]): Result<FoundAccount> =>
    accept({ account: account ?? null, warnings });
  const fitting = (await readRecords(reader, 'moneyAccount')).filter(
    ({ kind, currency }) => kind === 'bank' && currency === section.currency,
  );
  const named = fitting.find(({ iban }) => isSameAccount(iban, section.account));
  if (named || chosenId === NEW_ACCOUNT) return found(named);
  if (chosenId !== undefined) {
    const chosen = fitting.find(({ id }) => id === chosenId);
    return chosen ? found(chosen) : refuse(importProblem('account-unfit', section.currency));
  }
  // The same file, or the same unfamiliar number, goes where it went before.
  const imported = await readRecords(reader, 'importedStatement');
  const earlier = imported.findLast(
    (one) =>
      one.currency === section.currency &&
      accountKey(one.account) === accountKey(section.account) &&
      (section.account !== '' || (hash !== '' && one.hash === hash)),
  );
  const before = fitting.find(({ id }) => id === earlier?.moneyAccountId);
  if (before) return found(before);
  const inUse = fitting.filter(({ archived }) => !archived);
  const isNamed = section.account !== '';
  const bank = bankOfFormat(format);
  const bankOf = ({ id, iban }: MoneyAccount): string | undefined =>
    bankOfAccount(iban) ??
    bankOfFormat(imported.findLast(({ moneyAccountId }) => moneyAccountId === id)?.format ?? '');
  const possible = inUse.filter((one) => !bank || bank === (bankOf(one) ?? bank));
  if (!isNamed && inUse.length <= 1 && possible.length === inUse.length) return found(inUse[0]);
  // Another export of the same days shows the account, where only one of the two names it.
  for (const account of isNamed ? inUse.filter(isNumberless) : inUse) {
    const known = (await surveySection(reader, section, account, format)).repeats.filter(isPresent);
    if (known.length >= Math.max(2, Math.min(TELLING_REPEATS, section.transactions.length)))
      return found(account);
  }
  if (isNamed) return found(undefined);
  const likely = possible.filter((one) => isNumberless(one) || (bank && bankOf(one) === bank));
  if (likely.length === 1) return found(likely[0]);
  const isElsewhere = bank !== undefined && possible.length === 0;
  const doubt = isElsewhere
    ? importProblem('account-elsewhere', bank)
    : importProblem('account-guessed');
  return found(undefined, asWarning(doubt));
}
