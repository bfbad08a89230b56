import { execFile } from 'node:child_process';
import { appendFile, open as openFile, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import type { FileHandle } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'vite';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import type { Books } from '#shared/books/books';
import { attempt, unwrap } from '#shared/core/result';
import { COMPANY_ID, problems, temporaryFolder } from '../../../test/support/books';
import { openTradingFirm } from '../../../test/support/firm';
import { contentOf } from '../../../test/support/stores';
import { openServices } from '../services';
import { writeRecord } from './record';

/** Six lines: the company, two counterparties and three invoices. */
async function openJournalled() {
  const firm = await openTradingFirm();
  for (let count = 0; count < 3; count++) await firm.sell();
  const journal = await readFile(firm.journalPath, 'utf8');
  return { ...firm, journal, lines: journal.split(/(?<=\n)/) };
}

async function countSales(books: Books) {
  return (await books.query('reportSummary', { report: 'sales', query: {} })).count;
}

async function filesUnder(folder: string) {
  const names = (await readdir(folder, { recursive: true })).sort();
  const read = (name: string) => readFile(join(folder, name), 'latin1').catch(() => 'a folder');
  return Promise.all(names.map(async (name) => [name, await read(name)]));
}

/** A sound line that follows the given one. */
function lineAfter(line: string, changes: object) {
  const { hash, change } = JSON.parse(line);
  const { previous: _, ...next } = { ...change, sequence: change.sequence + 1, ...changes };
  return writeRecord(next, hash).line;
}

describe('a half-written last record', () => {
  test('is set aside wherever it was cut, and the rest survives', async () => {
    const { run, open, host, session, journal, journalPath } = await openJournalled();
    await run('saveItem', { name: 'Żółć', rate: '23' });
    const whole = await readFile(journalPath);
    const kept = Buffer.from(journal);
    for (let size = kept.length + 1; size < whole.length - 1; size++) {
      await writeFile(journalPath, whole.subarray(0, size));
      const { ends, setAside } = await host.openJournal(COMPANY_ID);
      expect(ends[session.deviceId]).toMatchObject({ sequence: 6, offset: kept.length });
      expect((await readFile(setAside[0]!)).equals(whole.subarray(kept.length, size))).toBe(true);
      expect((await readFile(journalPath)).equals(kept)).toBe(true);
      await rm(setAside[0]!);
    }
    expect(await countSales(await open())).toBe(3);
  });

  test.each([
    ['cut short', (line: string) => line.slice(0, 500), 2],
    ['with a block of zeros', (line: string) => '\0'.repeat(512) + line.slice(512), 2],
    ['with a zero for its line end', (line: string) => `${line.trimEnd()}\0`, 2],
    ['lacking only its line end', (line: string) => line.trimEnd(), 3],
  ])('%s leaves the numbers gapless', async (_, tear, surviving) => {
    const { open, host, inputs, lines, journalPath } = await openJournalled();
    await writeFile(journalPath, lines.with(5, tear(lines[5]!)).join(''));
    const books = await open();
    expect(books.opened.setAside).toHaveLength(3 - surviving);
    const next = unwrap(await books.execute('issueInvoice', inputs.invoice()));
    expect(next.number).toBe(`FV/${surviving + 1}/12/2026`);
    await expect(host.checkJournal(COMPANY_ID)).resolves.toBeUndefined();
  });

  test('is only passed over by a reader', async () => {
    const { open, folder, journalPath } = await openJournalled();
    await appendFile(journalPath, '{"hash":"12');
    const before = await filesUnder(folder);
    expect(await countSales(await open({ host: (await openServices(folder, 'read')).host }))).toBe(
      3,
    );
    expect(await filesUnder(folder)).toEqual(before);
  });
});

describe('damage', () => {
  const altered = (at: number) => (lines: string[]) =>
    lines.with(at, lines[at]!.replace('"author":"test"', '"author":"tesu"'));
  const DAMAGE: [string, (lines: string[]) => string[], number][] = [
    ['a changed byte in the first line', altered(0), 1],
    ['a changed byte in the middle', altered(3), 4],
    ['a changed byte in the last line', altered(5), 6],
    ['a changed last line end', (lines) => lines.with(5, lines[5]!.replace('\n', '*')), 6],
    ['two lines run together', (lines) => lines.with(2, lines[2]!.trimEnd()), 3],
    ['an empty line', (lines) => lines.toSpliced(2, 0, '\n'), 3],
    ['a removed line', (lines) => lines.toSpliced(3, 1), 4],
    ['a repeated line', (lines) => lines.toSpliced(3, 0, lines[3]!), 5],
    ['an early line repeated at the end', (lines) => [...lines, lines[1]!], 7],
    ['swapped lines', (lines) => lines.with(2, lines[3]!).with(3, lines[2]!), 3],
    ['the last lines swapped', (lines) => lines.with(4, lines[5]!).with(5, lines[4]!), 5],
    ['a line rewritten with its own hash', (lines) => lines.with(3, lineAfter(lines[2]!, {})), 5],
  ];

  test.each(DAMAGE)('%s is reported with its line, and nothing is lost', async (_, harm, line) => {
    const { open, host, storage, folder, lines, journalPath } = await openJournalled();
    await writeFile(journalPath, harm(lines).join(''));
    const [files, stored] = [await filesUnder(folder), await contentOf(storage)];
    const report = `${journalPath}, line ${line}.`;

    await expect(open()).rejects.toThrow(report);
    // A store that is level opens on the journal's end alone, and the full check follows.
    await expect(open({ storage }).then(() => host.checkJournal(COMPANY_ID))).rejects.toThrow(
      report,
    );
    expect(await contentOf(storage)).toEqual(stored);
    expect(await filesUnder(folder)).toEqual(files);
  });

  test('is found beyond the first chunk, past the highest sequence number', async () => {
    const { open, lines, journalPath } = await openJournalled();
    const long = lineAfter(lines[5]!, { facts: [], author: 'x'.repeat(4_300_000) });
    await appendFile(journalPath, long + lines[1]!);
    await expect(open()).rejects.toThrow('line 8.');
  });

  test('stops all writing once found, until the file is restored', async () => {
    const { host, objections, inputs, journal, lines, journalPath } = await openJournalled();
    await writeFile(journalPath, altered(3)(lines).join(''));
    expect(problems(await attempt(() => host.checkJournal(COMPANY_ID)))).toEqual([
      'journal-damaged',
    ]);
    expect(await objections('issueInvoice', inputs.invoice())).toEqual(['journal-damaged']);
    await writeFile(journalPath, journal);
    await host.checkJournal(COMPANY_ID);
    expect(await objections('issueInvoice', inputs.invoice())).toEqual([]);
  });
});

describe('books from a newer version', () => {
  test.each([
    ['a later format', { format: 2 }],
    ['an unknown fact', { facts: [{ type: 'stock-move' }] }],
    ['an unknown record', { facts: [{ type: 'record', kind: 'constructor' }] }],
    ['an unknown document', { facts: [{ type: 'document', document: { kind: 'ode' } }] }],
  ])('with %s are refused untouched', async (_, changes) => {
    const { open, storage, folder, lines, journalPath } = await openJournalled();
    await appendFile(journalPath, lineAfter(lines[5]!, changes));
    const [files, stored] = [await filesUnder(folder), await contentOf(storage)];
    expect(problems(await attempt(() => open({ storage })))).toEqual(['newer-version']);
    expect(problems(await attempt(() => open()))).toEqual(['newer-version']);
    expect(await contentOf(storage)).toEqual(stored);
    expect(await filesUnder(folder)).toEqual(files);
  });

  test('on another desk keep even this desk’s torn tail as it is', async () => {
    const { open, folder, lines, journalPath } = await openJournalled();
    await appendFile(journalPath, '{"hash":"12');
    await writeFile(join(dirname(journalPath), 'zz.jsonl'), lineAfter(lines[5]!, { format: 2 }));
    const files = await filesUnder(folder);
    expect(problems(await attempt(() => open()))).toEqual(['newer-version']);
    expect(await filesUnder(folder)).toEqual(files);
  });
});

describe('a full disk', () => {
  test.each([
    ['writeFile', 'ENOSPC', 'disk-full'],
    ['datasync', 'ENOSPC', 'disk-full'],
    ['writeFile', 'EIO', 'write-failed'],
  ] as const)(
    '%s failing with %s changes nothing and uses no number',
    async (method, code, refusal) => {
      const { books, objections, inputs, sell, journal, journalPath } = await openJournalled();
      const handle = await openFile(journalPath);
      await handle.close();
      const failing = vi.spyOn(Object.getPrototypeOf(handle) as FileHandle, method);
      onTestFinished(() => failing.mockRestore());
      failing.mockImplementationOnce(async (bytes) => {
        if (bytes instanceof Buffer) await appendFile(journalPath, bytes.subarray(0, 700));
        throw Object.assign(new Error(code), { code });
      });
      expect(await objections('issueInvoice', inputs.invoice())).toEqual([refusal]);
      expect(await readFile(journalPath, 'utf8')).toBe(journal);
      expect(await countSales(books)).toBe(3);
      expect((await sell()).number).toBe('FV/4/12/2026');
    },
  );

  test.skipIf(process.platform === 'win32')('as the system itself enforces it', async () => {
    const { services, folder, inputs, open, journal } = await openJournalled();
    const outDir = await temporaryFolder();
    await build({
      configFile: false,
      logLevel: 'silent',
      ssr: { noExternal: true },
      build: {
        ssr: join(import.meta.dirname, '../../../test/support/issue-until-refused.ts'),
        outDir,
        rolldownOptions: { output: { entryFileNames: 'issue.mjs' } },
      },
    });
    await services.close();
    const blocks = Math.ceil(Buffer.byteLength(journal) / 512) + 16;
    const program = [process.execPath, join(outDir, 'issue.mjs')];
    const parameters = [folder, COMPANY_ID, JSON.stringify(inputs.invoice())];
    const limited = ['-c', `ulimit -f ${blocks} && exec "$@"`, 'sh', ...program, ...parameters];
    const answers = (await promisify(execFile)('sh', limited)).stdout.trim().split('\n');

    expect([answers[0], answers.at(-1)]).toEqual(['FV/4/12/2026', 'disk-full']);
    const books = await open();
    expect(books.opened.setAside).toEqual([]);
    const next = unwrap(await books.execute('issueInvoice', inputs.invoice()));
    expect(next.number).toBe(`FV/${3 + answers.length}/12/2026`);
  });
});
