/** `sell` and `till`. Their code is loaded only when they run. */
import type { Command } from 'commander';
import { FISCAL_PROTOCOLS } from '#shared/domain/devices/settings';
import * as read from './arguments';
import type { Context } from './terminal';
import type { PrinterFlags, SettleFlags } from './till';

function withPrinter(command: Command): Command {
  return command
    .requiredOption(
      '--protocol <protocol>',
      FISCAL_PROTOCOLS.join(', '),
      read.oneOf('--protocol', FISCAL_PROTOCOLS),
    )
    .requiredOption('--device <device>', 'a serial port, or tcp://HOST:PORT', read.path('--device'))
    .option('--till <name>', 'where this desk has several');
}

export function addTillCommands(program: Command, context: () => Context): void {
  withPrinter(program.command('sell'))
    .description('book a receipt and print it fiscally; a repeated id prints nothing again')
    .argument('<file>', 'the sale, as JSON')
    .action(async (file: string, flags: PrinterFlags) =>
      (await import('./till')).sellFile(context(), file, flags),
    );

  const till = program.command('till').description('other work on the fiscal printer');
  withPrinter(till.command('daily-report'))
    .description('run the daily report, and book the day’s sales')
    .action(async (flags: PrinterFlags) => (await import('./till')).dailyReport(context(), flags));
  withPrinter(till.command('settle'))
    .description('ask the printer about an interrupted print, or say what is on the paper')
    .option('--printed', 'it is on the paper, so book it')
    .option('--not-printed', 'it is not, so forget it')
    .action(async (flags: SettleFlags) => (await import('./till')).settle(context(), flags));
}
