/** `npm run bench:sync [-- SIZE…]`: the benchmark's sync scenarios alone, on the last build. */
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createFirm } from './firm';
import { MEASURES, type MeasureName } from './results';
import { median } from './statistics';
import { measureSync } from './syncing';

const asked = process.argv.slice(2).map(Number);
const root = await mkdtemp(join(tmpdir(), 'rachuba-bench-'));
try {
  for (const size of asked.length > 0 ? asked : [10_000, 100_000]) {
    console.log(`${size} documents`);
    const samples = await measureSync(await createFirm(size, root));
    for (const [name, taken] of Object.entries(samples)) {
      const { title } = MEASURES[name as MeasureName];
      console.log(`  ${title.padEnd(28)}${median(taken).toFixed(0).padStart(8)} ms`);
    }
  }
} finally {
  await rm(root, { recursive: true, force: true });
}
