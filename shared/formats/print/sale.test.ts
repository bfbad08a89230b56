import { describe, expect, test } from 'vitest';
import type { SalesDocument } from '#shared/domain/sales/invoice';
import { line, TODAY } from '../../../test/support/books';
import {
  annotationsOf,
  byLabel,
  IN_EURO,
  openPrintingFirm,
  ORDER,
  textOf,
} from '../../../test/support/prints';
import { printDraft } from './document';
import { WORDINGS } from './wording';

/** A tenth of the order, and then a fifth. */
async function withAdvances() {
  const firm = await openPrintingFirm();
  const first = await firm.sell({ lines: ORDER, advanceAmount: '723' });
  const second = await firm.sell({
    lines: ORDER,
    advanceAmount: '1446',
    earlierAdvanceId: first.id,
    saleDate: '2026-12-18',
  });
  return { ...firm, second, advanceIds: [first.id, second.id] };
}

describe('advances', () => {
  const FIFTH = [
    '23%|1 000,00|230,00|1 230,00',
    '8%|200,00|16,00|216,00',
    'Razem|1 200,00|246,00|1 446,00',
  ];

  test('an advance invoice shows the order, the earlier advances and its own share', async () => {
    const { print, second } = await withAdvances();
    const printed = await print(second);

    expect(printed.title).toBe('Faktura zaliczkowa');
    expect(byLabel([...printed.dates, ...printed.particulars, printed.total])).toMatchObject({
      'Data otrzymania zaliczki': '18.12.2026',
      'Poprzednie faktury zaliczkowe': 'FZ/1/12/2026 z dnia 20.12.2026',
      'Otrzymana zaliczka': '1 446,00 zł',
    });
    expect(printed.tables.map(({ title }) => title)).toEqual(['Zamówienie', 'Wartość zamówienia']);
    expect(textOf(printed.tables[1]).at(-1)).toBe('Razem|6 000,00|1 230,00|7 230,00');
    expect(textOf(printed.summary)).toEqual(['Zaliczka według stawek', ...FIFTH]);
  });

  test('its correction shows the advance before and after', async () => {
    const { print, correct, second } = await withAdvances();
    const printed = await print(await correct(second, { lines: ORDER, advanceAmount: '723' }));

    expect(printed.tables.map(({ title }) => title)).toEqual([
      'Zamówienie',
      'Zaliczka przed korektą',
      'Zaliczka po korekcie',
    ]);
    expect(textOf(printed.tables[1]).slice(1)).toEqual(FIFTH);
    expect(textOf(printed.tables[2]).at(-1)).toBe('Razem|600,00|123,00|723,00');
    expect(printed.total).toEqual({ label: 'Do zwrotu', value: '723,00 zł' });
  });

  test('a final invoice takes each one off, and its correction restates the balance', async () => {
    const { print, sell, correct, advanceIds } = await withAdvances();
    const final = await sell({ lines: ORDER, advanceIds });
    const printed = await print(final);
    const corrected = await print(
      await correct(final, { lines: [line('1', '2500', '23', 'Szafa dębowa'), ORDER[1]!] }),
    );

    expect(textOf(printed.tables[1]).at(-1)).toBe('Razem|6 000,00|1 230,00|7 230,00');
    expect(textOf(printed.tables[2])).toEqual([
      'Odliczone zaliczki',
      'FZ/1/12/2026 z dnia 20.12.2026|23%|500,00|115,00|615,00',
      '|8%|100,00|8,00|108,00',
      'FZ/2/12/2026 z dnia 20.12.2026|23%|1 000,00|230,00|1 230,00',
      '|8%|200,00|16,00|216,00',
      'Razem||1 800,00|369,00|2 169,00',
    ]);
    expect(printed.total).toEqual({ label: 'Do zapłaty', value: '5 061,00 zł' });
    expect(corrected.tables.slice(-2).map((table) => table.totalRow?.at(-1))).toEqual([
      '5 061,00',
      '1 986,00',
    ]);
  });

  test('an exempt sale that they cover shows no VAT, and asks for nothing', async () => {
    const { print, sell } = await openPrintingFirm();
    const terms = { lines: [line('1', '500', 'zw')], exemptionBasis: 'art. 43' };
    const advance = await sell({ ...terms, advanceAmount: '500' });
    const printed = await print(await sell({ ...terms, advanceIds: [advance.id] }));

    expect(textOf(printed.tables[1]).at(-1)).toBe('Razem|500,00');
    expect(byLabel(printed.subtotals)).toEqual({ 'Wartość całej sprzedaży': '500,00 zł' });
    expect(printed).toMatchObject({ summary: null, payment: [], total: { value: '0,00 zł' } });
  });
});

describe('a margin invoice', () => {
  const sold = (cost: string, rate = '23') => [{ ...line('1', '2415', rate), cost }];

  test.each([
    ['margin-used-goods', 'procedura marży - towary używane'],
    ['margin-art', 'procedura marży - dzieła sztuki'],
    ['margin-collectibles', 'procedura marży - przedmioty kolekcjonerskie i antyki'],
    ['margin-travel', 'procedura marży dla biur podróży'],
  ] as const)('under %s says "%s", and no rate, VAT or cost', async (procedure, words) => {
    const { print, sell } = await openPrintingFirm();
    const printed = await print(await sell({ procedure, lines: sold('1800'), ...IN_EURO }));

    expect(annotationsOf(printed)).toEqual([words]);
    expect(printed.tables.map(textOf)).toEqual([['1|Usługa|1|szt.|2 415,00|2 415,00']]);
    expect(JSON.stringify(printed)).not.toMatch(/VAT|%|1 ?800/);
  });

  test('corrected only in its cost and rate shows no line and no amount', async () => {
    const { print, sell, correct } = await openPrintingFirm();
    const invoice = await sell({ procedure: 'margin-art', lines: sold('1800') });
    const printed = await print(await correct(invoice, { lines: sold('1700', '8') }));

    expect(printed).toMatchObject({ tables: [], summary: null, total: { value: '0,00 zł' } });
  });
});

describe('a sale abroad', () => {
  test.each([
    [
      'intra-eu-supply',
      'german',
      'NIP PL1111111111',
      '100,00|0%|0,00|100,00',
      'Wewnątrzwspólnotowa dostawa towarów',
    ],
    ['export', 'swiss', 'NIP 1111111111', '100,00|0%|0,00|100,00', 'Eksport towarów'],
    ['services-abroad', 'german', 'NIP PL1111111111', 'np|100,00', 'odwrotne obciążenie'],
    ['services-abroad', 'swiss', 'NIP 1111111111', 'np|100,00', 'odwrotne obciążenie'],
  ] as const)('as %s to a %s firm', async (procedure, who, nip, figures, annotation) => {
    const { print, sell, meet } = await openPrintingFirm();
    const printed = await print(await sell({ procedure, counterpartyId: await meet(who) }));

    expect(printed.parties[0]?.lines.at(-1)).toBe(nip);
    expect(textOf(printed.tables[0])).toEqual([`1|Usługa|1|szt.|100,00|${figures}`]);
    expect(annotationsOf(printed)).toEqual([annotation]);
  });

  test('in a currency gives each rate’s VAT in PLN, the same as a draft and as issued', async () => {
    const { print, printed, view, sell, correct } = await openPrintingFirm();
    const invoice = await sell({ lines: ORDER, ...IN_EURO });
    const correction = await correct(invoice, {
      lines: [ORDER[0]!, line('0', '1000', '8', 'Montaż')],
    });
    const { summary, remarks, totalInWords, payment, qr } = await print(invoice);

    expect(textOf(summary)).toEqual([
      '23%|5 000,00|1 150,00|6 150,00|4 887,50',
      '8%|1 000,00|80,00|1 080,00|340,00',
      'Razem|6 000,00|1 230,00|7 230,00|5 227,50',
    ]);
    expect(byLabel([...remarks, totalInWords, ...payment])).toMatchObject({
      'Kurs waluty': '1 EUR = 4,2500 PLN, tabela NBP 245/A/NBP/2026 z dnia 18.12.2026',
      Słownie: 'siedem tysięcy dwieście trzydzieści euro 00/100',
      IBAN: 'PL73 1111 1111 1111 1111 1111 1111',
    });
    expect(qr).toBeNull();
    expect(textOf((await print(correction)).summary)[1]).toBe(
      '8%|-1 000,00|-80,00|-1 080,00|-340,00',
    );
    for (const issued of [invoice, correction]) {
      const { effects: _, ...draft } = (await view(issued.id)).document as SalesDocument;
      expect(printDraft(draft, { wording: WORDINGS.pl, demo: false }).summary).toEqual(
        (await printed(issued)).summary,
      );
    }
  });
});

test('a pro forma says that it is no invoice, and a note has no VAT', async () => {
  const { print, sell } = await openPrintingFirm();
  const note = async (quantity: string) =>
    print(await sell({ kind: 'accounting-note', lines: [line(quantity, '500')] }));
  const [debit, credit] = [await note('1'), await note('-1')];

  expect((await print(await sell({ kind: 'pro-forma' }))).particulars[0]?.value).toContain(
    'nie jest fakturą VAT',
  );
  expect([debit.title, credit.title]).toEqual([
    'Nota księgowa obciążeniowa',
    'Nota księgowa uznaniowa',
  ]);
  expect(JSON.stringify(debit)).not.toContain('VAT');
  expect(credit.total).toEqual({ label: 'Do zwrotu', value: '500,00 zł' });
});

test('deposits stay out of the VAT table, and are in the amount to pay', async () => {
  const { print, sell } = await openPrintingFirm();
  const printed = await print(
    await sell({ lines: [line('1', '100'), line('24', '0,5', 'deposit', 'Butelka')] }),
  );

  expect(textOf(printed.tables[1])).toEqual([
    'Kaucje za opakowania (poza VAT)',
    '1|Butelka|24|szt.|0,50|12,00',
  ]);
  expect(textOf(printed.summary)).toEqual(['23%|100,00|23,00|123,00', 'Razem|100,00|23,00|123,00']);
  expect(byLabel([...printed.subtotals, printed.total])).toEqual({
    'Wartość bez kaucji': '123,00 zł',
    Kaucje: '12,00 zł',
    'Do zapłaty': '135,00 zł',
  });
});

test('an invoice that the buyer issued goes by their number, with all its parties and terms', async () => {
  const { print, sell, agree, meet, customerId, supplierId } = await openPrintingFirm();
  await agree(customerId, 'seller');
  const printed = await print(
    await sell({
      buyerNumber: 'S/9',
      cashMethod: true,
      recipientId: supplierId,
      payerId: await meet('german'),
      periodStart: '2026-12-01',
      orderNumber: 'Z/7',
    }),
  );

  expect(printed.number).toBe('S/9');
  expect(annotationsOf(printed)).toEqual(['metoda kasowa', 'samofakturowanie']);
  expect(printed.parties.map(({ role }) => role)).toEqual([
    'Sprzedawca',
    'Nabywca',
    'Odbiorca',
    'Płatnik',
  ]);
  expect(byLabel([...printed.dates, ...printed.particulars])).toMatchObject({
    'Okres sprzedaży': '01.12.2026 – 20.12.2026',
    'Numer zamówienia': 'Z/7',
  });
});

test('a corrected date of sale is shown before and after', async () => {
  const { print, sell, correct } = await openPrintingFirm();
  const printed = await print(
    await correct(await sell(), { saleDate: '2026-12-10', lines: [line('1', '100')] }),
  );

  expect(byLabel(printed.particulars)).toMatchObject({
    'Data sprzedaży przed korektą': '20.12.2026',
    'Data sprzedaży po korekcie': '10.12.2026',
  });
});

test('a collective discount gives its period, and lists many invoices at the end', async () => {
  const { print, sell, run, customerId } = await openPrintingFirm();
  const invoiceIds = [];
  for (let day = 11; day <= 17; day++)
    invoiceIds.push((await sell({ issueDate: `2026-12-${day}` })).id);
  const printed = await print(
    await run('discountInvoices', {
      counterpartyId: customerId,
      invoiceIds,
      issueDate: TODAY,
      reason: 'Rabat',
      percent: '10',
    }),
  );

  expect(byLabel(printed.dates)['Okres objęty rabatem']).toBe('11.12.2026 – 17.12.2026');
  expect(printed.tables.map(textOf)).toEqual([['1|Rabat do usług|-70,00|23%|-16,10|-86,10']]);
  expect(textOf(printed.annex).slice(2)).toEqual([
    'FV/4/12/2026|14.12.2026|FV/5/12/2026|15.12.2026|FV/6/12/2026|16.12.2026',
    'FV/7/12/2026|17.12.2026||||',
  ]);
});
