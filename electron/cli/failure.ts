/** Exit status: 0 done, 1 refused or failed, 2 wrong usage. */
import { CommanderError } from 'commander';
import { phrase, phraseBy, type Phrase } from '#shared/core/phrase';
import { problemsOf, Refusal } from '#shared/core/result';
import { errorCode } from '../services/files';
import { say, type Context } from './terminal';

const DONE = 0;
const FAILED = 1;
const WRONG_USAGE = 2;

export function refusal(message: Phrase): Refusal {
  return new Refusal({ code: 'refused', message });
}

/** For a command that is wrong as typed, whatever the books hold. */
export function wrongUsage(message: Phrase): Refusal {
  return new Refusal({ code: 'wrong-usage', message });
}

export function mustBeOneOf(flag: string, typed: string, known: readonly string[]): Refusal {
  return wrongUsage(
    phrase(
      `${flag}: nieznana wartość „${typed}”. Dostępne: ${known.join(', ')}.`,
      `${flag}: “${typed}” is not known. Choose from: ${known.join(', ')}.`,
    ),
  );
}

/** Says what went wrong, and answers with the exit status. */
export function reportFailure(context: Context, error: unknown): number {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? DONE : WRONG_USAGE;
  // The reader has had enough, as `head` does.
  if (errorCode(error) === 'EPIPE') return DONE;
  const problems = problemsOf(error);
  for (const { field, message } of problems) {
    const prefix = field ? `${field}: ` : '';
    say(
      context,
      phraseBy((language) => prefix + message[language]),
    );
  }
  return problems.some(({ code }) => code === 'wrong-usage') ? WRONG_USAGE : FAILED;
}
