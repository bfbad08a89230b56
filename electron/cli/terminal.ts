/** Results go to standard output. Messages, warnings and progress go to standard error. */
import type { Language, Phrase } from '#shared/core/phrase';

/** What every command knows, whichever side of its name the flags stood on. */
export interface Context {
  readonly dataFolder: string;
  /** As typed after --company. */
  readonly nip: string | undefined;
  /** As typed after --user. */
  readonly user: string | undefined;
  readonly language: Language;
  /** Set by the commands that answer what a copied folder is for, which need not be told that it is one. */
  readonly knowsOfCopy?: boolean;
  /** Set only by --lang. */
  readonly chosenLanguage: Language | undefined;
}

export function systemLanguage(environment: NodeJS.ProcessEnv): Language {
  const locale =
    environment['LC_ALL'] ||
    environment['LC_MESSAGES'] ||
    environment['LANG'] ||
    new Intl.DateTimeFormat().resolvedOptions().locale;
  return /^pl(?![a-z])/i.test(locale) ? 'pl' : 'en';
}

export function say({ language }: Context, message: Phrase): void {
  process.stderr.write(`${message[language]}\n`);
}

/** Waits for the reader, so a long export never piles up in memory. */
export function print(content: string | Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(content, (error) => (error ? reject(error) : resolve()));
  });
}

/** Shows a percentage that rewrites itself, to a person only: a log has no use for one. */
export async function withProgress<Value>(
  { language }: Context,
  label: Phrase,
  work: (onProgress: (done: number) => void) => Promise<Value>,
): Promise<Value> {
  let shown = '';
  const show = (line: string): void => {
    if (process.stderr.isTTY && line !== shown) process.stderr.write(`\r\x1b[K${line}`);
    shown = line;
  };
  try {
    return await work((done) => show(`${label[language]} ${Math.floor(done * 100)}%`));
  } finally {
    show('');
  }
}

export function untilStopped(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => resolve());
  });
}
