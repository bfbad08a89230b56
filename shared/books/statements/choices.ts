/** A user's answer for a transfer, checked against the books, and the rules that it teaches. */
import type { z } from 'zod';
import { accept, refuse, type Result } from '#shared/core/result';
import { isSettlement } from '#shared/domain/money/payment';
import type { Choice, Transfer } from '#shared/domain/statements/bill';
import { learnRule, type StatementRule } from '#shared/domain/statements/rules';
import { accountKey } from '#shared/domain/statements/tokens';
import type { Fact } from '#shared/formats/journal/change';
import { survivorOf } from '../counterparties/merging';
import { fieldProblem } from '../fields';
import { findOtherAccount } from '../money/other-accounts';
import { findRecord } from '../records/lookup';
import { readRecord, recordFacts } from '../records/records';
import type { Reader } from '../store/table';
import type { choiceFields } from './fields';

export interface CheckedChoice {
  readonly choice: Choice;
  readonly rule: StatementRule | null;
}

export async function checkChoice(
  reader: Reader,
  transfer: Transfer,
  { purpose, remember, billIds, ...typed }: z.output<typeof choiceFields>,
): Promise<Result<CheckedChoice>> {
  if (purpose === 'opening-balance') return refuse(fieldProblem('choice-required'), 'purpose');
  const checked = (choice: Choice, isNews = true): Result<CheckedChoice> =>
    accept({ choice, rule: remember && isNews ? learnRule(transfer, choice) : null });
  if (isSettlement(purpose)) {
    if (!typed.counterpartyId) return refuse(fieldProblem('choice-required'), 'counterpartyId');
    const counterpartyId = await survivorOf(reader, typed.counterpartyId);
    const party = await findRecord(reader, 'counterparty', counterpartyId, 'counterpartyId');
    if (!party.ok) return party;
    const isNews = accountKey(party.value.iban) !== accountKey(transfer.counterpartyAccount);
    return checked({ purpose, counterpartyId, billIds }, isNews);
  }
  const choice = { purpose, counterpartyId: null, billIds: [] };
  if (purpose !== 'ledger-account') return checked(choice);
  const other = await findOtherAccount(reader, typed.otherAccount);
  return other.ok ? checked({ ...choice, otherAccount: other.value }) : other;
}

export async function ruleFacts(reader: Reader, rules: readonly StatementRule[]): Promise<Fact[]> {
  const facts: Fact[] = [];
  for (const rule of new Map(rules.map((one) => [one.id, one])).values()) {
    const before = await readRecord(reader, 'statementRule', rule.id);
    facts.push(...recordFacts('statementRule', before, rule));
  }
  return facts;
}
