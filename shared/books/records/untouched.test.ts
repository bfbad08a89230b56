import { expect, test } from 'vitest';
import { unwrap } from '#shared/core/result';
import { rightsOf, ROLE_RIGHTS } from '#shared/domain/users/user';
import type { RecordKind } from '#shared/formats/journal/change';
import {
  line,
  problems,
  SAMPLE_COMPANY,
  SAMPLE_CUSTOMER,
  TODAY,
} from '../../../test/support/books';
import { openPair } from '../../../test/support/desks/pair';
import { openTradingFirm } from '../../../test/support/firm';
import { cheapHash, firstOwner } from '../../../test/support/secrets';
import type { CommandInput, CommandName } from '../commands';
import { readRecord } from './records';

const allBut = (opened: object, typed: object) =>
  Object.keys(opened).filter((field) => !(field in typed));

test('a form left open keeps an edit that arrives from another desk', async () => {
  const { office, shop, firm, meet } = await openPair();
  const opened = { ...SAMPLE_CUSTOMER, id: firm.customerId, phone: '' };
  await shop.run('saveCounterparty', { ...opened, city: 'Ełk' });
  await meet();
  const save = async (untouched?: string[]) => {
    unwrap(
      await office.books.execute('saveCounterparty', { ...opened, phone: '111' }, { untouched }),
    );
    expect(await meet()).toEqual([]);
    return (await shop.books.query('counterparty', opened))!.value;
  };
  expect(await save(allBut(opened, { phone: '' }))).toMatchObject({ city: 'Ełk', phone: '111' });
  // A caller that names no untouched fields means every one that it sends.
  expect(await save()).toMatchObject({ city: 'Warszawa', phone: '111' });
});

test('every kind of record keeps what was changed since its form opened', async () => {
  const { books, run, customerId: counterpartyId } = await openTradingFirm();
  async function check<Name extends CommandName>(
    name: Name,
    kind: RecordKind,
    first: CommandInput<Name> & object,
    elsewhere: Partial<CommandInput<Name>>,
    typed: Partial<CommandInput<Name>>,
  ) {
    const { id } = await run(name, first);
    const stored = () => books.inspect(({ store }) => readRecord(store, kind, id));
    const opened = { ...first, id };
    await run(name, { ...opened, ...elsewhere });
    const untouched = allBut({ ...opened, ...elsewhere }, typed);
    unwrap(await books.execute(name, { ...opened, ...typed }, { untouched, accepted: 'all' }));
    expect({ [kind]: await stored() }).toMatchObject({ [kind]: { ...elsewhere, ...typed } });
  }
  const validFrom = TODAY;
  const later = '2027-01-31';
  await check(
    'updateCompany',
    'company',
    SAMPLE_COMPANY,
    { city: 'Ełk', logo: 'a'.repeat(64) },
    { phone: '111' },
  );
  await check('saveItem', 'item', { name: 'Stół', rate: '23' }, { rate: '8' }, { unit: 'kpl.' });
  await check(
    'saveMoneyAccount',
    'moneyAccount',
    { kind: 'bank', iban: '61109010140000071219812874', notIban: false },
    { iban: 'PL73111111111111111111111111', currency: 'EUR' },
    { name: 'Drugi' },
  );
  await check('saveTill', 'till', { name: 'Sklep' }, { needsShift: true }, { name: 'Bar' });
  await check(
    'saveRecurringTemplate',
    'recurringTemplate',
    { counterpartyId, validFrom, lines: [line('1', '5')] },
    { paused: true },
    { notes: 'Najem' },
  );
  await check(
    'saveSeries',
    'series',
    { kind: 'sales-invoice', mask: 'A/{N}/{RRRR}', reset: 'yearly' },
    { archived: true },
    { mask: 'B/{N}/{RRRR}' },
  );
  await check(
    'saveVatRate',
    'vatRate',
    { code: '24', validFrom, source: 'A' },
    { validTo: later },
    { source: 'B' },
  );
  await check(
    'saveReferenceRate',
    'referenceRate',
    { rate: '4', validFrom, source: 'A' },
    { withdrawn: true },
    { source: 'B' },
  );
  await check(
    'saveSelfBillingAgreement',
    'selfBillingAgreement',
    { counterpartyId, role: 'seller', validFrom },
    { validTo: later },
    { needsAcceptance: true },
  );
  await check(
    'saveContainerRate',
    'containerRate',
    { material: 'plastic', channel: 'machine', validFrom, deposit: '0.5', fee: '0.1' },
    { archived: true },
    { validFrom: later },
  );
  await check(
    'saveKsefOutage',
    'ksefOutage',
    { kind: 'unavailability', from: '2026-12-01' },
    { to: TODAY },
    { from: '2026-12-02' },
  );
  await check(
    'saveKsefRules',
    'ksefRules',
    { from: '2026-12-01' },
    { consumers: true },
    { from: '2026-12-02' },
  );
});

test('the record is checked as it will stand, with both edits', async () => {
  const { books, run } = await openTradingFirm();
  const rate = { code: '24', validFrom: '2027-01-01', validTo: '', source: 'Ustawa' };
  const { id } = await run('saveVatRate', rate);
  await run('saveVatRate', { ...rate, id, validTo: '2027-01-31' });
  const typed = { ...rate, id, validFrom: '2027-02-01' };
  expect(problems(await books.execute('saveVatRate', typed, { untouched: ['validTo'] }))).toEqual([
    'ends-before-start@validTo',
  ]);
});

test('granting a right neither unblocks a user nor returns a right taken away meanwhile', async () => {
  const { books, run } = await openTradingFirm();
  await run('switchLoginsOn', await firstOwner());
  const rights = [...ROLE_RIGHTS.bookkeeper].filter((right) => right !== 'backup');
  const user = { name: 'Księgowa', role: 'bookkeeper' as const, rights, archived: false };
  const { id } = await run('saveUser', {
    ...user,
    password: await cheapHash('password', 'tymczasowe'),
  });
  await run('saveUser', {
    ...user,
    id,
    archived: true,
    rights: rights.filter((right) => right !== 'void'),
  });
  const untouched = ['name', 'role', 'archived', ...rights.map((right) => `rights.${right}`)];
  unwrap(
    await books.execute('saveUser', { ...user, id, rights: [...rights, 'backup'] }, { untouched }),
  );
  const saved = (await books.inspect(({ store }) => readRecord(store, 'user', id)))!;
  expect(saved.archived).toBe(true);
  expect(rightsOf(saved)).toContain('backup');
  expect(rightsOf(saved)).not.toContain('void');
});
