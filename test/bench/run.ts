/** `npm run bench`. docs/performance.md describes the method. */
import { execSync } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { measureEInvoices } from './e-invoices';
import { createFirm, hasLedger, launch, prepareLedger, runOn, withCopy } from './firm';
import { rendererHeap } from './heap';
import { prepareImports } from './importing';
import { formatTable, judge, type MeasureName, type Samples } from './results';
import * as scenarios from './scenarios';
import { median, timed } from './statistics';
import { measureSync } from './syncing';
import { measureTill } from './till';

const ROUNDS = 3;
const IMPORTS = [
  ['importFew', 500],
  ['importMany', 5000],
] as const;

const { values: options } = parseArgs({ options: { json: { type: 'boolean' } } });
const say = (message: string) => console.error(message);

function note(samples: Samples, name: MeasureName, taken: number[]) {
  samples[name] = [...(samples[name] ?? []), ...taken];
}

async function prepare(size: number, root: string) {
  say(`Creating a firm of ${size} documents…`);
  const firm = await createFirm(size, root);
  const samples: Samples = {};
  note(samples, 'commandLine', [await timed(() => runOn(firm, 'report', 'trial-balance'))]);
  const first = await launch(firm);
  note(samples, 'rebuild', [first.startTime]);
  note(samples, 'heap', [await rendererHeap(first.page).finally(first.close)]);
  return { firm, samples, timeImport: await prepareImports(firm) };
}

type Prepared = Awaited<ReturnType<typeof prepare>>;

async function measureRound({ firm, samples }: Prepared) {
  const { page, startTime, close } = await launch(firm);
  try {
    note(samples, 'start', [startTime]);
    // The journal is checked once in the background, soon after the start.
    await page.waitForResponse('**/host/checkJournal');
    for (const [name, scenario] of Object.entries(scenarios)) {
      note(samples, name as MeasureName, await scenario(page));
      note(samples, 'heap', [await rendererHeap(page)]);
    }
  } finally {
    await close();
  }
}

/** Each import meets the same books, newly started, so none finds code or rows warm from another. */
async function measureImports({ firm, samples, timeImport }: Prepared) {
  for (const [name, size] of IMPORTS) {
    await withCopy(firm, async (copy) => {
      const { page, close } = await launch(copy);
      try {
        await page.waitForResponse('**/host/checkJournal');
        note(samples, name, [await timeImport(page, size)]);
      } finally {
        await close();
      }
    });
  }
  const { dropping, booking } = await measureEInvoices(firm);
  note(samples, 'importEInvoices', [dropping + booking]);
}

if (!hasLedger()) {
  say('The benchmark is measured against ledger. Install it first: apt-get install ledger');
  process.exit(1);
}
execSync('npm run build', { stdio: ['ignore', 'ignore', 'inherit'] });
const root = await mkdtemp(join(tmpdir(), 'rachuba-bench-'));
try {
  const small = await prepare(10_000, root);
  const large = await prepare(100_000, root);
  const timeLedger = await prepareLedger(large.firm);
  const ledgerTimes = [];
  // The sizes and ledger take turns, so that a busy moment of the machine falls on all alike.
  for (let round = 1; round <= ROUNDS; round++) {
    say(`Round ${round} of ${ROUNDS}…`);
    ledgerTimes.push(await timeLedger());
    for (const prepared of [small, large]) await measureRound(prepared);
    for (const prepared of [small, large]) await measureImports(prepared);
  }
  say('Syncing…');
  for (const { firm, samples } of [small, large]) Object.assign(samples, await measureSync(firm));
  say('The till…');
  for (const { firm, samples } of [small, large])
    Object.assign(samples, await measureTill(firm.size / 2, root));
  const ledger = median(ledgerTimes);
  const results = judge(ledger, small.samples, large.samples);
  const machine = `${cpus().length} × ${cpus()[0]?.model}`;
  const json = { machine, ledgerMilliseconds: Math.round(ledger), results };
  console.log(options.json ? JSON.stringify(json, null, 2) : formatTable(ledger, results));
  process.exitCode = results.some(({ met }) => met === false) ? 1 : 0;
} finally {
  await rm(root, { recursive: true, force: true });
}
