/** The flags that every command takes, and the command that needs no name: opening the app. */
import { resolve } from 'node:path';
import { Command } from 'commander';
import { LANGUAGES, type Language } from '#shared/core/phrase';
import { version } from '../../package.json';
import { defaultDataFolder } from '../services/data-folder';
import * as read from './arguments';
import { addCommands } from './commands';
import { mustBeOneOf } from './failure';
import type { OpenOptions } from './open';
import { systemLanguage, type Context } from './terminal';

export function contextOf(program: Command): Context {
  const { data, company, user, lang } = program.opts<{
    data?: string;
    company?: string;
    user?: string;
    lang?: Language;
  }>();
  return {
    dataFolder: resolve(data ?? defaultDataFolder()),
    nip: company,
    user,
    language: lang ?? systemLanguage(process.env),
    chosenLanguage: lang,
  };
}

function addOpening(program: Command): void {
  program
    .command('open', { isDefault: true })
    .summary('open the app (the default): [--browser] [--no-open] [--port N]')
    .description('open the app in its own window, or with any of these flags in a web browser')
    .option('--browser', 'use a web browser, and print the address')
    .option('--no-open', 'only print the address')
    .option('--port <n>', 'the port on 127.0.0.1; 0 for any', read.wholeNumber('--port', 0, 65535))
    .allowExcessArguments()
    .allowUnknownOption()
    .action(async (options: OpenOptions, { args: [stray] }: Command) => {
      // A mistyped command ends up here, together with its flags.
      const names = program.commands.map((command) => command.name());
      if (stray?.startsWith('-')) program.error(`error: unknown option '${stray}'`);
      if (stray !== undefined) throw mustBeOneOf('rachuba', stray, names);
      await (await import('./open')).openApp(contextOf(program), options);
    });
}

export function createProgram(): Command {
  const program = new Command('rachuba')
    .description('Bookkeeping for a small Polish firm.')
    .version(version)
    .exitOverride()
    .configureHelp({ showGlobalOptions: true })
    .option(
      '--data <dir>',
      `the data folder (default: ${defaultDataFolder()})`,
      read.path('--data'),
    )
    .option('--company <nip>', 'the company, when the folder holds several')
    .option('--user <name>', 'in a firm with users; the password comes from RACHUBA_PASSWORD')
    .option(
      '--lang <language>',
      'pl or en (default: as the system)',
      read.oneOf('--lang', LANGUAGES),
    );
  addOpening(program);
  addCommands(program, () => contextOf(program));
  return program;
}
