/** The targets, and the table of how the samples stand against them. */
import { percentile } from './statistics';

interface Measure {
  readonly title: string;
  /** The percentile that is the figure. */
  readonly share: number;
  readonly unit?: 'MB';
  /** The most allowed at the large size, given L. Without one, the row is for information. */
  readonly limit?: (ledger: number) => number;
  /** The figure may grow with the books. */
  readonly grows?: true;
  /** The most that it may be as a multiple of another measure at the large size. */
  readonly within?: readonly [times: number, measure: string];
}

export const MEASURES = {
  trialBalance: { title: 'Trial balance', share: 0.5, limit: (ledger) => ledger / 20 },
  listPage: { title: 'List page', share: 0.5, limit: (ledger) => ledger / 30 },
  listSearch: { title: 'Search keystroke, list', share: 0.5, limit: (ledger) => ledger / 30 },
  paletteSearch: { title: 'Search keystroke, Ctrl+K', share: 0.5, limit: (ledger) => ledger / 30 },
  issuing: { title: 'Issue an invoice, p95', share: 0.95, limit: (ledger) => ledger / 30 },
  start: { title: 'Start to dashboard', share: 0.5, limit: (ledger) => ledger },
  importFew: { title: 'Import 500 transfers', share: 0.5, grows: true },
  importMany: {
    title: 'Import 5,000 transfers',
    share: 0.5,
    limit: (ledger) => ledger * 3,
    grows: true,
    within: [10, 'importFew'],
  },
  newDesk: {
    title: 'A new desk takes in all',
    share: 0.5,
    limit: (ledger) => ledger * 30,
    grows: true,
  },
  newDeskDownload: { title: '  of which receiving', share: 0.5, grows: true },
  syncOne: { title: 'Sync one invoice', share: 0.5, limit: (ledger) => ledger },
  importEInvoices: {
    title: 'Import 1,000 e-invoices',
    share: 0.5,
    limit: (ledger) => ledger * 3,
    grows: true,
  },
  // The shops have half as many items as the firms have documents.
  tillScan: {
    title: 'Till: scan to line',
    share: 0.5,
    limit: (ledger) => ledger / 30,
    grows: true,
  },
  tillPay: {
    title: 'Till: pay to first byte',
    share: 0.5,
    limit: (ledger) => ledger / 15,
    grows: true,
  },
  tillOpen: { title: '  and to the open receipt', share: 0.5, grows: true },
  heap: { title: 'Renderer heap, highest', share: 1, unit: 'MB', limit: () => 300, grows: true },
  rebuild: { title: 'Rebuild IndexedDB', share: 0.5, grows: true },
  commandLine: { title: 'Command-line report', share: 0.5, grows: true },
} satisfies Record<string, Measure>;

export type MeasureName = keyof typeof MEASURES;
export type Samples = Partial<Record<MeasureName, number[]>>;

const MOST_GROWTH = 1.5;
const rounded = (value: number) => Math.round(value * 10) / 10;

export function judge(ledger: number, small: Samples, large: Samples) {
  return (Object.entries(MEASURES) as [MeasureName, Measure][]).flatMap(([name, measure]) => {
    const [few, many] = [small[name], large[name]];
    if (!few?.length || !many?.length) return [];
    const figure = percentile(many, measure.share);
    const growth = figure / percentile(few, measure.share);
    const [times, other] = measure.within ?? [Infinity, name];
    const linear = times * percentile(large[other as MeasureName] ?? many, measure.share);
    const limit = measure.limit && Math.min(measure.limit(ledger), linear);
    const row = {
      name,
      title: measure.title,
      unit: measure.unit ?? 'ms',
      samples: many.length,
      at10000: rounded(percentile(few, measure.share)),
      at100000: rounded(figure),
      p95At100000: rounded(percentile(many, 0.95)),
      growth: Math.round(growth * 100) / 100,
      limit: limit === undefined ? null : rounded(limit),
      met: limit === undefined ? null : figure <= limit && (measure.grows ?? growth <= MOST_GROWTH),
    };
    return [row];
  });
}

export function formatTable(ledger: number, rows: ReturnType<typeof judge>) {
  const lines = rows.map((row) => [
    `${row.title} (${row.unit})`,
    ...[row.at10000, row.at100000, row.p95At100000, row.growth, row.limit ?? '–', row.samples].map(
      String,
    ),
    row.met === null ? '' : row.met ? 'met' : 'MISSED',
  ]);
  const table = [['', '10,000', '100,000', 'its p95', 'growth', 'limit', 'samples', ''], ...lines];
  const text = table.map(
    ([title, ...cells]) => title!.padEnd(32) + cells.map((cell) => cell.padStart(9)).join(''),
  );
  return [`L = ${Math.round(ledger)} ms (ledger bal, 100,000 documents)`, '', ...text].join('\n');
}
