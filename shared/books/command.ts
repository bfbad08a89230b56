/** A command checks its input against the books and decides the facts. It writes nothing itself. */
import type { z } from 'zod';
import type { CalendarDate } from '#shared/core/dates';
import type { Id, IdSource } from '#shared/core/ids';
import type { Problem, Result } from '#shared/core/result';
import type { Actor, Need } from '#shared/domain/users/rights';
import type { Fact, Outcome } from '#shared/formats/journal/change';
import type { Reader } from './store/table';
import type { Transaction } from './store/transaction';

export interface CommandContext {
  readonly reader: Reader;
  readonly deviceId: Id;
  /** For the finer checks that depend on the input: `missingRight` and `excessDiscount`. */
  readonly actor: Actor;
  readonly today: CalendarDate;
  /** The moment, in ISO form. */
  readonly at: string;
  readonly newId: IdSource;
  /** Earlier commands of the same batch have changed what the reader sees. */
  readonly followsUnsaved?: boolean;
  /** A transaction over what the reader sees, in which to try facts out. It is never committed. */
  readonly beginDraft?: () => Transaction;
  /** Set within a conflict's remedy, whose documents carry it in place of a series' number. */
  readonly remedyMark?: string;
}

export interface Decision {
  readonly facts: readonly Fact[];
  readonly outcome: Outcome;
  /** The command goes ahead only once the user has accepted each of these. */
  readonly warnings?: readonly Problem[];
}

export interface Command<Schema extends z.ZodType> {
  readonly right: Need;
  /** It records cash that has already left. A till that this takes below zero shows in `verify`. */
  readonly mayOverdraw?: true;
  readonly input: Schema;
  /** On a command that edits a record: see `ExecuteOptions.untouched`. */
  refresh?(
    reader: Reader,
    input: z.output<Schema>,
    untouched: readonly string[],
  ): Promise<z.output<Schema>>;
  decide(context: CommandContext, input: z.output<Schema>): Promise<Result<Decision>>;
}

export function defineCommand<Schema extends z.ZodType>(command: Command<Schema>): Command<Schema> {
  return command;
}
