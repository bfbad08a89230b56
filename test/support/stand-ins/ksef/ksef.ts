/**
 * KSeF on loopback, for any test runner. It decrypts what it is sent, checks sizes, hashes and
 * signatures, refuses duplicates, and can be slow, limited or cut off.
 *
 *   const ksef = await startKsef();
 *   await ksef.connect(host, companyId, nip);      // or type `address` and `tokenFor(nip)`
 *   ksef.addInvoice(xml);                          // from a supplier
 *   ksef.invoices, ksef.received                   // what it accepted; every file that it saw
 */
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import type { KsefSettings } from '../../../../shared/domain/ksef/exchange';
import type { KsefHost } from '../../../../shared/hosts/ksef';
import { loginRoutes } from './logins';
import { register } from './register';
import { searchRoutes } from './searches';
import { sessionRoutes } from './sessions';
import { bearerOf, createWorld, Failure, hex, ministryKey, reference, unauthorised } from './world';
import type { Options, Reply, Request, Routes, Status, StoredInvoice, World } from './world';

export interface Exchange {
  /** As the OpenAPI file names it, after the method. */
  route: string;
  request: Request;
  reply: Reply;
}

/** A lost request never reaches KSeF. A lost reply's request was carried out. */
export type Loss = 'request' | 'reply';

function storageRoutes(world: World): Routes {
  return {
    'PUT /storage/{name}'({ values, body, headers }) {
      if (headers['authorization'] || !headers['x-ms-blob-type']) return [400];
      world.files.set(values[0], body);
      return [201];
    },
    'GET /storage/{name}': ({ values, headers }) =>
      headers['authorization'] ? [400] : [200, world.files.get(values[0])],
  };
}

function tooMany(seconds: number): Reply {
  const status = { code: 429, description: 'Too Many Requests', details: ['Przekroczono limit.'] };
  return [429, { status }, { 'retry-after': `${seconds}` }];
}

async function readRequest(incoming: IncomingMessage, routes: string[]) {
  const { method = '', headers } = incoming;
  const url = new URL(incoming.url!, 'http://127.0.0.1');
  const body = await buffer(incoming);
  const json =
    headers['content-type'] === 'application/json' ? JSON.parse(body.toString()) : undefined;
  const line = `${method} ${url.pathname.replace(/^\/v2/, '')}`;
  const match = (route: string) => new RegExp(`^${route.replace(/{\w+}/g, '([^/]+)')}$`).exec(line);
  const route = routes.find(match) ?? line;
  const values = match(route)?.slice(1) ?? [];
  return { route, request: { method, url, headers, body, json, values, nip: '' } };
}

export async function startKsef(options: Options = {}) {
  const world = await createWorld(options);
  const guarded = { ...sessionRoutes(world), ...searchRoutes(world) };
  const routes: Routes = { ...loginRoutes(world), ...storageRoutes(world), ...guarded };
  const exchanges: Exchange[] = [];
  const scripted: { route: string; reply: Reply }[] = [];
  let cut: { after: number; loss: Loss } | null = null;
  let isReachable = true;

  function answer(route: string, request: Request): Reply {
    const script = scripted.findIndex((one) => route.endsWith(one.route));
    if (script >= 0) return scripted.splice(script, 1)[0].reply;
    try {
      if (route in guarded) {
        const access = world.access.get(bearerOf(request));
        request.nip = access && access.until > +world.now() ? access.nip : unauthorised(world);
      }
      return routes[route]?.(request) ?? [404];
    } catch (error) {
      return error instanceof Failure ? error.reply : [500, { detail: String(error) }];
    }
  }

  const server = createServer((incoming, response) => {
    void readRequest(incoming, Object.keys(routes)).then(
      ({ route, request }) => {
        const loss = cut?.after === 0 ? cut.loss : null;
        if (cut && cut.after-- === 0) [cut, isReachable] = [null, false];
        if (!isReachable && loss !== 'reply') return void response.destroy();
        const reply = answer(route, request);
        exchanges.push({ route, request, reply });
        if (loss) return void response.destroy();
        const [status, body, headers] = reply;
        const isFile = typeof body === 'string' || Buffer.isBuffer(body);
        const type = body && { 'content-type': isFile ? 'application/xml' : 'application/json' };
        response.writeHead(status, { ...(type as object), ...headers });
        response.end(isFile ? body : JSON.stringify(body));
      },
      () => response.destroy(),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  world.origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const address = `${world.origin}/v2`;

  function tokenFor(nip: string) {
    const token = `${reference(world, 'EC')}|nip-${nip}|${hex(64).toLowerCase()}`;
    world.tokens.set(token, nip);
    return token;
  }

  return {
    address,
    exchanges,
    invoices: world.invoices,
    received: world.received,
    habits: world.habits,
    files: world.files,
    tokenFor,
    /** Switches a company's account on, pointed here. It stands in for production unless told. */
    connect: (
      host: Pick<KsefHost, 'saveKsefAccount'>,
      companyId: string,
      nip: string,
      more: Partial<KsefSettings> = {},
    ) =>
      host.saveKsefAccount(
        companyId,
        { enabled: true, environment: 'production', address, login: 'token', ...more },
        tokenFor(nip),
      ),
    /** An invoice that another program has sent. */
    addInvoice: (file: string | Buffer, more: Partial<StoredInvoice> = {}) =>
      register(world, Buffer.from(file), { session: reference(world, 'SO'), ...more }),
    setReachable: (value: boolean) => void ([cut, isReachable] = [null, value]),
    /** Answers so many requests, and is then unreachable until `setReachable(true)`. */
    cutAfter: (after: number, loss: Loss) => void (cut = { after, loss }),
    /** The next file gets this status, such as 450. */
    rejectNext: (status: Status) => void world.verdicts.push(status),
    /** For the next request whose route ends so. */
    replyNext: (route: string, reply: Reply) => void scripted.push({ route, reply }),
    limitNext: (route: string, seconds: number) =>
      void scripted.push({ route, reply: tooMany(seconds) }),
    rotateKey: async () => void (world.key = await ministryKey(1)),
    revoke: (tokens: 'access' | 'refresh') => world[tokens].clear(),
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}

export type KsefStandIn = Awaited<ReturnType<typeof startKsef>>;
