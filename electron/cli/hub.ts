import { readFile } from 'node:fs/promises';
import { phrase } from '#shared/core/phrase';
import { Refusal } from '#shared/core/result';
import { isLoopback } from '#shared/domain/online/settings';
import type { Tls } from '../../hub/certificate';
import { createHub } from '../../hub/hub';
import { DEFAULT_HUB_PORT, serveHub, type HubServer } from '../../hub/server';
import type { HubStore } from '../../hub/store';
import { errorCode } from '../services/files';
import { explainPort, openHubFolder, ownCertificate } from '../services/sync/hosting';
import { refusal, reportFailure, wrongUsage } from './failure';
import { print, say, untilStopped, type Context } from './terminal';

export interface HubFlags {
  readonly host?: string;
  readonly port?: number;
  readonly database?: string;
  readonly tlsCert?: string;
  readonly tlsKey?: string;
  readonly behindProxy?: boolean;
  readonly closed?: boolean;
}

const reasonOf = (error: unknown): string =>
  (error instanceof Error && error.message) || (errorCode(error) ?? String(error));

/** Beyond loopback there is always TLS: the user's, a proxy's, or else the hub's own pinned key. */
async function chooseTls(
  context: Context,
  host: string,
  flags: HubFlags,
): Promise<Tls | undefined> {
  const { tlsCert, tlsKey, behindProxy } = flags;
  if (!tlsCert && !tlsKey) {
    return isLoopback(host) || behindProxy ? undefined : ownCertificate(context.dataFolder);
  }
  if (!tlsCert || !tlsKey) {
    throw wrongUsage(
      phrase('Podaj razem --tls-cert i --tls-key.', 'Give --tls-cert and --tls-key together.'),
    );
  }
  return { cert: await readFile(tlsCert, 'utf8'), key: await readFile(tlsKey, 'utf8') };
}

async function openStore(context: Context, database: string | undefined): Promise<HubStore> {
  if (database === undefined) return openHubFolder(context.dataFolder);
  if (!/^postgres(ql)?:\/\//.test(database)) {
    throw wrongUsage(
      phrase(
        '--database: podaj adres postgres://użytkownik@serwer/baza.',
        '--database: give a URL such as postgres://user@host/database.',
      ),
    );
  }
  const { openPostgresStore } = await import('../../hub/postgres-store');
  return openPostgresStore(database, (error) => reportFailure(context, error));
}

function explain(error: unknown, port: number): unknown {
  const known = explainPort(error, port);
  if (known instanceof Refusal) return known;
  const reason = reasonOf(error);
  return refusal(
    phrase(
      `Nie można uruchomić serwera synchronizacji: ${reason}`,
      `The hub cannot start: ${reason}`,
    ),
  );
}

export async function runHub(context: Context, flags: HubFlags): Promise<void> {
  const { host = '127.0.0.1', port = DEFAULT_HUB_PORT, behindProxy: isBehindProxy } = flags;
  let store: HubStore | undefined;
  let server: HubServer | undefined;
  try {
    const tls = await chooseTls(context, host, flags);
    store = await openStore(context, flags.database);
    const hub = createHub(store, {
      welcomes: async () => !flags.closed,
      onFailure: (error) => reportFailure(context, error),
    });
    server = await serveHub(hub, { host, port, tls, isBehindProxy });
    const stopped = untilStopped();
    await print(`${server.url}\n`);
    say(
      context,
      phrase(
        'Serwer synchronizacji działa. Ctrl+C go zamyka.',
        'The hub is running. Ctrl+C stops it.',
      ),
    );
    await stopped;
  } catch (error) {
    throw explain(error, port);
  } finally {
    await server?.close();
    await store?.close();
  }
}
