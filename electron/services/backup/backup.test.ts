import { randomBytes } from 'node:crypto';
import { appendFile, mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { basename, join, relative } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { addDays } from '#shared/core/dates';
import { attempt } from '#shared/core/result';
import {
  COMPANY_ID,
  openDesk,
  openFirm,
  problems,
  temporaryFolder,
} from '../../../test/support/books';
import { openServices } from '../services';
import { FRAME, frameOf } from './contents';
import { sealFrames } from './frames';
import { restoreBackup } from './restore';
import { surplusOf } from './rotation';
import { writeBackup } from './write';

async function filesIn(folder: string) {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  const read = entries.map(async (entry) => {
    const path = join(entry.parentPath, entry.name);
    return [relative(folder, path), entry.isFile() ? await readFile(path, 'base64') : ''] as const;
  });
  return Object.fromEntries(await Promise.all(read));
}

type Desk = Awaited<ReturnType<typeof openDesk>>;

async function backUp({ folder, host }: Desk, passphrase = '') {
  const path = join(await temporaryFolder(), 'copy');
  const order = { dataFolder: folder, companies: await host.listCompanies(), path, passphrase };
  await writeBackup({ ...order, unfinishedPath: `${path}.unfinished`, now: new Date() });
  return path;
}

const restore = async (
  { folder, services }: Desk,
  path: string,
  passphrase = '',
  keepsBoth = false,
) =>
  problems(
    await attempt(() =>
      restoreBackup({
        dataFolder: folder,
        identity: services.identity,
        path,
        passphrase,
        keepsBoth,
      }),
    ),
  );

describe('an archive', () => {
  test('holds the company’s folder whole, less its identity, and comes back as a new desk', async () => {
    const firm = await openFirm();
    const company = join('companies', COMPANY_ID);
    await firm.host.saveAttachment(COMPANY_ID, randomBytes(1_200_000).toString('base64'));
    await mkdir(join(firm.folder, company, 'later', 'area'), { recursive: true });
    await writeFile(join(firm.folder, company, 'later', 'area', 'żółć.json'), '');
    const {
      'desk.json': _,
      'desk.seal': seal,
      ...wanted
    } = await filesIn(join(firm.folder, company));
    await writeFile(join(firm.folder, company, 'label.json.1.tmp'), 'half');
    await appendFile(firm.journalPath, '{"hash":"half a line');
    const desk = await openDesk();
    expect(await restore(desk, await backUp(firm))).toEqual([]);

    const {
      'desk.json': __,
      'desk.seal': newSeal,
      ...restored
    } = await filesIn(join(desk.folder, company));
    expect(restored).toEqual(wanted);
    expect(newSeal).not.toBe(seal);
    const before = await firm.host.describeDesk(COMPANY_ID);
    expect(await desk.host.describeDesk(COMPANY_ID)).toMatchObject({
      isCopy: true,
      formerId: before.id,
    });
  });

  test('that is damaged, cut off, lengthened or foreign changes nothing', async () => {
    const path = await backUp(await openFirm());
    const whole = await readFile(path);
    const desk = await openDesk();
    const before = await filesIn(desk.folder);
    const tries = async (bytes: Buffer) =>
      writeFile(path, bytes).then(async () => (await restore(desk, path)).join());
    for (let index = 16; index < whole.length; index += index < 130 ? 7 : 211) {
      const flipped = Buffer.from(whole).fill(whole[index]! ^ 1, index, index + 1);
      expect(await tries(flipped)).toMatch(/^backup-(damaged|cut-off)$/);
      expect(await tries(whole.subarray(0, index))).toBe('backup-cut-off');
    }
    // Exactly its end mark: a length, "E{}" and a digest.
    expect(await tries(whole.subarray(0, -39))).toBe('backup-cut-off');
    expect(await tries(Buffer.concat([whole, Buffer.from('\n')]))).toBe('backup-damaged');
    expect(await tries(Buffer.from('PK\x03\x04'))).toBe('not-a-backup');
    expect(await filesIn(desk.folder)).toEqual(before);
  });

  test.each([
    '../../evil',
    '/etc/evil',
    'a/../../evil',
    '..\\evil',
    'C:evil',
    'a//b',
    'nul',
    'desk.seal',
  ])('that names %s is refused', async (name) => {
    const companies = [{ id: 'firm', name: 'Firma', nip: '', demo: false, desk: null }];
    const frames = [
      frameOf(FRAME.manifest, { madeAt: '2026-12-20T12:00:00Z', program: '1', companies }),
      frameOf(FRAME.file, { company: 'firm', path: name, size: 1 }),
      frameOf(FRAME.data, deflateRawSync('x')),
      frameOf(FRAME.end, {}),
    ];
    const path = join(await temporaryFolder(), 'copy');
    await writeFile(path, sealFrames(frames, ''));
    const desk = await openDesk();
    const before = await filesIn(desk.folder);
    expect(await restore(desk, path)).toEqual(['backup-unsafe-path']);
    expect(await filesIn(desk.folder)).toEqual(before);
  });

  test('never replaces books: sound ones stay, and damaged ones are set aside only if asked', async () => {
    const firm = await openFirm();
    const path = await backUp(firm);
    const sound = await readFile(firm.journalPath, 'utf8');
    expect(await restore(firm, path, '', true)).toEqual(['books-exist']);
    const broken = sound.replace('Stolarnia', 'Stolarnie');
    await writeFile(firm.journalPath, broken);
    expect(problems(await attempt(() => backUp(firm)))).toEqual(['journal-damaged']);
    expect(await restore(firm, path)).toEqual(['damaged-books-exist']);
    expect(await restore(firm, path, '', true)).toEqual([]);
    expect(await readFile(firm.journalPath, 'utf8')).toBe(sound);
    expect(Object.values(await filesIn(join(firm.folder, 'set-aside')))).toContain(
      Buffer.from(broken).toString('base64'),
    );
  });
});

describe('daily backups', () => {
  test('the latest days and the end of each of twelve months are kept', () => {
    const days = Array.from({ length: 500 }, (_, index) => addDays('2026-12-20', index - 499));
    const copies = days.map((day) => ({ path: day, at: `${day}T12:00:00`, size: 1 }));
    const surplus = surplusOf(copies, 3);
    expect(
      copies.filter((copy) => !surplus.includes(copy)).map(({ path }) => path.slice(5)),
    ).toEqual(
      '01-31 02-28 03-31 04-30 05-31 06-30 07-31 08-31 09-30 10-31 11-30 12-18 12-19 12-20'.split(
        ' ',
      ),
    );
  });

  test('they warn, run once a day, delete only their own, and notice a missing drive', async () => {
    const firm = await openFirm();
    await firm.services.close();
    let day = '2026-12-20';
    const services = await openServices(firm.folder, 'write', {
      now: () => new Date(`${day}T15:00:00`),
    });
    onTestFinished(() => services.close());
    const { host, backups } = services;
    const warning = () => host.readBackupWarning(COMPANY_ID);
    expect(await warning()).toBeNull();
    day = '2026-12-21';
    expect(await warning()).toEqual({ kind: 'none' });

    const folder = join(await temporaryFolder(), 'drive');
    const choose = async (path: string) =>
      problems(
        await attempt(() =>
          host.saveBackupSettings(
            COMPANY_ID,
            { folder: path, keptDays: 2, isEncrypted: false },
            '',
          ),
        ),
      );
    expect(await choose('copies')).toEqual(['folder-not-absolute@folder']);
    expect(await choose(join(firm.folder, 'copies'))).toEqual(['folder-in-data@folder']);
    expect(await choose(join(folder, 'deeper'))).toEqual(['drive-missing@folder']);
    expect(await choose(folder)).toEqual([]);
    const stranger = 'rachuba-1111111111-2020-01-01-1200-abcdef.rachuba-backup';
    await writeFile(join(folder, stranger), 'another desk’s');
    for (day of ['2026-12-21', '2026-12-22', '2026-12-22', '2026-12-23']) await backups.runDue();
    const names = (await host.readBackupState(COMPANY_ID)).copies.map(({ path }) => basename(path));
    expect(names.map((name) => name.slice(19, 29))).toEqual(['2026-12-23', '2026-12-22']);
    expect((await readdir(folder)).sort()).toEqual(
      [...names, stranger, 'rachuba-backups.txt'].sort(),
    );
    expect(await warning()).toBeNull();

    // An unplugged drive that leaves its empty mount point behind.
    await rename(folder, `${folder}-away`);
    await mkdir(folder);
    day = '2026-12-24';
    await backups.runDue();
    expect(await warning()).toMatchObject({ kind: 'failed', problem: { code: 'drive-missing' } });
    expect(await readdir(folder)).toEqual([]);
    await rm(folder, { recursive: true });
    await rename(`${folder}-away`, folder);
    await backups.runDue();
    expect(await warning()).toBeNull();
    await host.saveBackupSettings(COMPANY_ID, null, '');
    day = '2026-12-31';
    expect(await warning()).toEqual({ kind: 'old', days: 7 });
  });
});
