/** HTTP to a hub. An address with a pin trusts that one key, and no authority. */
import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { connect, type TLSSocket } from 'node:tls';
import { Refusal } from '#shared/core/result';
import { pinOf } from '../../../hub/certificate';
import { EXCHANGE_PATH, LIMITS } from '../../../hub/protocol';
import { errorCode } from '../files';
import { withoutPin } from './code';
import { syncProblem } from './problems';
import type { Transport } from './seams';

const BYTES = 'application/octet-stream';
const CONNECT_MILLISECONDS = 10_000;
const SILENCE_MILLISECONDS = LIMITS.waitMilliseconds + 15_000;
const LARGEST_ANSWER = 2 * LIMITS.requestBytes;
const BAD_CERTIFICATE = /CERT|SELF_SIGNED|UNABLE_TO_VERIFY|WRONG_PIN/;

const failure = (code: string): Error => Object.assign(new Error(code), { code });

/** The socket is handed to a request only once the key has been checked. */
async function connectPinned(url: URL, signal?: AbortSignal): Promise<TLSSocket> {
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const socket = connect({ host, port: Number(url.port || 443), rejectUnauthorized: false });
  const giveUp = (): void => void socket.destroy(failure('ETIMEDOUT'));
  try {
    socket.setTimeout(CONNECT_MILLISECONDS).once('timeout', giveUp);
    await once(socket, 'secureConnect', { signal });
    socket.off('timeout', giveUp);
    const { publicKey } = new X509Certificate(socket.getPeerCertificate().raw);
    if (`#${pinOf(publicKey)}` !== url.hash) throw failure('WRONG_PIN');
    return socket;
  } catch (error) {
    socket.destroy();
    throw error;
  }
}

async function post(url: URL, body: Buffer, signal?: AbortSignal): Promise<IncomingMessage> {
  const pinned = url.hash ? await connectPinned(url, signal) : null;
  return new Promise((resolve, reject) => {
    const request = (url.protocol === 'https:' ? https : http).request(url, {
      method: 'POST',
      headers: { 'content-type': BYTES, 'content-length': body.length },
      ...(pinned ? { createConnection: () => pinned } : { timeout: CONNECT_MILLISECONDS }),
      signal,
    });
    request.setTimeout(SILENCE_MILLISECONDS, () => request.destroy(failure('ETIMEDOUT')));
    request.on('response', resolve).on('error', (error) => {
      // The hub closed a connection that was being kept for the next request.
      if (request.reusedSocket && errorCode(error) === 'ECONNRESET')
        resolve(post(url, body, signal));
      else reject(error);
    });
    request.end(body);
  });
}

async function readAnswer(response: IncomingMessage, hub: string): Promise<Buffer> {
  const status = response.statusCode ?? 0;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > LARGEST_ANSWER) throw new Refusal(syncProblem('not-a-hub', hub));
    chunks.push(chunk);
  }
  if (response.headers['content-type'] === BYTES) return Buffer.concat(chunks);
  // These come from a proxy in front of the hub.
  if (status === 413) throw new Refusal(syncProblem('too-large-to-sync'));
  throw status >= 500 ? failure(`HTTP ${status}`) : new Refusal(syncProblem('not-a-hub', hub));
}

export const httpTransport: Transport = async (address, request, signal) => {
  const hub = withoutPin(address);
  const url = new URL(hub + EXCHANGE_PATH + address.slice(hub.length));
  try {
    return await readAnswer(await post(url, request, signal), hub);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const code = errorCode(error)?.replace('ABORT_ERR', 'ETIMEDOUT') ?? 'ECONNRESET';
    throw new Refusal(
      BAD_CERTIFICATE.test(code)
        ? syncProblem('hub-untrusted', hub)
        : syncProblem('hub-unreachable', hub, code),
    );
  }
};
