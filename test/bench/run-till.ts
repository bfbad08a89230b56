/** `npm run bench:till [-- ITEMS]`: the benchmark's till alone, on the last build. */
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MEASURES, type MeasureName } from './results';
import { median, percentile } from './statistics';
import { measureTill } from './till';

const items = Number(process.argv[2] ?? 50_000);
const root = await mkdtemp(join(tmpdir(), 'rachuba-bench-'));
try {
  const samples = Object.entries(await measureTill(items, root));
  console.log(`${items} items, in ms`);
  console.table(
    samples.map(([name, taken]) => ({
      measure: MEASURES[name as MeasureName].title,
      median: Math.round(median(taken)),
      p95: Math.round(percentile(taken, 0.95)),
    })),
  );
} finally {
  await rm(root, { recursive: true, force: true });
}
