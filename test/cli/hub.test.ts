import { mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { testHub } from '../support/hub-suite';

let folder: string;

testHub({
  processes: 1,
  async open() {
    folder = await mkdtemp(join(tmpdir(), 'rachuba-hub-'));
    return ['--data', folder];
  },
  async dump() {
    const entries = await readdir(folder, { recursive: true, withFileTypes: true });
    const paths = entries
      .filter((one) => one.isFile())
      .map((one) => join(one.parentPath, one.name));
    const contents = await Promise.all(paths.map((path) => readFile(path)));
    return Buffer.concat([Buffer.from(paths.join()), ...contents]);
  },
  wipe: () => rm(join(folder, 'hub'), { recursive: true }),
  close: () => rm(folder, { recursive: true }),
});
