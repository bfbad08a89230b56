/** The browser shell: the same renderer and services as Electron's, served on loopback. */
import type { AddressInfo } from 'node:net';
import fastifyStatic from '@fastify/static';
import fastify, { type FastifyError, type FastifyInstance } from 'fastify';
import { problemsOf, refuse, refuseAll } from '#shared/core/result';
import type { Host } from '#shared/host';
import { errorCode } from '../services/files';
import { createHostCall } from '../services/host-calls';
import { SECURITY_HEADERS } from '../services/page-policy';
import * as guard from './guard';
import { accessProblem, LOCKED_PAGE } from './locked-page';

const BODY_LIMIT = 64 * 1024 * 1024;

export interface BrowserShellOptions {
  readonly host: Host;
  readonly rendererFolder: string;
  /** Tried in order until one is free. 0 stands for any. */
  readonly ports: readonly number[];
}

export interface BrowserShell {
  /** With the token. */
  readonly url: string;
  close(): Promise<void>;
}

function portOf(app: FastifyInstance): number {
  return (app.server.address() as AddressInfo).port;
}

function guardRequests(app: FastifyInstance, token: string): void {
  app.addHook('onRequest', async ({ method, headers, query, socket }, reply) => {
    const port = socket.localPort ?? 0;
    reply.headers({ ...SECURITY_HEADERS, 'cache-control': 'no-store' });
    const isOwn = guard.isFromOwnPage(method, headers, port);
    const offered = method === 'GET' ? (query as Record<string, unknown>)['token'] : undefined;
    if (isOwn && (guard.isToken(offered, token) || guard.hasTokenCookie(headers, token, port))) {
      if (offered === undefined) return undefined;
      // The redirect takes the token out of the address bar. The browser keeps the fragment.
      return reply.header('set-cookie', guard.tokenCookie(token, port)).redirect('/', 303);
    }
    reply.code(isOwn ? 401 : 403);
    return method === 'GET'
      ? reply.type('text/html; charset=utf-8').send(LOCKED_PAGE)
      : reply.send(refuse(accessProblem('link-expired')));
  });
}

async function serveRenderer(app: FastifyInstance, root: string): Promise<void> {
  await app.register(fastifyStatic, { root, cacheControl: false });
  // An asset's name holds the hash of its content.
  app.addHook('onSend', async ({ url }, reply) => {
    if (url.startsWith('/assets/') && reply.statusCode < 400) {
      reply.header('cache-control', 'private, max-age=31536000, immutable');
    }
  });
}

async function listenOnFirstFree(app: FastifyInstance, ports: readonly number[]): Promise<void> {
  const [port = 0, ...others] = ports;
  try {
    await app.listen({ host: guard.LOOPBACK, port });
  } catch (error) {
    // Windows answers EACCES for the ranges of ports that it reserves.
    const isTaken = errorCode(error) === 'EADDRINUSE' || errorCode(error) === 'EACCES';
    if (!isTaken || others.length === 0) throw error;
    await listenOnFirstFree(app, others);
  }
}

export async function startBrowserShell(options: BrowserShellOptions): Promise<BrowserShell> {
  const token = guard.createToken();
  const call = createHostCall(options.host);
  // A browser opens spare connections, which would otherwise keep the server from closing.
  const app = fastify({ bodyLimit: BODY_LIMIT, forceCloseConnections: true });
  guardRequests(app, token);
  app.setErrorHandler((error: FastifyError, _request, reply) =>
    reply.code(error.statusCode ?? 500).send(refuseAll(problemsOf(error))),
  );
  app.post<{ Params: { method: string } }>('/host/:method', ({ params, body }) =>
    call(params.method, body),
  );
  await serveRenderer(app, options.rendererFolder);
  await listenOnFirstFree(app, options.ports);
  return { url: `${guard.originOf(portOf(app))}/?token=${token}`, close: () => app.close() };
}
