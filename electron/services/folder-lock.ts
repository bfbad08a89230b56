/**
 * One process writes to a data folder at a time. The lock is a listening local socket, not a file:
 * the system frees it when the process dies, however it dies, so no stale lock is ever left.
 */
import { createHash } from 'node:crypto';
import { realpath, rm } from 'node:fs/promises';
import { connect, createServer, type Server } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Refusal } from '#shared/core/result';
import { journalProblem } from '#shared/formats/journal/problems';
import { errorCode } from './files';

/** Linux and Windows name a socket without a file. Elsewhere its file can outlive its process. */
const LEAVES_A_FILE = process.platform !== 'linux' && process.platform !== 'win32';

async function addressFor(folder: string): Promise<string> {
  const digest = createHash('sha256')
    .update(await realpath(folder))
    .digest('hex');
  const name = `rachuba-${digest.slice(0, 24)}`;
  if (LEAVES_A_FILE) return join(tmpdir(), `${name}.sock`);
  // Runtimes differ in whether they pad an abstract name, so it fills the whole address.
  return process.platform === 'linux' ? `\0${name}`.padEnd(108, '-') : `\\\\.\\pipe\\${name}`;
}

function listen(address: string): Promise<Server | null> {
  return new Promise((resolve, reject) => {
    const server = createServer((socket) => socket.destroy());
    server.once('error', (error) =>
      errorCode(error) === 'EADDRINUSE' ? resolve(null) : reject(error),
    );
    server.listen(address, () => resolve(server.unref()));
  });
}

function isAnswering(address: string): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(address, () => {
      socket.destroy();
      resolve(true);
    });
    socket.once('error', () => resolve(false));
  });
}

/** Answers with the function that unlocks. */
export async function lockFolder(folder: string): Promise<() => Promise<void>> {
  const address = await addressFor(folder);
  let server = await listen(address);
  if (!server && LEAVES_A_FILE && !(await isAnswering(address))) {
    await rm(address, { force: true });
    server = await listen(address);
  }
  const held = server;
  if (!held) throw new Refusal(journalProblem('folder-in-use', folder));
  return () => new Promise((resolve) => held.close(() => resolve()));
}
