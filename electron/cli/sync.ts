import type { Id } from '#shared/core/ids';
import { phrase } from '#shared/core/phrase';
import { Refusal } from '#shared/core/result';
import type { Host } from '#shared/host';
import type { Exchanged } from '#shared/hosts/sync';
import { openServices } from '../services/services';
import { syncProblem } from '../services/sync/problems';
import { withRights } from '../services/users/call-rights';
import { findCompany, pickCompany } from './companies';
import { print, say, withProgress, type Context } from './terminal';

async function withHost(context: Context, work: (host: Host) => Promise<void>): Promise<void> {
  const services = await openServices(context.dataFolder, 'write');
  await work(services.host).finally(() => services.close());
}

function withCompany(
  context: Context,
  work: (host: Host, companyId: Id) => Promise<void>,
): Promise<void> {
  return withHost(context, async (host) =>
    work(withRights(host), await pickCompany(host, context)),
  );
}

function exchangeWithProgress(context: Context, host: Host, companyId: Id): Promise<Exchanged> {
  return withProgress(context, phrase('Pobieranie zmian', 'Receiving changes'), (onProgress) => {
    const timer = setInterval(() => {
      void host.readSyncStatus(companyId).then((now) => now?.progress && onProgress(now.progress));
    }, 250);
    return host.syncNow(companyId).finally(() => clearInterval(timer));
  });
}

async function exchangeAndTell(context: Context, host: Host, companyId: Id): Promise<void> {
  const before = await host.readSyncStatus(companyId);
  const { sent, received } = await exchangeWithProgress(context, host, companyId);
  say(
    context,
    phrase(
      `Wysłane zmiany: ${sent}. Odebrane: ${received}.`,
      `Changes sent: ${sent}. Received: ${received}.`,
    ),
  );
  const after = await host.readSyncStatus(companyId);
  if (after?.becameNewDesk !== before?.becameNewDesk) {
    say(
      context,
      phrase(
        'Ten folder cofnięto w czasie albo sklonowano. Działa dalej jako nowe stanowisko; wszystkie zmiany zachowano.',
        'This folder was rolled back or cloned. It continues as a new desk, and every change was kept.',
      ),
    );
  }
  if (after?.heldChanges) {
    say(
      context,
      phrase(
        `Zmiany z nowszej wersji Rachuby czekają na aktualizację programu: ${after.heldChanges}.`,
        `Changes from a newer version of Rachuba are held until you update: ${after.heldChanges}.`,
      ),
    );
  }
}

/** Needs no login, as the window syncs with none. */
export function exchange(context: Context): Promise<void> {
  return withHost(context, async (host) =>
    exchangeAndTell(context, host, await findCompany(host, context)),
  );
}

export function enable(context: Context, hub: string): Promise<void> {
  return withCompany(context, async (host, companyId) => {
    await host.enableSync(companyId, hub);
    await exchangeAndTell(context, host, companyId);
  });
}

export function move(context: Context, hub: string): Promise<void> {
  return withCompany(context, async (host, companyId) => {
    await host.changeHub(companyId, hub);
    await exchangeAndTell(context, host, companyId);
  });
}

export function invite(context: Context): Promise<void> {
  return withCompany(context, async (host, companyId) => {
    const { code, minutes } = await host.inviteDesk(companyId);
    await print(`${code}\n`);
    say(
      context,
      phrase(
        `Kod działa raz, przez ${minutes} minut. Kto go ma, dostaje całe księgi.`,
        `The code works once, for ${minutes} minutes. Whoever has it gets all the books.`,
      ),
    );
  });
}

export function join(context: Context, code: string): Promise<void> {
  return withHost(context, async (host) => {
    const companyId = await host.joinFirm(code, null);
    await exchangeAndTell(context, host, companyId);
    const company = (await host.listCompanies()).find(({ id }) => id === companyId);
    if (company) await print(`${company.nip}  ${company.name}\n`);
  });
}

export function revoke(context: Context, desk: string): Promise<void> {
  return withCompany(context, async (host, companyId) => {
    await host.revokeDesk(companyId, desk);
    say(
      context,
      phrase(
        'Dostęp odebrano, a firma ma nowy klucz.',
        'The desk is revoked, and the company has a new key.',
      ),
    );
  });
}

export function leave(context: Context): Promise<void> {
  return withCompany(context, (host, companyId) => host.leaveSync(companyId));
}

/** As of the last exchange. It needs neither the hub nor the lock. */
export async function status(context: Context): Promise<void> {
  const { host } = await openServices(context.dataFolder, 'read');
  const found = await host.readSyncStatus(await pickCompany(host, context));
  if (!found) throw new Refusal(syncProblem('sync-off'));
  const { hub, lastExchange, waitingChanges, waitingFiles, heldChanges, desks, problem } = found;
  if (problem) say(context, problem.message);
  const shown = { hub, lastExchange, waitingChanges, waitingFiles, heldChanges, desks };
  await print(`${JSON.stringify(shown, null, 2)}\n`);
}
