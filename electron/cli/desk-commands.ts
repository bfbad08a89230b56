/** `desks` and `conflicts`. Their code is loaded only when they run. */
import type { Command } from 'commander';
import type { Context } from './terminal';

interface Sure {
  readonly yes?: true;
}

const DESK = "a desk's name, mark or id, as `rachuba desks` prints them";
const THINGS = 'masks of series, or names of tills and accounts';
const SURE = 'the other desk will never work again';

export function addDeskCommands(program: Command, context: () => Context): void {
  const desks = program
    .command('desks')
    .description('print, as JSON, each desk with its series, tills and reports')
    .action(async () => (await import('./desks')).list(context()));
  desks
    .command('name')
    .description('name this desk')
    .argument('<name>')
    .action(async (name: string) => (await import('./desks')).rename(context(), name));
  desks
    .command('carry-on')
    .description("after a restore or a move, continue the former desk's numbering and tills")
    .argument('[desk]', `${DESK} (default: the one that this folder is a copy of)`)
    .action(async (desk?: string) => (await import('./desks')).carryOn(context(), desk));
  desks
    .command('hand-over')
    .description('give series, tills or the reports of bank accounts to another desk')
    .argument('<desk>', DESK)
    .argument('<things...>', THINGS)
    .action(async (desk: string, things: string[]) =>
      (await import('./desks')).move(context(), 'handOver', desk, things, false),
    );
  desks
    .command('take-over')
    .description('take them from a dead desk')
    .argument('<desk>', DESK)
    .argument('<things...>', THINGS)
    .option('--yes', SURE)
    .action(async (desk: string, things: string[], { yes }: Sure) =>
      (await import('./desks')).move(context(), 'takeOver', desk, things, yes ?? false),
    );

  const conflicts = program
    .command('conflicts')
    .description('print, as JSON, what desks did unaware of each other')
    .action(async () => (await import('./conflicts')).list(context()));
  conflicts
    .command('resolve')
    .description('apply a remedy, or let both facts stand')
    .argument('<id>')
    .argument('<remedy>', 'one that `rachuba conflicts` lists for it')
    .action(async (id: string, remedy: string) =>
      (await import('./conflicts')).resolve(context(), id, remedy),
    );
}
