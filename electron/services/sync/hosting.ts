/** The hub that a desk hosts. It serves only the companies that this desk itself syncs through it. */
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { Refusal } from '#shared/core/result';
import { createTlsKey, selfSigned, type Tls } from '../../../hub/certificate';
import { openFileStore } from '../../../hub/file-store';
import { createHub } from '../../../hub/hub';
import { requestHead, SIGNATURE_LENGTH, unpackMessage } from '../../../hub/protocol';
import { DEFAULT_HUB_PORT, serveHub, type HubServer } from '../../../hub/server';
import type { HubStore } from '../../../hub/store';
import { ensureFolder, errorCode } from '../files';
import { lockFolder } from '../folder-lock';
import { createSecrets } from '../secrets';
import { syncProblem } from './problems';

/** Not in the system's key store, so that the window and the command line present the same key. */
export async function ownCertificate(dataFolder: string): Promise<Tls> {
  const secrets = createSecrets(join(dataFolder, 'secrets', 'hub'), undefined);
  const known = await secrets.read('tls');
  const key = known ?? createTlsKey();
  if (!known) await secrets.save('tls', key);
  return selfSigned(key);
}

export async function openHubFolder(dataFolder: string): Promise<HubStore> {
  const folder = join(dataFolder, 'hub');
  await ensureFolder(folder);
  const unlock = await lockFolder(folder);
  const store = await openFileStore(folder);
  return { ...store, close: () => store.close().then(unlock) };
}

export function explainPort(error: unknown, port: number): unknown {
  const isTaken = ['EADDRINUSE', 'EACCES'].includes(errorCode(error) ?? '');
  return isTaken ? new Refusal(syncProblem('hub-port-taken', port)) : error;
}

const PRIVATE_ADDRESS = /^(10|127|169\.254|172\.(1[6-9]|2\d|3[01])|192\.168)(\.\d+)+$/;

/** A name, or a public address, is the user's own choice. */
function stillLeadsHere(known: URL, current: URL): boolean {
  if (known.hash !== current.hash) return false;
  const isOwn = Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .some(({ address, internal }) => !internal && address === known.hostname);
  return isOwn || !PRIVATE_ADDRESS.test(known.hostname);
}

export interface HostedHub {
  readonly pin: string;
  /** What invitations carry: the known address for as long as it is good. */
  addressAfter(known: string | null): string;
  /** This desk's own way in, which needs no network. */
  ask(request: Buffer, signal?: AbortSignal): Promise<Buffer>;
  close(): Promise<void>;
}

/** With no port, it takes the usual one, or else any. */
export async function hostHub(dataFolder: string, port: number | null): Promise<HostedHub> {
  const tls = await ownCertificate(dataFolder);
  const store = await openHubFolder(dataFolder);
  const ownFirms = new Set<string | undefined>();
  const hub = createHub(store, { welcomes: async (firm) => ownFirms.has(firm) });
  // Tests run side by side, and one must not take the port that another will come back to.
  const [host, usualPort] = process.env['RACHUBA_LOOPBACK_ONLY']
    ? ['127.0.0.1', 0]
    : ['0.0.0.0', DEFAULT_HUB_PORT];
  const serve = (at: number): Promise<HubServer> => serveHub(hub, { host, port: at, tls });
  const serving = port === null ? serve(usualPort).catch(() => serve(0)) : serve(port);
  const server = await serving.catch(async (error: unknown) => {
    await store.close();
    throw explainPort(error, port ?? DEFAULT_HUB_PORT);
  });
  return {
    pin: new URL(server.url).hash,
    addressAfter(known) {
      const current = server.url;
      return known !== null && stillLeadsHere(new URL(known), new URL(current)) ? known : current;
    },
    async ask(request, signal) {
      const message = unpackMessage(request.subarray(SIGNATURE_LENGTH));
      ownFirms.add(requestHead.safeParse(message?.head).data?.firm);
      return (await hub.handle(request, signal)).body;
    },
    close: () => server.close().then(() => store.close()),
  };
}
