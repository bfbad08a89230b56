import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse, type Result } from '#shared/core/result';
import { compareExactly } from '#shared/core/text';
import { ACCOUNTS, isUnder, type Account, type AccountNumber } from '#shared/domain/ledger/chart';
import { fieldProblem } from '../fields';
import type { QueryContext } from '../query';
import { readRecords } from '../records/records';
import type { Reader } from '../store/table';

/** These must agree with a register, a report or a valuation, so only their own documents post there. */
const RESERVED: readonly AccountNumber[] = [
  ACCOUNTS.tills,
  ACCOUNTS.banks,
  ACCOUNTS.cashInTransit,
  ACCOUNTS.unexplained,
  ACCOUNTS.outputVat,
  ACCOUNTS.inputVat,
  ACCOUNTS.deferredOutputVat,
  ACCOUNTS.deferredInputVat,
  ACCOUNTS.fundsValuation,
  ACCOUNTS.receivablesValuation,
  ACCOUNTS.payablesValuation,
];

const problem = defineProblems({
  'account-not-for-payments': () =>
    phrase(
      'Na to konto nie księguje się płatności wprost. Wybierz inne konto lub inny rodzaj operacji.',
      'A payment is not posted straight to this account. Choose another account or purpose.',
    ),
});

async function readOtherAccounts(reader: Reader): Promise<Account[]> {
  const chart = await readRecords(reader, 'account');
  return chart
    .filter(
      ({ id, kind }) =>
        kind !== 'settlement' &&
        !RESERVED.some((reserved) => id === reserved || isUnder(id, reserved)) &&
        !chart.some((other) => isUnder(other.id, id)),
    )
    .sort((left, right) => compareExactly(left.id, right.id));
}

/** The ledger accounts that a payment may name as its other side. */
export function otherAccounts({ store }: QueryContext): Promise<Account[]> {
  return readOtherAccounts(store);
}

export async function findOtherAccount(reader: Reader, id: string): Promise<Result<AccountNumber>> {
  if (id === '') return refuse(fieldProblem('choice-required'), 'otherAccount');
  const isAllowed = (await readOtherAccounts(reader)).some((account) => account.id === id);
  return isAllowed ? accept(id) : refuse(problem('account-not-for-payments'), 'otherAccount');
}
