/** A real hub on loopback, in this process or as `rachuba hub`. */
import { once } from 'node:events';
import type { Tls } from '../../hub/certificate';
import { openFileStore } from '../../hub/file-store';
import { createHub, type HubOptions } from '../../hub/hub';
import { serveHub } from '../../hub/server';
import { spawnRachuba } from './cli';

/** Over files in `folder`. After `stop`, `start` brings it back at the same address. */
export async function startHub(folder: string, options: HubOptions & { tls?: Tls } = {}) {
  const serve = async (port: number) => {
    const store = await openFileStore(folder);
    const server = await serveHub(createHub(store, options), {
      host: '127.0.0.1',
      port,
      tls: options.tls,
    });
    return { ...server, close: () => server.close().then(() => store.close()) };
  };
  let server = await serve(0);
  return {
    url: server.url,
    stop: () => server.close(),
    start: async () => void (server = await serve(server.port)),
  };
}

export async function spawnHub(...flags: string[]) {
  const { child, output, finished } = spawnRachuba(['hub', '--port', '0', ...flags]);
  await Promise.race([once(child.stdout, 'data'), finished]);
  if (child.exitCode !== null) throw new Error(`rachuba hub: ${output.stderr}`);
  return {
    url: output.stdout.trim(),
    output,
    stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      return finished;
    },
  };
}
