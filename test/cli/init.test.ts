import { expect, test } from 'vitest';
import { openBooks } from '#shared/books/books';
import { createMemoryStorage } from '#shared/books/store/memory-storage';
import { openServices } from '../../electron/services/services';
import { openDesk, temporaryFolder } from '../support/books';
import { outputOf, rachuba } from '../support/cli';

const firm = (nip: string, name: string) => ['--nip', nip, '--name', name, '--regime', 'kpir'];

async function companiesIn(folder: string) {
  return (await openServices(folder, 'read')).host.listCompanies();
}

test('init creates an active, monthly VAT payer from its flags', async () => {
  const { folder, services, host, session } = await openDesk();
  await services.close();
  const identity = firm('PL 111-111-11-11', 'Próbna Łąka');
  const places = ['--address', 'ul. Próbna 2/3, 90-001 Łódź', '--tax-office', '0202'];
  const others = ['--email', 'biuro@example.com', '--start', '2026-03-01'];
  const result = await rachuba('init', '--data', folder, ...identity, ...places, ...others);
  expect(result).toEqual({ status: 0, stdout: '1111111111  Próbna Łąka\n', stderr: '' });

  const [entry] = await host.listCompanies();
  const storage = createMemoryStorage();
  const books = await openBooks({ host, storage, companyId: entry!.id, session });
  expect((await books.query('setup', undefined)).company).toMatchObject({
    nip: '1111111111',
    regime: 'kpir',
    street: 'ul. Próbna 2/3',
    postalCode: '90-001',
    city: 'Łódź',
    taxOffice: '0202',
    email: 'biuro@example.com',
    startDate: '2026-03-01',
    vatStatus: 'active',
    vatPeriod: 'monthly',
    demo: false,
  });
});

test('a refused init names each wrong flag and leaves no company', async () => {
  const folder = await temporaryFolder();
  const flags = [...firm('1111111112', 'A'), '--tax-office', '9999'];
  const { status, stdout, stderr } = await rachuba('init', '--data', folder, ...flags);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/^--nip: .*\n--tax-office: .*\n$/);
  expect(await companiesIn(folder)).toEqual([]);
});

test('a NIP goes into a folder once, and --company picks among several', async () => {
  const folder = await temporaryFolder();
  await outputOf('--data', folder, 'init', ...firm('1111111111', 'Pierwsza'));
  await outputOf('--data', folder, 'init', ...firm('2222222222', 'Druga'));
  const again = await rachuba('--data', folder, 'init', ...firm('222-222-22-22', 'Trzecia'));
  expect(again).toMatchObject({ status: 1, stderr: expect.stringContaining('already') });
  expect(await companiesIn(folder)).toHaveLength(2);

  const report = ['report', 'trial-balance', '--data', folder];
  const unpicked = await rachuba(...report);
  expect(unpicked.status).toBe(1);
  expect(unpicked.stderr).toContain('1111111111  Pierwsza');
  expect(unpicked.stderr).toContain('2222222222  Druga');
  expect(await outputOf('--company', '2222222222', ...report)).toContain('Druga');
  expect(await outputOf(...report, '--company', 'PL1111111111')).toContain('Pierwsza');
  expect((await rachuba(...report, '--company', '3333333333')).status).toBe(1);
});

test('the same seed gives a demo firm the same figures, and another seed other ones', async () => {
  async function figures(seed: string) {
    const data = ['--data', await temporaryFolder()];
    const plan = ['--documents', '60', '--year', '2025', '--seed', seed, '--modules', 'all'];
    await outputOf('demo', ...data, ...plan);
    expect(await outputOf('verify', ...data)).toContain('Documents checked: 60.');
    return outputOf('export', 'journal', ...data);
  }
  const first = await figures('7');
  expect(await figures('7')).toBe(first);
  expect(await figures('8')).not.toBe(first);
});
