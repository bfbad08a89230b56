/** Apart from the readers, so that a file's size can be checked before they are loaded. */
import { phrase } from '#shared/core/phrase';
import type { Problem } from '#shared/core/result';

const MOST_MEGABYTES = 50;
export const MAX_STATEMENT_BYTES = MOST_MEGABYTES * 1024 * 1024;

export const STATEMENT_TOO_LARGE: Problem = {
  code: 'file-too-large',
  message: phrase(
    `Plik jest za duży: może mieć najwyżej ${MOST_MEGABYTES} MB. Pobierz z banku krótszy okres.`,
    `The file is too large: it may have at most ${MOST_MEGABYTES} MB. Download a shorter period from the bank.`,
  ),
};
