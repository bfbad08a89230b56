import { describe, expect, test } from 'vitest';
import {
  line,
  openDesk,
  problems,
  SAMPLE_COMPANY,
  SAMPLE_CUSTOMER,
} from '../../../test/support/books';
import { openTradingFirm, type Changes } from '../../../test/support/firm';

const [{ iban }] = SAMPLE_COMPANY.bankAccounts;
const OTHER_IBAN = 'GB82WEST12345698765432';

describe('the company', () => {
  test.each<[Changes<'createCompany'>, string]>([
    [{ name: '' }, 'required@name'],
    [{ nip: '1111111112' }, 'invalid-nip@nip'],
    [{ postalCode: '9001' }, 'invalid-postal-code@postalCode'],
    [{ taxOffice: '0000' }, 'unknown-tax-office@taxOffice'],
    [{ regime: 'other' as never }, 'choice-required@regime'],
    [{ logo: 'logo.png' }, 'invalid-value@logo'],
    [{ bankAccounts: [{ iban: '123' }] }, 'invalid-iban@bankAccounts.0.iban'],
    [{ bankAccounts: [{ iban, swift: 'bank' }] }, 'invalid-swift@bankAccounts.0.swift'],
    [{ bankAccounts: [{ iban }, { iban: `PL${iban}` }] }, 'account-exists@bankAccounts.1.iban'],
  ])('%j meets %s, and no company is made', async (changes, expected) => {
    const books = await (await openDesk()).open();
    const created = await books.execute('createCompany', { ...SAMPLE_COMPANY, ...changes });
    expect(problems(created)).toEqual([expected]);
    expect(problems(await books.execute('updateCompany', SAMPLE_COMPANY))).toEqual(['no-company']);
  });

  test('is made once, and its NIP is fixed by the first document', async () => {
    const { objections, sell } = await openTradingFirm();
    expect(await objections('createCompany', SAMPLE_COMPANY)).toEqual(['company-exists']);
    expect(await objections('updateCompany', { ...SAMPLE_COMPANY, nip: '4444444444' })).toEqual([]);
    await sell();
    expect(await objections('updateCompany', SAMPLE_COMPANY)).toEqual(['nip-is-fixed@nip']);
  });
});

describe('a counterparty', () => {
  test.each<[Changes<'saveCounterparty'>, string[]]>([
    [{ id: 'nobody' }, ['not-found@id']],
    [{ taxId: '', postalCode: '1' }, ['nip-missing@taxId', 'invalid-postal-code@postalCode']],
    [{ country: 'XX' }, ['choice-required@country']],
    [{ kind: 'eu' }, ['country-not-in-eu@country']],
    [{ kind: 'eu', country: 'DE' }, ['invalid-eu-vat-number@taxId']],
    [{ kind: 'foreign', country: 'DE' }, ['country-in-eu@country']],
    [{ iban: '1', email: '@' }, ['invalid-email@email', 'invalid-iban@iban']],
    [{ taxId: 'PL 222-222-22-22' }, ['same-tax-id@taxId']],
    [{ name: SAMPLE_CUSTOMER.name.toUpperCase() }, ['same-name@name']],
  ])('%j meets %j', async (changes, expected) => {
    const { objections } = await openTradingFirm();
    const input = { name: 'Nowy', taxId: '4444444444', ...changes };
    expect(await objections('saveCounterparty', input)).toEqual(expected);
  });

  test('keeps a version for each real change, holding only what changed', async () => {
    const { run, books, customerId: id } = await openTradingFirm();
    await run('saveCounterparty', { ...SAMPLE_CUSTOMER, id, postalCode: '00002' });
    await run('saveCounterparty', { ...SAMPLE_CUSTOMER, id, name: '<b>&"' });
    const { value, versions } = (await books.query('counterparty', { id }))!;
    expect(value).toMatchObject({ name: '<b>&"', postalCode: '00-002' });
    expect(versions.slice(1).map(({ fields }) => fields)).toEqual([{ name: '<b>&"' }]);
  });
});

test.each<[Changes<'saveItem'>, string]>([
  [{ id: 'nothing' }, 'not-found@id'],
  [{ rate: '24' }, 'choice-required@rate'],
  [{ ean: '96385075' }, 'invalid-ean@ean'],
  [{ gtu: 'GTU_14' }, 'choice-required@gtu'],
  [{ pkwiu: '6' }, 'invalid-pkwiu@pkwiu'],
  [{ code: 'K1' }, 'code-taken@code'],
  [{ ean: '96385074' }, 'code-taken@ean'],
])('an item with %j meets %s', async (changes, expected) => {
  const { run, objections } = await openTradingFirm();
  await run('saveItem', { name: 'Kreda', rate: '23', code: 'K1', ean: '96385074' });
  expect(await objections('saveItem', { name: 'Gąbka', rate: '23', ...changes })).toEqual([
    expected,
  ]);
});

test('each money account has its own number and a ledger account that follows its name', async () => {
  const { run, objections, pay, table } = await openTradingFirm();
  expect(await objections('saveMoneyAccount', { kind: 'bank' })).toEqual(['required@iban']);
  expect(await objections('saveMoneyAccount', { kind: 'bank', iban })).toEqual([
    'account-exists@iban',
  ]);
  expect(await objections('saveMoneyAccount', { kind: 'cash', id: 'none' })).toEqual([
    'not-found@id',
  ]);
  const { id } = await run('saveMoneyAccount', { kind: 'bank', iban: OTHER_IBAN });
  await pay({ moneyAccountId: id });
  await run('saveMoneyAccount', { id, kind: 'bank', iban: OTHER_IBAN, name: 'Lokata' });
  expect(await table('trial-balance', { search: '130' }, 'account', 'name')).toEqual([
    ['130-02', 'Lokata'],
  ]);
});

test('a rate added by the user holds only for sales between its dates', async () => {
  const { run, objections, inputs } = await openTradingFirm();
  const rate = { code: '8,50', validFrom: '2026-06-01', validTo: '2026-06-30', source: 'Przykład' };
  expect(await objections('saveVatRate', { ...rate, validTo: '2026-05-31' })).toEqual([
    'ends-before-start@validTo',
  ]);
  await run('saveVatRate', rate);
  const selling = (saleDate: string) =>
    objections('issueInvoice', inputs.invoice({ saleDate, lines: [line('1', '100', '8.5')] }));
  expect(await selling('2026-06-30')).toEqual(['vat-period-filed@saleDate']);
  expect(await selling('2026-07-01')).toEqual(['rate-not-in-force@lines.0.rate']);
});
