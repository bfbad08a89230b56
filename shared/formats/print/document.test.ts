import { describe, expect, test } from 'vitest';
import type { CommandInput } from '#shared/books/commands';
import type { SalesInvoice } from '#shared/domain/sales/invoice';
import { line, openFirm, SAMPLE_CUSTOMER } from '../../../test/support/books';
import { printDocument, printDraft } from './document';
import { WORDINGS } from './wording';
import type { DocumentPrint, PrintField, PrintOptions } from './model';

const OPTIONS: PrintOptions = { language: 'pl', demo: false };

function byLabel(fields: readonly PrintField[]) {
  return Object.fromEntries(fields.map(({ label, value }) => [label, value]));
}

async function openPrinter() {
  const firm = await openFirm();
  const print = async ({ id }: { id: string }, options: Partial<PrintOptions> = {}) => {
    const printed = printDocument((await firm.view(id)).document, { ...OPTIONS, ...options });
    return JSON.parse(JSON.stringify(printed).replaceAll('\u00a0', ' ')) as DocumentPrint;
  };
  const invoice = (terms: Partial<CommandInput<'issueInvoice'>> = {}) =>
    firm.run('issueInvoice', {
      counterpartyId: firm.customerId,
      bankAccountId: firm.bankId,
      issueDate: '2026-12-01',
      dueDate: '2026-12-15',
      lines: [line('2', '1000'), line('1', '50', '8')],
      ...terms,
    });
  const correct = ({ id }: { id: string }, terms: Partial<CommandInput<'correctInvoice'>>) =>
    firm.run('correctInvoice', {
      correctedId: id,
      issueDate: '2026-12-05',
      reason: 'Zwrot',
      lines: [line('2', '1000'), line('1', '50', '8')],
      ...terms,
    });
  return { ...firm, print, invoice, correct };
}

describe('an invoice', () => {
  test('says what art. 106e requires, and how to pay', async () => {
    const { print, invoice } = await openPrinter();
    const printed = await print(await invoice({ saleDate: '2026-11-28' }));

    expect(printed).toMatchObject({ title: 'Faktura', number: 'FV/1/12/2026', mark: null });
    expect(byLabel(printed.dates)).toEqual({
      'Data wystawienia': '01.12.2026',
      'Data sprzedaży': '28.11.2026',
    });
    expect(printed.parties.map(({ lines }) => lines)).toEqual([
      ['ul. Przykładowa 1', '90-001 Łódź', 'NIP 1111111111'],
      ['ul. Próbna 2', '00-002 Warszawa', 'NIP 2222222222'],
    ]);
    expect(printed.tables[0]?.rows).toEqual([
      ['1', 'Usługa', '2', 'szt.', '1 000,00', '2 000,00', '23%', '460,00', '2 460,00'],
      ['2', 'Usługa', '1', 'szt.', '50,00', '50,00', '8%', '4,00', '54,00'],
    ]);
    expect(printed.summary?.totalRow).toEqual(['Razem', '2 050,00', '464,00', '2 514,00']);
    expect(printed.total).toEqual({ label: 'Do zapłaty', value: '2 514,00 zł' });
    expect(printed.totalInWords?.value).toBe('dwa tysiące pięćset czternaście złotych 00/100');
    expect(byLabel(printed.payment)).toEqual({
      'Sposób płatności': 'Przelew',
      'Termin płatności': '15.12.2026',
      'Numer rachunku': '73 1111 1111 1111 1111 1111 1111',
    });
    expect(printed.qr?.content).toContain('|251400|');
  });

  test('priced gross shows the gross price and the amount of a discount', async () => {
    const { print, invoice } = await openPrinter();
    const lines = [{ ...line('2', '123'), discount: '10' }];
    const [table] = (await print(await invoice({ pricing: 'gross', lines }))).tables;

    expect(table?.columns[4]?.title).toBe('Cena brutto');
    expect(table?.rows[0]?.slice(4)).toEqual([
      '123,00',
      '24,60 (10%)',
      '180,00',
      '23%',
      '41,40',
      '221,40',
    ]);
  });

  test('wholly exempt has its legal basis and no VAT', async () => {
    const { print, invoice } = await openPrinter();
    const exemptionBasis = 'art. 113 ust. 1 ustawy o VAT';
    const printed = await print(await invoice({ exemptionBasis, lines: [line('3', '10', 'zw')] }));

    expect(printed.tables[0]?.rows).toEqual([['1', 'Usługa', '3', 'szt.', '10,00', '30,00']]);
    expect(printed.summary).toBeNull();
    expect(printed.remarks).toEqual([
      { label: 'Podstawa zwolnienia z VAT', value: exemptionBasis },
    ]);
  });

  test('paid at issue asks for nothing', async () => {
    const { print, invoice } = await openPrinter();
    const printed = await print(await invoice({ paidNow: true }));

    expect(printed.total?.label).toBe('Razem');
    expect(byLabel(printed.payment)).toMatchObject({
      Zapłacono: '2 514,00 zł',
      'Pozostało do zapłaty': '0,00 zł',
    });
    expect(printed.qr).toBeNull();
  });

  test('has no payment code in cash, or under split payment, which it names in Polish', async () => {
    const { print, invoice } = await openPrinter();
    const split = await print(await invoice({ splitPayment: true }), { language: 'en' });

    expect(split.remarks[0]?.value).toContain('mechanizm podzielonej płatności');
    expect(split.qr).toBeNull();
    expect((await print(await invoice({ paymentMethod: 'cash' }))).qr).toBeNull();
  });

  test('to an EU firm has countries and prefixed numbers', async () => {
    const { print, invoice, run } = await openPrinter();
    const buyer = await run('saveCounterparty', {
      kind: 'eu',
      name: 'Beispiel GmbH',
      taxId: '123456789',
      city: 'Berlin',
      country: 'DE',
    });
    const { parties, payment } = await print(await invoice({ counterpartyId: buyer.id }));

    expect(parties[0]?.lines.slice(-2)).toEqual(['Polska', 'NIP PL1111111111']);
    expect(parties[1]?.lines).toEqual(['Berlin', 'Niemcy', 'Nr VAT UE DE123456789']);
    expect(byLabel(payment)['IBAN']).toBe('PL73 1111 1111 1111 1111 1111 1111');
  });

  test('prints as a draft before it has a buyer or a line', async () => {
    const { view, invoice } = await openPrinter();
    const sale = (await view((await invoice()).id)).document as SalesInvoice;
    const blank = { name: '', taxId: '', street: '', postalCode: '', city: '', country: '' };
    const party = { ...sale.party, ...blank };
    const printed = printDraft(
      { ...sale, party, lines: [], totals: [] },
      { wording: WORDINGS.pl, demo: true },
    );

    expect(printed).toMatchObject({ number: '', mark: 'Wersja robocza · Dane przykładowe' });
    expect(printed.parties[1]?.lines).toEqual([]);
    expect(printDraft(sale, { wording: WORDINGS.pl, demo: false }).qr).toBeNull();
  });
});

describe('a correction', () => {
  test('cites what it corrects, and shows the changed lines under their own ordinals', async () => {
    const { print, invoice, correct } = await openPrinter();
    const first = await correct(await invoice(), {
      lines: [line('2', '1000'), line('3', '50', '8')],
    });
    const second = await correct(first, { lines: [line('2', '1000'), line('0', '50', '8')] });
    const printed = await print(second);

    expect((await print(first)).total).toEqual({ label: 'Do zapłaty', value: '108,00 zł' });
    expect(byLabel(printed.particulars)).toEqual({
      'Dotyczy faktury': 'FV/1/12/2026 z dnia 01.12.2026',
      'Wcześniejsze korekty': 'FK/1/12/2026 z dnia 05.12.2026',
      'Przyczyna korekty': 'Zwrot',
    });
    expect(printed.tables.map(({ title, rows }) => [title, rows])).toEqual([
      ['Przed korektą', [['2', 'Usługa', '3', 'szt.', '50,00', '8%', '150,00']]],
      ['Po korekcie', [['2', 'Usługa', '0', 'szt.', '50,00', '8%', '0,00']]],
    ]);
    expect(printed.summary?.rows).toEqual([['8%', '-150,00', '-12,00', '-162,00']]);
    expect(printed.total).toEqual({ label: 'Zmniejszenie należności', value: '162,00 zł' });
    expect(printed.qr).toBeNull();
  });

  test('of the buyer’s data shows them before and after, and asks for no payment', async () => {
    const { print, invoice, correct, run, customerId } = await openPrinter();
    const issued = await invoice();
    await run('saveCounterparty', { ...SAMPLE_CUSTOMER, id: customerId, street: 'ul. Nowa 3' });
    const printed = await print(await correct(issued, { refreshBuyer: true }));

    expect(printed.parties.slice(1).map(({ role, lines }) => [role, lines[0]])).toEqual([
      ['Nabywca przed korektą', 'ul. Próbna 2'],
      ['Nabywca po korekcie', 'ul. Nowa 3'],
    ]);
    expect(printed).toMatchObject({ tables: [], summary: null, payment: [], qr: null });
  });
});

test('a purchase shows the supplier’s own figures, and its voiding cites it', async () => {
  const { print, run, customerId } = await openPrinter();
  const purchase = await run('recordPurchase', {
    counterpartyId: customerId,
    supplierNumber: 'A/7',
    issueDate: '2026-12-01',
    parts: [{ rate: '23', net: '100', vat: '23,01', category: 'services' }],
  });
  const voiding = await run('voidDocument', { documentId: purchase.id, reason: 'Pomyłka' });
  const printed = await print(purchase, { voided: true });

  expect(printed).toMatchObject({ title: 'Faktura zakupu', number: 'A/7', mark: 'Anulowano' });
  expect(printed.tables[0]?.rows).toEqual([['Usługi', '23%', '100,00', '23,01', '123,01']]);
  expect(byLabel((await print(voiding)).particulars)).toEqual({
    'Anulowany dokument': 'A/7 z dnia 01.12.2026',
    Przyczyna: 'Pomyłka',
  });
});

test('cash paid in prints as a slip to sign', async () => {
  const { print, run, books, customerId, tillId } = await openPrinter();
  const payment = await run('recordPayment', {
    direction: 'in',
    purpose: 'customer',
    counterpartyId: customerId,
    moneyAccountId: tillId,
    date: '2026-12-10',
    amount: '1',
  });
  const { company } = await books.query('setup', undefined);
  const printed = await print(payment, { company });

  expect(printed.title).toBe('Dowód wpłaty');
  expect(printed.parties.map(({ role }) => role)).toEqual(['Firma', 'Wpłacający']);
  expect(printed.totalInWords?.value).toBe('jeden złoty 00/100');
  expect(printed.signatures).toHaveLength(3);
});
