/** The commands that work on the books. Each one's code is loaded only when it runs. */
import type { Command } from 'commander';
import { REGIMES } from '#shared/domain/company/company';
import { PRINT_LANGUAGES } from '#shared/domain/counterparties/print-languages';
import * as read from './arguments';
import { addDeskCommands } from './desk-commands';
import type { DemoOptions } from './demo';
import { EXPORT_FORMATS, EXPORTERS, type ExportOptions } from './export';
import type { FetchOptions } from './fetch';
import type { ImportOptions } from './importer';
import type { InitOptions } from './init';
import type { KsefSendOptions } from './ksef-send';
import type { ReportOptions } from './report';
import type { RestoreOptions } from './restore';
import { addSyncCommands } from './sync-commands';
import type { Context } from './terminal';
import { addTillCommands } from './till-commands';

const MOST_DEMO_DOCUMENTS = 1_000_000;

const regime = read.oneOf('--regime', REGIMES);

function withPeriod(command: Command): Command {
  return command
    .option('--from <date>', 'the first day (default: from the start)', read.date('--from'))
    .option('--to <date>', 'the last day (default: to the end)', read.date('--to'));
}

export function addCommands(program: Command, context: () => Context): void {
  program
    .command('init')
    .description('create a company: an active, monthly VAT payer')
    .requiredOption('--nip <nip>', 'its tax number')
    .requiredOption('--name <name>', 'its full name')
    .requiredOption('--regime <regime>', REGIMES.join(', '), regime)
    .option('--address <text>', 'on one line: "ul. Długa 5, 80-827 Gdańsk"')
    .option('--tax-office <code>', 'the four-digit code of its tax office')
    .option('--email <address>', 'its e-mail address')
    .option('--bank-account <iban>', 'the account to print on invoices')
    .option(
      '--start <date>',
      'the first day of the books (default: 1 January)',
      read.date('--start'),
    )
    .action(async (options: InitOptions) => (await import('./init')).init(context(), options));

  program
    .command('demo')
    .description('create a sample firm with a year of documents')
    .option('--regime <regime>', REGIMES.join(', '), regime)
    .option('--documents <n>', 'how many', read.wholeNumber('--documents', 0, MOST_DEMO_DOCUMENTS))
    .option('--year <year>', 'the year they fall in', read.wholeNumber('--year', 2011, 2098))
    .option(
      '--seed <n>',
      'the same seed gives the same figures',
      read.wholeNumber('--seed', 0, 2 ** 32 - 1),
    )
    .option(
      '--modules <which>',
      '"all" switches on every optional module',
      read.oneOf('--modules', ['all']),
    )
    .action(async (options: DemoOptions) => (await import('./demo')).demo(context(), options));

  program
    .command('inspect')
    .description('print what an e-invoice or a bank statement holds, as JSON; needs no company')
    .argument('<file>')
    .action(async (file: string) => (await import('./inspect')).inspect(context(), file));

  program
    .command('import')
    .description(
      'book e-invoices and bank statements; a file goes in whole or not at all, and only once',
    )
    .argument('<files...>')
    .option('--dry-run', 'list what would be booked, and change nothing')
    .option('--account <account>', 'the number or name of the account, for a file that names none')
    .option('--rate <currency=rate>', 'in place of the kept NBP rates; may be repeated', read.rate)
    .action(async (files: string[], options: ImportOptions) =>
      (await import('./import')).importFiles(context(), files, options),
    );

  program
    .command('fetch')
    .description('fetch new purchase invoices from KSeF into the inbox')
    .option('--sales', 'also sales that other programs issued')
    .option('--book', 'then book all that waits with no warning, as proposed')
    .action(async (options: FetchOptions) =>
      (await import('./fetch')).fetchInvoices(context(), options),
    );

  withPeriod(program.command('report'))
    .description('print or save a report; with no name, list them')
    .argument('[name]')
    .option('--format <format>', 'table, json, csv, xlsx or pdf (default: by --out, else table)')
    .option('--out <file>', 'where to save it (default: standard output)', read.path('--out'))
    .option('--account <number>', 'the account, for account-card')
    .option('--counterparty <name>', 'its name or tax number, for counterparty-card')
    .option('--search <text>', 'only the rows that hold these words')
    .option('--filter <key=value>', 'such as status=overdue; may be repeated', read.filter)
    .option('--sort <column>', 'a field name, as in JSON')
    .option('--descending', 'with --sort, the largest first')
    .action(async (name: string | undefined, options: ReportOptions) =>
      (await import('./report')).report(context(), name, options),
    );

  withPeriod(program.command('export'))
    .description(
      'write the postings as hledger text, or a PDF or FA(3) file for each sales invoice',
    )
    .argument('<format>', EXPORT_FORMATS.join(', '))
    .option('--out <path>', 'a file for journal, a folder for pdf and fa3', read.path('--out'))
    .option(
      '--print-language <language>',
      `for pdf: ${PRINT_LANGUAGES.join(', ')} (default: each counterparty's own)`,
      read.oneOf('--print-language', PRINT_LANGUAGES),
    )
    .option(
      '--issued-as-buyer',
      'for pdf and fa3: also the invoices to farmers and under self-billing',
    )
    .action(async (format: string, options: ExportOptions) => {
      const run = await EXPORTERS[read.oneOf('export', EXPORT_FORMATS)(format)]();
      await run(context(), read.period(options), options.out, options);
    });

  program
    .command('backup')
    .description(
      'write one archive of every company, or of --company; RACHUBA_PASSPHRASE encrypts it',
    )
    .argument('<file>', 'the archive', read.path('backup'))
    .action(async (file: string) => (await import('./backup')).backup(context(), file));

  program
    .command('restore')
    .description('add the companies of an archive; existing books are never overwritten')
    .argument('<file>', 'the archive', read.path('restore'))
    .option('--keep-both', 'restore beside books of the same NIP, or set damaged books aside')
    .action(async (file: string, options: RestoreOptions) =>
      (await import('./restore')).restore(context(), file, options),
    );

  program
    .command('reset-password')
    .description('for an owner who has lost both password and recovery code; takes three days')
    .action(async () => (await import('./reset-password')).resetPassword(context()));

  program
    .command('send')
    .description('send this desk’s waiting invoices to KSeF, and print their numbers')
    .option('--all', 'also those issued with no connection, late, or at another desk')
    .action(async (options: KsefSendOptions) =>
      (await import('./ksef-send')).ksefSend(context(), options),
    );

  program
    .command('verify')
    .description('check the hash chains, numbering, balances and running totals')
    .action(async () => (await import('./verify')).verify(context()));

  addTillCommands(program, context);
  addSyncCommands(program, context);
  addDeskCommands(program, context);
}
