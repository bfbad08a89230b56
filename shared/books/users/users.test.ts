import { describe, expect, test } from 'vitest';
import { attempt, unwrap } from '#shared/core/result';
import { COMPANY_ID, line, problems, SAMPLE_CUSTOMER, TODAY } from '../../../test/support/books';
import { cheapHash, PASSWORD, RECOVERY_CODE } from '../../../test/support/secrets';
import { openFirmWithUsers } from '../../../test/support/users';
import { COMMANDS } from '../commands';
import { QUERIES, type QueryName } from '../queries';
import { REPORTS } from '../reports/registry';
import { QUERY_NEEDS } from './needs';

type Firm = Awaited<ReturnType<typeof openFirmWithUsers>>;

const refusalOf = async (work: Promise<unknown>) => problems(await attempt(() => work));
const page = ({ books }: Firm, report: string) =>
  books.query('reportPage', { report, query: {}, limit: 5 });
const sell = ({ books, customerId }: Firm, lines: object[], more = {}) =>
  books.execute(
    'issueInvoice',
    { counterpartyId: customerId, issueDate: TODAY, lines: lines as never, ...more },
    { accepted: 'all' },
  );

describe('who may', () => {
  test('a locked screen is answered only what is meant for anyone', async () => {
    const firm = await openFirmWithUsers();
    await firm.host.logOut(COMPANY_ID);
    const names = (Object.keys(QUERIES) as QueryName[]).filter(
      (name) => QUERY_NEEDS[name] !== 'anyone',
    );
    for (const name of names)
      expect([name, await refusalOf(firm.books.query(name, {} as never))]).toEqual([
        name,
        ['not-logged-in'],
      ]);
    expect(problems(await sell(firm, [line('1', '10')]))).toEqual(['not-logged-in']);
    expect((await firm.books.query('access', undefined)).state).toBe('locked');
    expect(JSON.stringify(await firm.books.query('access', undefined))).not.toContain('scrypt');
  });

  test('a cashier finds no invoice by list, search, dashboard or address', async () => {
    const firm = await openFirmWithUsers();
    const { id } = unwrap(await sell(firm, [line('1', '100')]));
    await firm.become({ name: 'Kasjer', role: 'cashier' });
    const { books } = firm;
    const open = [];
    for (const report of Object.keys(REPORTS))
      if ((await refusalOf(page(firm, report))).length === 0) open.push(report);
    expect(open.filter((name) => !/^(till-|receipts|daily-reports|shifts)/.test(name))).toEqual([
      'counterparties',
      'items',
    ]);
    const found = await books.query('searchEverything', { search: 'odbiorca' });
    expect([found.documents.length, found.counterparties.length]).toEqual([0, 1]);
    expect(await refusalOf(books.query('document', { id }))).toEqual(['not-allowed']);
    expect(await refusalOf(books.query('dashboard', undefined))).toEqual(['not-allowed']);
    expect(await refusalOf(books.query('wholeReport', { report: 'items', query: {} }))).toEqual([
      'not-allowed',
    ]);
  });

  test('a seller’s dashboard has sales, and no money, VAT or margin invoice', async () => {
    const firm = await openFirmWithUsers();
    await sell(firm, [line('1', '100')], { paidNow: true });
    const used = { ...line('1', '500'), cost: '300' };
    const margin = unwrap(await sell(firm, [used], { procedure: 'margin-used-goods' }));
    await firm.become({ name: 'Handlowiec', role: 'cashier', rights: ['sell'] });
    const { cash, vat, receivables, latestSales } = await firm.books.query('dashboard', undefined);
    expect([cash, vat, receivables.total, latestSales.length]).toEqual([[], [], 0, 2]);
    for (const query of ['document', 'saleHistory'] as const)
      expect(await refusalOf(firm.books.query(query, { id: margin.id }))).toEqual(['not-allowed']);
  });

  test('read-only has no right that any command asks for', async () => {
    const firm = await openFirmWithUsers();
    await firm.become({ name: 'Biegły', role: 'read-only' });
    const { rights } = (await firm.books.query('access', undefined)).actor;
    const usable = Object.entries(COMMANDS).filter(([, { right }]) =>
      [right].flat().some((one) => rights.includes(one as never)),
    );
    expect(usable).toEqual([]);
    expect((await page(firm, 'trial-balance')).rows).toEqual([]);
  });

  test('an owner’s PIN opens only the till', async () => {
    const firm = await openFirmWithUsers();
    unwrap(await firm.books.execute('changeOwnSecrets', { pin: await cheapHash('pin', '4321') }));
    await firm.logIn('owner', 'pin', '4321');
    const password = await cheapHash('password', 'inne hasło');
    expect(await refusalOf(page(firm, 'sales'))).toEqual(['pin-not-enough']);
    expect(await refusalOf(page(firm, 'receipts'))).toEqual([]);
    expect(problems(await firm.books.execute('changeOwnSecrets', { password }))).toEqual([
      'password-login-required',
    ]);
  });
});

describe('finer rights', () => {
  async function openWithSeller(rights: ('change-prices' | 'edit-records')[]) {
    const firm = await openFirmWithUsers();
    const item = unwrap(
      await firm.books.execute('saveItem', { name: 'Stół', rate: '23', price: '200' }),
    );
    await firm.become({
      name: 'Handlowiec',
      role: 'cashier',
      rights: ['sell', ...rights],
      discountLimit: '10',
    });
    const table = (price: string, discount = '0') => ({
      ...line('1', price),
      itemId: item.id,
      discount,
    });
    return {
      firm,
      item,
      table,
      tries: async (lines: object[], more = {}) => problems(await sell(firm, lines, more)),
    };
  }

  test('with no right to change prices, only the list price sells, net or gross', async () => {
    const { table, tries } = await openWithSeller([]);
    expect(await tries([table('200', '10')])).toEqual([]);
    expect(await tries([table('246')], { pricing: 'gross' })).toEqual([]);
    expect(await tries([table('200', '10,01')])).toEqual(['discount-over-limit@lines.0.discount']);
    expect(await tries([table('200'), table('199')])).toEqual(['not-allowed@lines.1.price']);
    expect(await tries([line('1', '5')])).toEqual(['not-allowed@lines.0.price']);
    expect(await tries([table('200')], { paidNow: true })).toEqual(['not-allowed']);
  });

  test('a lower price and a customer’s card are no way round the limit', async () => {
    const { firm, table, tries } = await openWithSeller(['change-prices', 'edit-records']);
    expect(await tries([table('180')])).toEqual([]);
    // 190 less 6% is 178.60, which is 10.7% below 200.
    expect(await tries([table('190', '6')])).toEqual(['discount-over-limit@lines.0.discount']);
    const card = { ...SAMPLE_CUSTOMER, id: firm.customerId, discount: '50', creditLimit: '9000' };
    expect(problems(await firm.books.execute('saveCounterparty', card))).toEqual([
      'discount-over-limit@discount',
      'not-allowed@creditLimit',
    ]);
  });

  test('a credit limit’s warning cannot be accepted without the right', async () => {
    const { firm, table, tries } = await openWithSeller([]);
    await firm.logIn('owner');
    unwrap(
      await firm.books.execute('saveCounterparty', {
        ...SAMPLE_CUSTOMER,
        id: firm.customerId,
        creditLimit: '300',
      }),
    );
    await firm.logIn('Handlowiec');
    expect(await tries([table('200')])).toEqual([]);
    expect(await tries([table('200')])).toEqual(['not-allowed']);
  });
});

describe('accounts', () => {
  test('the last owner stays, and a blocked user is out at once', async () => {
    const firm = await openFirmWithUsers();
    const owner = { id: 'owner', name: 'Właścicielka', role: 'owner' } as const;
    for (const change of [{ role: 'cashier' as const }, { archived: true }])
      expect(problems(await firm.books.execute('saveUser', { ...owner, ...change }))).toEqual([
        'last-owner@role',
      ]);
    const id = await firm.become({ name: 'Wspólnik', role: 'owner' });
    expect(problems(await firm.books.execute('switchLoginsOff', {}))).toEqual(['other-users']);
    unwrap(
      await firm.books.execute('saveUser', { id, name: 'Wspólnik', role: 'owner', archived: true }),
    );
    expect(await refusalOf(page(firm, 'sales'))).toEqual(['not-logged-in']);
    expect(await refusalOf(firm.logIn(id))).toEqual(['unknown-user']);
    await firm.logIn('wlascicielka');
    unwrap(await firm.books.execute('switchLoginsOff', {}));
    await firm.host.logOut(COMPANY_ID);
    expect((await firm.books.query('access', undefined)).state).toBe('no-logins');
  });

  test('the recovery code serves only to choose a new password', async () => {
    const firm = await openFirmWithUsers();
    await firm.logIn('owner', 'recovery-code', RECOVERY_CODE.toLowerCase().replaceAll('-', ' '));
    expect(await refusalOf(page(firm, 'sales'))).toEqual(['not-allowed']);
    unwrap(
      await firm.books.execute('changeOwnSecrets', {
        password: await cheapHash('password', 'nowe hasło'),
      }),
    );
    expect(await refusalOf(firm.logIn('owner', 'password', PASSWORD))).toEqual(['wrong-secret']);
    await firm.logIn('owner', 'password', 'nowe hasło'.normalize('NFD'));
    expect(await refusalOf(page(firm, 'sales'))).toEqual([]);
  });

  test('a reset with no proof waits three days, and no window can ask for one', async () => {
    const firm = await openFirmWithUsers();
    await firm.host.logOut(COMPANY_ID);
    const request = { id: 'owner', now: '2026-12-20T12:00:00.000Z' };
    expect(problems(await firm.books.execute('askPasswordReset', request))).toEqual([
      'not-logged-in',
    ]);
    const direct = await firm.open();
    const password = await cheapHash('password', 'nowe hasło');
    const finish = async (now: string) =>
      problems(await direct.execute('finishPasswordReset', { id: 'owner', now, password }));
    unwrap(await direct.execute('askPasswordReset', request));
    unwrap(await direct.execute('cancelPasswordReset', request));
    expect(await finish('2026-12-24T12:00:00.000Z')).toEqual(['reset-not-asked']);
    unwrap(await direct.execute('askPasswordReset', request));
    expect(await finish('2026-12-23T11:59:00.000Z')).toEqual(['reset-not-due']);
    expect(await finish('2026-12-23T12:00:00.000Z')).toEqual([]);
    expect(await refusalOf(firm.logIn('owner', 'password', 'nowe hasło'))).toEqual([]);
  });
});
