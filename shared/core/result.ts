/**
 * A rule either accepts, or refuses with named problems that a person can act on:
 *
 *   const problem = defineProblems({ 'due-before-issue': () => phrase('…', '…') });
 *   if (due < issued) return refuse(problem('due-before-issue'), 'dueDate');
 */
import type { Phrase } from './phrase';

export interface Problem {
  /** Stable, for programs. */
  readonly code: string;
  readonly message: Phrase;
  /** The input it concerns, as a dotted path such as `lines.2.price`. */
  readonly field?: string;
  /** A warning stops a command only until the user accepts it. */
  readonly warning?: true;
}

export interface Accepted<Value> {
  readonly ok: true;
  readonly value: Value;
}

export interface Refused {
  readonly ok: false;
  readonly problems: readonly Problem[];
}

export type Result<Value> = Accepted<Value> | Refused;

export function accept<Value>(value: Value): Accepted<Value> {
  return { ok: true, value };
}

export function refuse(problem: Problem, field?: string): Refused {
  return { ok: false, problems: [field === undefined ? problem : at(field, problem)] };
}

export function refuseAll(problems: readonly Problem[]): Refused {
  return { ok: false, problems };
}

export function at(field: string, problem: Problem): Problem {
  return { ...problem, field };
}

export function asWarning(problem: Problem): Problem {
  return { ...problem, warning: true };
}

/** For a flat run of checks: the problem at its field if the condition holds, and else none. */
export function problemIf(condition: boolean, field: string, problem: () => Problem): Problem[] {
  if (!condition) return [];
  return [field === '' ? problem() : at(field, problem())];
}

/** Refuses if any problem is more than a warning. Otherwise the value is the warnings. */
export function unlessRefused(problems: readonly Problem[]): Result<Problem[]> {
  const refusals = problems.filter((problem) => !problem.warning);
  return refusals.length > 0 ? refuseAll(refusals) : accept([...problems]);
}

type Wordings = Record<string, (...details: never[]) => Phrase>;

/** Turns an area's table of wordings into a typed maker of its problems. */
export function defineProblems<Table extends Wordings>(
  wordings: Table,
): <Code extends keyof Table & string>(code: Code, ...details: Parameters<Table[Code]>) => Problem {
  return (code, ...details) => {
    const word: Table[typeof code] = wordings[code];
    return { code, message: word(...details) };
  };
}

/** A refusal that has to cross code which does not return results, such as file access. */
export class Refusal extends Error {
  readonly problems: readonly Problem[];

  constructor(...problems: readonly Problem[]) {
    super(problems.map((problem) => problem.message.en).join(' '));
    this.name = 'Refusal';
    this.problems = problems;
  }
}

export function isRefusal(error: unknown, code: string): boolean {
  return error instanceof Refusal && error.problems.some((problem) => problem.code === code);
}

export function unwrap<Value>(result: Result<Value>): Value {
  if (!result.ok) throw new Refusal(...result.problems);
  return result.value;
}

export function problemsOf(error: unknown): readonly Problem[] {
  if (error instanceof Refusal) return error.problems;
  const detail = error instanceof Error ? error.message : String(error);
  const message = { pl: `Nieoczekiwany błąd: ${detail}`, en: `Unexpected error: ${detail}` };
  return [{ code: 'unexpected', message }];
}

/** Runs work and turns whatever it throws into a result, which survives any process boundary. */
export async function attempt<Value>(work: () => Promise<Value>): Promise<Result<Value>> {
  try {
    return accept(await work());
  } catch (error) {
    return refuseAll(problemsOf(error));
  }
}

/** For states that no input can lead to: reaching one is a bug, not a refusal. */
export function invariant(condition: unknown, description: string): asserts condition {
  if (!condition) throw new Error(`Broken invariant: ${description}`);
}
