/** Runs the built `rachuba` the way a script does. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

const BIN = fileURLToPath(new URL('../../bin/rachuba.js', import.meta.url));

/**
 * In English on any machine, and never downloading Electron. With `fileBlocks`, no file can grow
 * past that many blocks of 512 bytes, which plays a full disk.
 */
export function spawnRachuba(
  parameters: readonly string[],
  environment: NodeJS.ProcessEnv = {},
  fileBlocks?: number,
) {
  const env = {
    ...process.env,
    LC_ALL: 'C',
    ELECTRON_SKIP_BINARY_DOWNLOAD: '1',
    RACHUBA_LOOPBACK_ONLY: '1',
    ...environment,
  };
  const limited = ['-c', `ulimit -f ${fileBlocks} && exec "$@"`, 'sh', process.execPath];
  const child =
    fileBlocks === undefined
      ? spawn(process.execPath, [BIN, ...parameters], { env })
      : spawn('sh', [...limited, BIN, ...parameters], { env });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const finished = once(child, 'close').then(() => ({ status: child.exitCode, ...output }));
  return { child, output, finished };
}

export function rachuba(...parameters: string[]) {
  return spawnRachuba(parameters).finished;
}

/** The standard output of a command that must succeed. */
export async function outputOf(...parameters: string[]) {
  const { status, stdout, stderr } = await rachuba(...parameters);
  if (status !== 0) throw new Error(`rachuba ${parameters.join(' ')}: ${status}\n${stderr}`);
  return stdout;
}
