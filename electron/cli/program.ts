/** The commands and their flags. Each command's code is loaded only when it runs. */
import { resolve } from 'node:path';
import { Command } from 'commander';
import { LANGUAGES, type Language } from '#shared/core/phrase';
import { version } from '../../package.json';
import { defaultDataFolder } from '../services/data-folder';
import * as read from './arguments';
import type { OpenOptions } from './open';
import { systemLanguage, type Context } from './terminal';

export function contextOf(program: Command): Context {
  const { data, company, lang } = program.opts<{
    data?: string;
    company?: string;
    lang?: Language;
  }>();
  return {
    dataFolder: resolve(data ?? defaultDataFolder()),
    nip: company,
    language: lang ?? systemLanguage(process.env),
    chosenLanguage: lang,
  };
}

export function createProgram(): Command {
  const program = new Command('rachuba')
    .description('Bookkeeping for a small Polish firm. With no command, opens the app.')
    .version(version)
    .exitOverride()
    .option('--data <dir>', 'the data folder', read.path('--data'))
    .option('--company <nip>', 'the company, when the folder holds several')
    .option('--lang <language>', LANGUAGES.join(' or '), read.oneOf('--lang', LANGUAGES))
    .option('--browser', 'open the app in a web browser, not in its own window')
    .option('--no-open', 'only print the address for the browser')
    .option(
      '--port <n>',
      'the port for the browser; 0 for any',
      read.wholeNumber('--port', 0, 65535),
    );

  program.action(async (options: OpenOptions) =>
    (await import('./open')).openApp(contextOf(program), options),
  );
  return program;
}
