/** The hub over HTTP: one address that takes a request's bytes and answers with bytes. */
import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import rateLimit from '@fastify/rate-limit';
import fastify, { type FastifyError, type FastifyInstance, type FastifyReply } from 'fastify';
import type { Tls } from './certificate';
import type { Hub, HubAnswer } from './hub';
import { EXCHANGE_PATH, type HubRefusalCode } from './protocol';

export const DEFAULT_HUB_PORT = 17351;
const BYTES = 'application/octet-stream';
const REQUEST_MILLISECONDS = 10 * 60_000;
const REFUSALS: Readonly<Record<number, HubRefusalCode>> = { 413: 'too-large', 429: 'too-many' };

export interface ServerOptions {
  readonly host: string;
  readonly port: number;
  readonly tls?: Tls | undefined;
  /** The sender's address is then the last one in X-Forwarded-For. */
  readonly isBehindProxy?: boolean | undefined;
}

export interface HubServer {
  /** What desks are told, with the pin if there is one. */
  readonly url: string;
  readonly port: number;
  close(): Promise<void>;
}

function nameFor(host: string): string {
  if (host !== '0.0.0.0' && host !== '::') return host.includes(':') ? `[${host}]` : host;
  const outward = Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => address);
  // An office network is more often here than a container's or a VPN's is.
  return outward.find((address) => address.startsWith('192.168.')) ?? outward[0] ?? '127.0.0.1';
}

function send(reply: FastifyReply, { status, body }: HubAnswer): FastifyReply {
  return reply.code(status).type(BYTES).header('cache-control', 'no-store').send(body);
}

export async function serveHub(hub: Hub, options: ServerOptions): Promise<HubServer> {
  const { host, tls, isBehindProxy } = options;
  const app: FastifyInstance = fastify({
    bodyLimit: hub.limits.requestBytes,
    requestTimeout: REQUEST_MILLISECONDS,
    forceCloseConnections: true,
    trustProxy: isBehindProxy ? (_, hop) => hop === 0 : false,
    https: tls ? { key: tls.key, cert: tls.cert } : null,
  });
  await app.register(rateLimit, { max: hub.limits.addressRequestsPerMinute, timeWindow: 60_000 });
  app.removeAllContentTypeParsers();
  app.addContentTypeParser(BYTES, { parseAs: 'buffer' }, (_, body, done) => done(null, body));
  app.setErrorHandler((error: FastifyError, _, reply) =>
    send(reply, hub.refusal(REFUSALS[error.statusCode ?? 0] ?? 'malformed')),
  );
  app.get('/', async () => 'Rachuba hub\n');
  app.post<{ Body: Buffer | undefined }>(EXCHANGE_PATH, async ({ body }, reply) => {
    const gone = new AbortController();
    reply.raw.once('close', () => gone.abort());
    return send(reply, await hub.handle(body ?? Buffer.alloc(0), gone.signal));
  });
  await app.listen({ host, port: options.port });
  const { port } = app.server.address() as AddressInfo;
  return {
    port,
    close: () => app.close(),
    // The computer may move to another network while the hub runs.
    get url() {
      const origin = `${tls ? 'https' : 'http'}://${nameFor(host)}:${port}`;
      return tls?.pin ? `${origin}#${tls.pin}` : origin;
    },
  };
}
