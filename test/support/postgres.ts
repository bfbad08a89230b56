/** A throw-away PostgreSQL cluster on a free loopback port. */
import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Debian keeps the server's programs off the PATH. */
const DEBIAN = '/usr/lib/postgresql';
/** PostgreSQL refuses to run as root. */
const NOBODY = 65534;

function program(name: string) {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN) : [];
  const paths = versions.map((version) => join(DEBIAN, version, 'bin', name));
  return paths.findLast((path) => existsSync(path)) ?? name;
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export async function startPostgres() {
  const folder = mkdtempSync(join(tmpdir(), 'rachuba-postgres-'));
  const owner = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
  if (owner.uid) chownSync(folder, NOBODY, NOBODY);
  const data = join(folder, 'data');
  const run = (name: string, ...words: string[]) =>
    execFileSync(program(name), ['-D', data, ...words], { ...owner, cwd: folder, stdio: 'pipe' });
  const password = randomUUID();
  writeFileSync(join(folder, 'password'), password);
  run(
    'initdb',
    '-U',
    'hub',
    '-A',
    'scram-sha-256',
    '--pwfile=password',
    '--no-locale',
    '--no-sync',
  );
  const port = await freePort();
  const settings = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories=''`;
  run('pg_ctl', '-o', settings, '-l', join(folder, 'log'), '-w', 'start');
  return {
    url: `postgres://hub:${password}@127.0.0.1:${port}/postgres`,
    stop() {
      run('pg_ctl', '-m', 'immediate', '-w', 'stop');
      rmSync(folder, { recursive: true });
    },
  };
}
