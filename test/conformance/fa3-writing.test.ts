/** What Rachuba writes, against the Ministry's schemas and samples, and against its own reader. */
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createDemo } from '#shared/books/demo/demo';
import { unwrap } from '#shared/core/result';
import { REGIMES } from '#shared/domain/company/company';
import { COUNTRIES } from '#shared/domain/counterparties/countries';
import { CURRENCIES } from '#shared/domain/currencies/currencies';
import { isSale } from '#shared/domain/documents/document';
import { readEInvoice } from '#shared/formats/e-invoice/read';
import { writeFa3 } from '#shared/formats/fa3/write';
import { billedSale } from '#shared/formats/fa3/write-model';
import { anyTerms, exchangeOf, saleOf, type Terms } from '../support/arbitraries';
import { line, openDesk, TODAY } from '../support/books';
import { referencePath } from '../support/reference';
import { openWideFirm, type WideFirm } from '../support/wide-firm';
import { readInvoice } from './fa3-model/element';
import { saleOf as saleOfSample } from './fa3-model/sale';
import { awkwardExtras, awkwardLine, createDice, type Dice } from './fa3-writing/awkward';
import { expectAllReadBack } from './fa3-writing/reading-back';
import { schemaFault, SCHEMA_TEXTS } from './fa3-writing/schemas';

test.each(REGIMES)('every invoice of the demo firm under %s', async (regime) => {
  const books = await (await openDesk()).open();
  await createDemo(books, { today: TODAY, regime, modules: 'all' });
  const kinds = await expectAllReadBack(books);
  expect(kinds.length).toBeGreaterThan(100);
  expect(kinds).toEqual(expect.arrayContaining(['VAT', 'KOR', 'ZAL', 'ROZ']));
});

/** A sale in one of its forms, and at times its correction. Terms that make no sense are refused. */
async function sellAwkwardly(firm: WideFirm, dice: Dice, terms: Terms) {
  const { text, maybe } = dice;
  const { books, ids } = firm;
  const attempt: typeof books.execute = (name, input) =>
    books.execute(name, input, { accepted: 'all' });
  const plain = saleOf(firm, terms);
  const lines = plain.lines.map((one) => ({
    ...one,
    ...awkwardLine(dice, terms.sale === 'intra-eu-supply'),
  }));
  const sale = {
    ...plain,
    lines,
    notes: `${text(900)}\n${text(900)}`,
    exemptionBasis: text(256),
    orderNumber: text(256),
  };
  const dated = lines.map((one) => ({
    ...one,
    delivery: maybe({ date: terms.date, ...exchangeOf(terms) }),
  }));
  const forms = [
    { advanceAmount: '0.5', saleDate: terms.date },
    { simplified: true, lines: [{ ...lines[0]!, quantity: '0.1' }] },
    { periodStart: '2026-08-01' },
    { lines: dated },
    { recipientId: ids.consumer, payerId: ids.supplier, paidNow: true },
  ];
  const issued = await attempt('issueInvoice', {
    ...sale,
    ...(forms[terms.other % 9] ?? { extras: awkwardExtras(dice, firm, terms.date) }),
  });
  if (!issued.ok) return;
  const last =
    terms.other % 9 === 0 && terms.flag
      ? await attempt('issueInvoice', { ...sale, advanceIds: [issued.value.id] })
      : issued;
  if (!last.ok || terms.target % 3 > 0) return;
  const later = { issueDate: '2027-03-01', reason: text(256) };
  if (terms.other % 9 === 8) {
    await attempt('discountInvoices', {
      ...later,
      ...exchangeOf(terms),
      counterpartyId: sale.counterpartyId,
      invoiceIds: [last.value.id],
      percent: '3',
    });
    return;
  }
  const document = await firm.documentOf(last.value);
  const rated = lines.map((one, index) => ({
    ...one,
    rate: (isSale(document) && document.lines[index]?.rate) || one.rate,
  }));
  const changed = [{ ...rated[0]!, price: '1' }, ...rated.slice(1)];
  const cause = terms.flag ? 'mistake' : 'later-event';
  await attempt('correctInvoice', {
    ...later,
    cause,
    correctedId: last.value.id,
    lines: changed,
    refreshBuyer: true,
  });
}

async function buyAwkwardly(firm: WideFirm, { text }: Dice, terms: Terms) {
  const isFarmer = terms.flag;
  const lines = terms.lines.map((one) => ({
    ...one,
    name: text(256),
    unit: text(20),
    grade: text(30),
  }));
  const purchase = {
    ...(isFarmer
      ? { counterpartyId: firm.ids.farmer, procedure: 'farmer' as const }
      : { ...exchangeOf(terms), selfBilled: true }),
    supplierNumber: '',
    issueDate: terms.date,
    pricing: terms.pricing,
    description: text(200),
    exemptionBasis: 'art. 43',
  };
  const { id } = await firm.buy({ ...purchase, lines });
  await firm.buy({ ...purchase, correctedId: id, lines: [{ ...lines[0]!, quantity: '-0.001' }] });
}

test('over 500 generated invoices with awkward text, frozen at issue', async () => {
  const dice = createDice(2026);
  const { text } = dice;
  const firm = await openWideFirm({
    name: text(512),
    street: text(256),
    invoiceFooter: text(500),
    krs: '0000000001',
    regon: '123456785',
    bdo: '000000001',
  });
  const { run, ids } = firm;
  firm.session.now = () => new Date('2027-03-01T12:00:00Z');
  await run('saveKsefRules', { scope: 'all', consumers: true, farmers: true });
  await run('saveSelfBillingAgreement', {
    role: 'buyer',
    counterpartyId: ids.supplier,
    validFrom: '2026-01-01',
  });
  for (const [index, terms] of fc.sample(anyTerms, { seed: 2026, numRuns: 700 }).entries()) {
    await run('saveCounterparty', {
      id: ids.customer,
      taxId: '2222222222',
      name: text(512),
      street: text(256),
      city: text(200),
    });
    await (index % 12 === 0 ? buyAwkwardly : sellAwkwardly)(firm, dice, terms);
  }
  const kinds = await expectAllReadBack(firm.books);
  expect(kinds.length).toBeGreaterThan(500);
  expect((await firm.books.query('ksefSummary', undefined)).unsent).toBe(kinds.length);
  expect([...new Set(kinds)].sort().join(' ')).toBe(
    'KOR KOR_ROZ KOR_VAT_RR KOR_ZAL ROZ UPR VAT VAT_RR ZAL',
  );
}, 600_000);

// The others need an earlier invoice, or disagree with their own lines.
test.each([4, 6, 8, 9, 10, 20, 21, 22, 23, 24, 25, 26])(
  'the Ministry’s sample %i, written again, says the same',
  (number) => {
    const name = `FA_3_Przyklad_${String(number).padStart(2, '0')}.xml`;
    const original = readFileSync(referencePath('data/pl/samples/fa3-ministry', name), 'utf8');
    const sale = saleOfSample(readInvoice(original), null);
    const cited = sale.kind === 'sales-correction' ? sale.corrects : [];
    const numbers = Object.fromEntries(cited.map(({ id, ksefNumber = '' }) => [id, ksefNumber]));
    const { text, problems } = writeFa3(billedSale(sale), {
      writtenAt: '2026-02-01T00:00:00Z',
      numbers,
    });
    expect([problems, schemaFault(text)]).toEqual([[], '']);
    const [ours, theirs] = [text, original].map((xml) => {
      const { invoice } = unwrap(readEInvoice(Buffer.from(xml)));
      const {
        kind,
        gross,
        totals,
        toPay,
        notes,
        seller,
        buyer,
        thirdParties,
        correction,
        order,
        attachment,
      } = invoice;
      const lines = invoice.lines.map(({ name, quantity, net, gross, rate, date }) => [
        name,
        Number(quantity ?? 1),
        net,
        gross,
        rate,
        date,
      ]);
      return {
        kind,
        gross,
        totals,
        toPay,
        notes,
        seller,
        buyer,
        thirdParties,
        correction,
        order,
        attachment,
        lines,
      };
    });
    expect(ours).toEqual(theirs);
  },
);

test('every currency and country on offer is in the schemas', () => {
  const lacking = (codes: readonly string[], schema: string) =>
    codes.filter((code) => !schema.includes(`value="${code}"`));
  expect([
    ...lacking(CURRENCIES, SCHEMA_TEXTS.FA),
    ...lacking(COUNTRIES, SCHEMA_TEXTS.countries),
  ]).toEqual([]);
});

test('at each limit, our own rules stop exactly what the schema does', async () => {
  const firm = await openWideFirm();
  const sale = await firm.documentOf(await firm.sell({ lines: [line('1', '100')] }));
  if (!isSale(sale)) throw new Error('It is a sale.');
  const base = billedSale(sale);
  const write = (changes: Partial<typeof base>) =>
    writeFa3({ ...base, ...changes }, { writtenAt: '2026-12-20T00:00:00Z', numbers: {} });
  const withLine = (changes: object) => ({ lines: [{ ...base.lines[0]!, ...changes }] });
  const lengths: [number, (text: string) => Partial<typeof base>][] = [
    [256, (number) => ({ number })],
    [256, (exemptionBasis) => ({ exemptionBasis })],
    [512, (name) => withLine({ name })],
    [20, (ean) => withLine({ ean })],
    [50, (pkwiu) => withLine({ pkwiu })],
    [512, (name) => ({ party: { ...base.party, name } })],
    [50, (taxId) => ({ party: { ...base.party, kind: 'foreign', taxId } })],
    [16, (phone) => ({ issuer: { ...base.issuer, phone } })],
    [3500, (notes) => ({ notes })],
  ];
  for (const [most, changing] of lengths) {
    const [fitting, over] = ['😀'.repeat(most), '😀'.repeat(most + 1)];
    const { text, problems } = write(changing(fitting));
    expect([problems, schemaFault(text)]).toEqual([[], '']);
    expect(write(changing(over)).problems).toMatchObject([{ code: 'ksef-too-long' }]);
    expect(schemaFault(text.replace(fitting, over))).toContain('maxLength');
  }
  const values = [
    ...['2016-06-30', '2016-07-01', '2050-01-01', '2050-01-02'].map((dueDate) => ({ dueDate })),
    ...['2005-12-31', '2006-01-01'].map((saleDate) => ({ saleDate })),
    ...['1000000006', '1010000002'].map((taxId) => ({ party: { ...base.party, taxId } })),
    ...['2021-09-30', '2021-10-01'].map((startDate) => ({
      extras: { transports: [{ mode: 'air', cargo: 'box', startDate } as const] },
    })),
    { party: { ...base.party, country: 'QQ' } },
    { issuer: { ...base.issuer, street: '', postalCode: '', city: '' } },
  ];
  for (const changes of values) {
    const { text, problems } = write(changes);
    expect([changes, problems.length > 0]).toEqual([changes, schemaFault(text) !== '']);
  }
});
