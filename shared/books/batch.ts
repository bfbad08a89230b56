/**
 * The checking half of the write path: command (zod) → rights → rule → change. A batch collects
 * the changes of one or more commands, each seeing the ones before it, and writes nothing.
 */
import type { z } from 'zod';
import { localDate } from '#shared/core/dates';
import { createIdSource, ID_PATTERN, type Id, type IdSource } from '#shared/core/ids';
import { accept, refuse, refuseAll, type Result } from '#shared/core/result';
import { missingRight, type Actor } from '#shared/domain/users/rights';
import {
  FORMAT_VERSION,
  JOURNAL_START,
  type NewChange,
  type Outcome,
} from '#shared/formats/journal/change';
import { applyChange, outcomes } from './apply';
import type { Command } from './command';
import { COMMANDS, type CommandInput, type CommandName } from './commands';
import { mayClash } from './conflicts/suspects';
import { fieldProblem, parseInput } from './fields';
import { withKsef } from './ksef-outbox/freezing';
import { guardMoney } from './money/guard';
import { withNewSeries } from './numbering/own-series';
import type { Progress } from './progress';
import type { Transaction } from './store/transaction';
import { checkFinerRights } from './users/finer-rights';

export interface Session {
  readonly deviceId: Id;
  readonly actor: Actor;
  readonly now: () => Date;
  readonly newId: IdSource;
}

export interface ExecuteOptions {
  /** Repeating a command with the same id repeats nothing, and answers as the first time. */
  readonly commandId?: Id | undefined;
  /** The codes of the warnings that the user has accepted. */
  readonly accepted?: readonly string[] | 'all' | undefined;
  /** The fields of a record's form that the user left alone. They keep what the books now hold. */
  readonly untouched?: readonly string[] | undefined;
}

export type Execute = <Name extends CommandName>(
  name: Name,
  input: CommandInput<Name>,
  options?: ExecuteOptions,
) => Promise<Result<Outcome>>;

export interface Batch {
  /** Each call must be awaited before the next. */
  readonly execute: Execute;
  readonly changes: readonly NewChange[];
}

/** Apart from the ids of documents, so that each kind fills its own packed rows. */
const newCommandId = createIdSource();

export function beginBatch(transaction: Transaction, start: Progress, session: Session): Batch {
  const { deviceId, actor, newId } = session;
  const changes: NewChange[] = [];
  const others = Object.entries(start.journals).filter(([device]) => device !== deviceId);
  const seen = Object.fromEntries(others.map(([device, { sequence }]) => [device, sequence]));

  const execute: Execute = async (name, input, { commandId, accepted = [], untouched } = {}) => {
    if (commandId !== undefined) {
      if (!ID_PATTERN.test(commandId)) return refuse(fieldProblem('invalid-value'), 'commandId');
      const earlier = await transaction.get(outcomes, commandId);
      if (earlier) return accept(earlier);
    }
    const command: Command<z.ZodType> = COMMANDS[name];
    const parsed = parseInput(command.input, input);
    if (!parsed.ok) return parsed;
    const missing = missingRight(actor, command.right);
    if (missing) return refuse(missing);

    const now = session.now();
    const context = {
      reader: transaction,
      deviceId,
      actor,
      today: localDate(now),
      at: now.toISOString(),
      newId,
      followsUnsaved: changes.length > 0,
      beginDraft: () => transaction.beginDraft(),
    };
    const fresh =
      untouched && command.refresh
        ? await command.refresh(transaction, parsed.value, untouched)
        : parsed.value;
    const decided = await command.decide(context, fresh);
    const decision = decided.ok ? await withKsef(context, decided.value) : decided;
    if (!decision.ok) return decision;
    const { facts, outcome, warnings = [] } = decision.value;
    const lacking =
      actor.rights === 'all' || command.right === 'anyone'
        ? []
        : await checkFinerRights(context, name, decision.value);
    if (lacking.length > 0) return refuseAll(lacking);
    const forbidden = await guardMoney(context, facts, command.mayOverdraw);
    if (forbidden) return refuse(forbidden);
    if (accepted !== 'all' && warnings.some(({ code }) => !accepted.includes(code)))
      return refuseAll(warnings);
    if (facts.length === 0) return accept(outcome);

    const position = changes.length + 1;
    const change: NewChange = {
      format: FORMAT_VERSION,
      device: deviceId,
      sequence: (start.journals[deviceId] ?? JOURNAL_START).sequence + position,
      clock: start.clock + position,
      seen,
      author: actor.name,
      at: context.at,
      command: { id: commandId ?? newCommandId(), name },
      outcome,
      facts: await withNewSeries(context, facts),
    };
    await applyChange(transaction, change);
    await transaction.flush();
    if (mayClash(change, start))
      await (await import('./conflicts/watching')).noteSuspects(transaction, [change]);
    changes.push(change);
    return accept(outcome);
  };
  return { execute, changes };
}
