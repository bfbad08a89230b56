/** `hub` and `sync`. Their code is loaded only when they run. */
import type { Command } from 'commander';
import * as read from './arguments';
import { mustBeOneOf } from './failure';
import type { HubFlags } from './hub';
import type { Context } from './terminal';

export function addSyncCommands(program: Command, context: () => Context): void {
  program
    .command('hub')
    .description('run the sync relay, and print its URL')
    .option('--host <host>', 'where to listen (default: 127.0.0.1)', read.path('--host'))
    .option('--port <n>', '0 for any (default: 17351)', read.wholeNumber('--port', 0, 65535))
    .option(
      '--database <url>',
      'PostgreSQL, in place of files under --data',
      read.path('--database'),
    )
    .option('--tls-cert <file>', 'a certificate chain, in PEM', read.path('--tls-cert'))
    .option('--tls-key <file>', 'its private key, in PEM', read.path('--tls-key'))
    .option('--behind-proxy', 'serve plain HTTP to a proxy that ends TLS')
    .option('--closed', 'serve only the firms that it already has')
    .action(async (flags: HubFlags) => (await import('./hub')).runHub(context(), flags));

  const sync = program
    .command('sync')
    .description('exchange changes with the other desks, once')
    .allowExcessArguments()
    .action(async (_: unknown, { args: [stray], commands }: Command) => {
      const names = commands.map((command) => command.name());
      if (stray !== undefined) throw mustBeOneOf('sync', stray, names);
      await (await import('./sync')).exchange(context());
    });
  const add = (name: string, description: string): Command =>
    sync.command(name).description(description).allowExcessArguments(false);

  add('enable', 'start syncing this company through a hub')
    .requiredOption('--hub <url>', 'as `rachuba hub` prints it')
    .action(async ({ hub }: { hub: string }) => (await import('./sync')).enable(context(), hub));
  add('invite', 'print a code with which one desk can join within an hour').action(async () =>
    (await import('./sync')).invite(context()),
  );
  add('join', 'join a company with a code, and take in its books')
    .argument('<code>')
    .action(async (code: string) => (await import('./sync')).join(context(), code));
  add('status', 'print, as JSON, what is waiting and how the other desks stood').action(async () =>
    (await import('./sync')).status(context()),
  );
  add('revoke', "end a desk's access, and change the company's key")
    .argument('<desk>', 'its id, from `sync status`')
    .action(async (desk: string) => (await import('./sync')).revoke(context(), desk));
  add('move', 'use another hub, or the same one at a new address')
    .requiredOption('--hub <url>', 'as `rachuba hub` prints it')
    .action(async ({ hub }: { hub: string }) => (await import('./sync')).move(context(), hub));
  add('leave', 'stop syncing on this desk, and keep the books').action(async () =>
    (await import('./sync')).leave(context()),
  );
}
