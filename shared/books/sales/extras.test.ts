import { expect, test } from 'vitest';
import type { SalesDocument } from '#shared/domain/sales/invoice';
import { line, SAMPLE_CUSTOMER } from '../../../test/support/books';
import type { Changes } from '../../../test/support/firm';
import { byLabel, openPrintingFirm, textOf } from '../../../test/support/prints';
import { openWideFirm } from '../../../test/support/wide-firm';

type Extras = NonNullable<Changes<'issueInvoice'>['extras']>;

const FACTOR = '89999999990000000000010000';
const paid = (amount: string, date = '2026-12-20') => ({ amount, date, method: 'cash' as const });
const table = (cells: string) => ({ attachment: [{ tables: [{ cells }] }] });

test('an invoice that uses none of it, or only empty rows, stores none of it', async () => {
  const { sell, documentOf } = await openWideFirm();
  const extras = { marks: {}, contracts: [{}], charges: [{}], skonto: {}, ...table('') };
  const lines = [{ ...line('1', '100'), ownSupply: false, delivery: {}, details: {} }];
  const stored = (await documentOf(await sell({ extras, lines }))) as SalesDocument;
  const keys = [stored, stored.issuer, stored.lines[0]!].flatMap((part) => Object.keys(part));
  expect(keys.join()).not.toMatch(/extras|ByHand|registers|ownSupply|delivery|details|Vehicle/);
});

test('part payments are recorded with the invoice, unless the books have them', async () => {
  const { sell, openOf, table: rows } = await openWideFirm();
  const partPayments = [paid('20', '2026-12-18'), paid('30'), { ...paid('40'), isRecorded: true }];
  expect(await openOf(await sell({ extras: { partPayments } }))).toBe(73_00);
  expect(new Set((await rows('payments', {}, 'number')).flat()).size).toBe(2);
});

test('terms with a date and an amount are instalments, and the rest is due on the due date', async () => {
  const { sell, documentOf } = await openWideFirm();
  const paymentTerms = [
    { date: '2027-02-01', amount: '50' },
    { days: '30', event: 'odbiór' },
  ];
  const { effects } = await documentOf(
    await sell({ dueDate: '2027-01-04', extras: { paymentTerms } }),
  );
  expect(effects.openItems[0]?.parts).toEqual([
    { due: '2027-01-04', amount: 73_00 },
    { due: '2027-02-01', amount: 50_00 },
  ]);
});

test('the print, its QR code and the open items ask for the same instalments', async () => {
  const { sell, print, view } = await openPrintingFirm();
  const extras = {
    partPayments: [paid('200')],
    credits: [{ reason: 'Nadpłata', amount: '30' }],
    paymentTerms: [{ date: '2026-12-28', amount: '400' }],
  };
  const invoice = await sell({ lines: [line('1', '1000')], dueDate: '2027-01-04', extras });
  const printed = await print(invoice);
  expect(byLabel(printed.payment)['Termin płatności']).toBe(
    '28.12.2026, 400,00 zł\n04.01.2027, 600,00 zł',
  );
  expect(printed.qr?.content).toContain('|040000|');
  // The first part also holds the 230,00 zł that are paid or deducted.
  expect((await view(invoice.id)).document.effects.openItems[0]?.parts).toEqual([
    { due: '2026-12-28', amount: 630_00 },
    { due: '2027-01-04', amount: 600_00 },
  ]);
});

test('instalments that also cover a charge hold no more than the invoice', async () => {
  const { sell, documentOf } = await openWideFirm();
  const paymentTerms = ['2027-02-01', '2027-01-04'].map((date) => ({ date, amount: '65' }));
  const extras = { paymentTerms, charges: [{ reason: 'Odsetki', amount: '7' }] };
  expect((await documentOf(await sell({ extras }))).effects.openItems[0]?.parts).toEqual([
    { due: '2027-01-04', amount: 65_00 },
    { due: '2027-02-01', amount: 58_00 },
  ]);
});

test('a part payment counts towards the credit limit, and in cash towards the limit on cash', async () => {
  const { run, objections, inputs } = await openWideFirm();
  const limited = { ...SAMPLE_CUSTOMER, creditLimit: '100', overCreditLimit: 'block' } as const;
  const counterpartyId = (await run('saveCounterparty', limited)).id;
  const paying = (amount: string, changes: Changes<'issueInvoice'>) =>
    objections(
      'issueInvoice',
      inputs.invoice({ ...changes, extras: { partPayments: [paid(amount)] } }),
    );
  expect(await paying('22.99', { counterpartyId })).toEqual(['credit-limit-blocks@counterpartyId']);
  expect(await paying('23', { counterpartyId })).toEqual([]);
  expect(await paying('500', { lines: [line('1', '13000')] })).toEqual([
    'cash-over-limit@paymentMethod',
  ]);
});

// prettier-ignore
test.each<[string, Extras]>([
  ['parts-exceed-invoice@extras.partPayments.0.amount', { partPayments: [paid('100'), paid('23.01')] }],
  ['instalments-exceed-debt@extras.paymentTerms.0.amount', { partPayments: [paid('23')], paymentTerms: [{ date: '2027-02-01', amount: '100.01' }] }],
  ['paid-more-than-asked@extras.credits.0.amount', { partPayments: [paid('100')], credits: [{ reason: 'Nadpłata', amount: '23.01' }] }],
  ['paid-after-issue@extras.partPayments.0.date', { partPayments: [paid('1', '2026-12-21')] }],
  ['part-payment-is-advance@extras.partPayments.0.date', { partPayments: [paid('1', '2026-11-30')] }],
  ['required@extras.charges.0.amount', { charges: [{ reason: 'Odsetki' }] }],
  ['required@extras.paymentTerms.0.event', { paymentTerms: [{ days: '30' }] }],
  ['invalid-iban@extras.factorAccounts.0.iban', { factorAccounts: [{ iban: '1' }] }],
  ['choice-required@extras.thirdParties.0.partyId', { thirdParties: [{ role: 'factor', partyName: 'Bank' }] }],
  ['needs-label@extras.attachment.0.facts', { attachment: [{ facts: 'bez dwukropka' }] }],
  ['row-too-wide@extras.attachment.0.tables.0.cells', table('A;B\n1;2;3')],
  ['table-size@extras.attachment.0.tables.0.cells', table(`A${'\n1'.repeat(1001)}`)],
])('objects with %s', async (problem, extras) => {
  const { objections, inputs } = await openWideFirm();
  expect(await objections('issueInvoice', inputs.invoice({ extras }))).toEqual([problem]);
});

test('additional buyers leave the buyer a share', async () => {
  const { objections, inputs, ids } = await openWideFirm();
  const thirdParties = [{ role: 'additional-buyer' as const, partyId: ids.consumer, share: '100' }];
  expect(await objections('issueInvoice', inputs.invoice({ extras: { thirdParties } }))).toEqual([
    'shares-exceed-whole@extras.thirdParties.0.share',
  ]);
});

test('extras pass from a pro forma to its invoice, and those that last to a correction', async () => {
  const { sell, run, correct, documentOf, objections, inputs } = await openWideFirm();
  const extrasOf = async (outcome: { id: string }) =>
    ((await documentOf(outcome)) as SalesDocument).extras;
  const contracts = [{ number: 'U/1' }];
  const offer = await sell({
    kind: 'pro-forma',
    extras: { contracts, charges: [{ reason: 'Odsetki', amount: '5' }] },
  });
  const invoice = await run('invoiceProForma', { proFormaId: offer.id, issueDate: '2026-12-20' });
  expect(await extrasOf(invoice)).toEqual({
    contracts,
    charges: [{ reason: 'Odsetki', amount: 5_00 }],
  });
  const lines = [line('1', '90')];
  const lowered = await correct(invoice, { lines });
  expect(await extrasOf(lowered)).toEqual({ contracts });
  const same = inputs.correction(lowered.id, { lines, extras: { contracts } });
  expect(await objections('correctInvoice', same)).toEqual(['correction-changes-nothing@lines']);
  expect(await extrasOf(await correct(lowered, { lines, extras: {} }))).toBeUndefined();
});

test('a new vehicle goes at 0% to a buyer in the EU who has no VAT number', async () => {
  const { run, inputs, objections } = await openWideFirm();
  const address = { street: 'Musterweg 1', postalCode: '10115', city: 'Berlin', country: 'DE' };
  const buyer = await run('saveCounterparty', { kind: 'consumer', name: 'Klient 2', ...address });
  const newVehicle = { kind: 'land' as const, admittedOn: '2026-11-02', usage: '120' };
  const terms = { counterpartyId: buyer.id, lines: [{ ...line('1', '90000'), newVehicle }] };
  expect(
    await objections('issueInvoice', inputs.invoice({ ...terms, procedure: 'intra-eu-supply' })),
  ).toEqual([]);
  expect(await objections('issueInvoice', inputs.invoice(terms))).toEqual([
    'vehicle-needs-intra-eu@lines.0.newVehicle.admittedOn',
  ]);
});

test('the print asks for the invoice with its charges and credits, on the factor’s account', async () => {
  const { sell, print } = await openPrintingFirm();
  const extras = {
    charges: [{ reason: 'Odsetki', amount: '7' }],
    credits: [{ reason: 'Nadpłata', amount: '30' }],
    partPayments: [paid('40')],
    factorAccounts: [{ iban: FACTOR }],
  };
  const printed = await print(await sell({ extras }));
  expect(byLabel([...printed.subtotals, printed.total])).toEqual({
    'Kwota faktury': '123,00 zł',
    Odsetki: '7,00 zł',
    Nadpłata: '-30,00 zł',
    Razem: '100,00 zł',
  });
  expect(byLabel(printed.payment)).toMatchObject({
    Zapłacono: '40,00 zł (20.12.2026, Gotówka)',
    'Pozostało do zapłaty': '60,00 zł',
    'Numer rachunku': '89 9999 9999 0000 0000 0001 0000',
  });
  expect(printed.qr).toBeNull();
});

test('a pasted table prints its dates and figures in the reader’s way, and its codes as typed', async () => {
  const { sell, print } = await openPrintingFirm();
  const cells = 'Licznik\tData\tStan\tKwota\n007\t28.02.2026\t1020\t1 234,50\nRazem\t\t-\t1234,50';
  const invoice = await sell({ extras: { attachment: [{ tables: [{ cells, hasTotal: true }] }] } });
  const { attachment } = await print(invoice, 'en');
  expect(textOf(attachment?.blocks[1]?.table)).toEqual([
    '007|28 Feb 2026|1020|1,234.50',
    'Razem||-|1,234.50',
  ]);
});

test('a credit note prints its amounts with no quantity, unit or sign', async () => {
  const { sell, print } = await openPrintingFirm();
  const note = await sell({ kind: 'accounting-note', lines: [line('-1', '250', '23', 'Premia')] });
  expect(textOf((await print(note)).tables[0])).toEqual(['1|Premia|250,00']);
});

test('a line on a margin shows no VAT beside one that does', async () => {
  const { sell, print } = await openPrintingFirm();
  const lines = [
    { ...line('1', '2000'), cost: '1500' },
    { ...line('1', '1000'), ownSupply: true },
  ];
  expect(textOf((await print(await sell({ procedure: 'margin-travel', lines }))).summary)).toEqual([
    '23%|813,01|186,99|1 000,00',
    'marża|–|–|2 000,00',
    'Razem|813,01|186,99|3 000,00',
  ]);
});
