import { expect, test } from 'vitest';
import { line, TODAY } from '../../../test/support/books';
import {
  annotationsOf,
  byLabel,
  IN_EURO,
  openPrintingFirm,
  textOf,
} from '../../../test/support/prints';

test('a farmer’s invoice says what art. 116 requires', async () => {
  const { print, buy, meet } = await openPrintingFirm();
  const counterpartyId = await meet('farmer');
  const apples = (quantity: string) => [
    { ...line(quantity, '1,2', '23', 'Jabłka'), category: 'goods' as const, grade: 'klasa I' },
  ];
  const invoice = await buy({ procedure: 'farmer', counterpartyId, lines: apples('1000') });
  const printed = await print(invoice);
  const correction = await print(
    await buy({ counterpartyId, correctedId: invoice.id, lines: apples('-100') }),
  );

  expect(printed.title).toBe('Faktura VAT RR');
  expect(textOf(printed.tables[0])).toEqual([
    '1|Jabłka, klasa I|1 000|szt.|1,20|1 200,00|7%|84,00|1 284,00',
  ]);
  expect(printed.summary?.columns[2]?.title).toBe('Zryczałtowany zwrot podatku');
  expect(
    byLabel([...printed.dates, printed.total, printed.totalInWords, ...printed.payment]),
  ).toMatchObject({
    'Data nabycia': '20.12.2026',
    'Należność ogółem': '1 284,00 zł',
    Słownie: 'tysiąc dwieście osiemdziesiąt cztery złote 00/100',
    'Numer rachunku': '89 9999 9999 0000 0000 0001 0000',
  });
  expect(annotationsOf(printed)).toEqual([
    expect.stringMatching(/^Oświadczam, że jestem rolnikiem ryczałtowym/),
  ]);
  expect(printed.signatures).toHaveLength(2);
  expect((await print(invoice, 'de')).title).toBe('Faktura VAT RR');
  expect(correction.title).toBe('Faktura VAT RR KOREKTA');
  expect(textOf(correction.summary)[1]).toBe('7%|-120,00|-8,40|-128,40');
  expect(correction.payment).toEqual([]);

  const paid = await buy({
    procedure: 'farmer',
    counterpartyId,
    lines: apples('1000'),
    paidNow: true,
  });
  const refunded = await buy({ counterpartyId, correctedId: paid.id, lines: apples('-100') });
  expect(byLabel((await print(refunded)).payment)).toMatchObject({
    'Do zwrotu': '128,40 zł',
    'Numer rachunku': expect.stringMatching(/^\d\d( \d{4}){6}$/) as string,
  });
  expect(byLabel((await print(refunded)).payment)['Numer rachunku']).not.toBe(
    byLabel(printed.payment)['Numer rachunku'],
  );
});

test('a self-billed invoice names the supplier as seller, and shows VAT that is not deducted', async () => {
  const { print, buy, agree, supplierId } = await openPrintingFirm();
  await agree(supplierId, 'buyer');
  const lines = [line('1', '100'), line('1', '10', 'zw')];
  const printed = await print(
    await buy({ selfBilled: true, deduction: 'car', exemptionBasis: 'art. 43', lines, ...IN_EURO }),
  );

  expect(printed).toMatchObject({ title: 'Faktura', number: 'SF/S1/1/2026' });
  expect(printed.parties[0]).toMatchObject({ role: 'Sprzedawca', name: 'Żwirownia Próbna S.A.' });
  expect(textOf(printed.summary)[0]).toBe('23%|100,00|23,00|123,00|97,75');
  expect(byLabel(printed.remarks)).toMatchObject({
    '': 'samofakturowanie',
    'Podstawa zwolnienia z VAT': 'art. 43',
  });
});

test('a self-billed invoice and its correction carry the seller’s notes', async () => {
  const { print, buy, agree, supplierId } = await openPrintingFirm();
  await agree(supplierId, 'buyer');
  const notes = { splitPayment: true, cashMethod: true };
  const invoice = await buy({ selfBilled: true, ...notes, lines: [line('2', '100')] });
  const correction = await buy({ correctedId: invoice.id, lines: [line('-1', '100')] });

  for (const document of [invoice, correction]) {
    expect(annotationsOf(await print(document))).toEqual([
      'samofakturowanie',
      'metoda kasowa',
      'mechanizm podzielonej płatności',
    ]);
  }
});

test('an import shows the customs figures and the VAT that the firm assesses', async () => {
  const { print, buy, meet } = await openPrintingFirm();
  const customs = { number: 'MRN-1', duty: '75', inReturn: true };
  const printed = await print(
    await buy({
      procedure: 'customs-import',
      counterpartyId: await meet('swiss'),
      customs,
      ...IN_EURO,
    }),
  );

  expect(textOf(printed.summary)).toEqual([
    'VAT rozliczany przez nabywcę (PLN)',
    '23%|500,00|115,00',
  ]);
  expect(byLabel([printed.total, ...printed.remarks])).toMatchObject({
    Razem: '100,00 EUR',
    'Zgłoszenie celne': 'MRN-1',
    Cło: '75,00 zł',
    'VAT do odliczenia': '115,00 zł',
  });
});

test('a purchase names its employee, its deduction and the advances that it settles', async () => {
  const { print, buy, meet } = await openPrintingFirm();
  const advance = await buy({ isAdvance: true });
  const { particulars, remarks } = await print(
    await buy({ advanceIds: [advance.id], deduction: 'car', employeeId: await meet('employee') }),
  );

  expect(byLabel([...particulars, ...remarks])).toMatchObject({
    'Rozliczone zaliczki': 'D/1 z dnia 20.12.2026',
    'Zapłacił pracownik': 'Pracownik Przykładowy',
    'Odliczenie VAT': 'Samochód, 50%',
    'VAT do odliczenia': '11,50 zł',
  });
});

test('a gift totals its VAT, and a payment in a currency gives its worth in PLN', async () => {
  const { print, run, pay, addAccount } = await openPrintingFirm();
  const moneyAccountId = await addAccount('bank', 'EUR');
  const gift = await print(
    await run('recordOwnUse', { purpose: 'gift', issueDate: TODAY, lines: [line('2', '100')] }),
  );
  const payment = await print(
    await pay({ moneyAccountId, amount: '100', currency: 'EUR', exchangeRate: { value: '4,3' } }),
  );

  expect(gift.total).toEqual({ label: 'VAT należny', value: '46,00 zł' });
  expect(byLabel(payment.particulars)).toMatchObject({
    'Kurs waluty': '1 EUR = 4,3000 PLN',
    Równowartość: '430,00 zł',
  });
});
