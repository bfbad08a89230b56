/** `npm run bench:e-invoices -- [documents]`: that one scenario, once, on the build in `dist`. */
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { measureEInvoices } from './e-invoices';
import { createFirm, launch } from './firm';

const root = await mkdtemp(join(tmpdir(), 'rachuba-bench-'));
try {
  const firm = await createFirm(Number(process.argv[2] ?? 10_000), root);
  await (await launch(firm)).close();
  const { dropping, booking } = await measureEInvoices(firm);
  const [whole, read, booked] = [dropping + booking, dropping, booking].map(Math.round);
  console.log(`Import 1,000 e-invoices: ${whole} ms (${read} into the inbox, ${booked} to book)`);
} finally {
  await rm(root, { recursive: true, force: true });
}
