import { expect, test } from 'vitest';
import { hundredths } from '#shared/core/money';
import type { Bill, Transfer } from './bill';
import { createMatcher } from './matcher';
import { indexNumbers } from './number-index';
import { CLARITY, findMentions } from './numbers';
import { learnRule, type StatementRule } from './rules';

function bill(number: string, open: number, partyId = 'łąka', more: Partial<Bill> = {}): Bill {
  const purpose = open > 0 ? 'customer' : 'supplier';
  const known = {
    kind: 'invoice',
    currency: 'PLN',
    issueDate: '2026-03-01',
    earlierNumbers: [],
  } as const;
  return {
    ...known,
    id: `${partyId} ${number}`,
    documentId: number,
    number,
    partyId,
    purpose,
    open: hundredths(open),
    ...more,
  };
}

const NUMBERS = [
  'FV/1/03/2026',
  'FV/11/03/2026',
  'FV/2/03/2026',
  'FV/1/12/2026',
  'FV/11/2/2026',
  'FK/5/03/2026',
  'A-77/X/26',
];

test.each<[title: string, found: string[]]>([
  ['FV/1/03/2026', ['FV/1/03/2026']],
  ['zapłata za fv 1-3-26', ['FV/1/03/2026']],
  ['Faktura nr 11/03/2026 z dn. 01.03.2026', ['FV/11/03/2026']],
  ['F V/1 1/03/20 26', ['FV/11/03/2026']],
  ['zaplatazaFV/2/03/2026', ['FV/2/03/2026']],
  ['FV/1/03/2026FV/2/03/2026', ['FV/1/03/2026', 'FV/2/03/2026']],
  ['FV 1, 2, 11/03/2026', ['FV/1/03/2026', 'FV/2/03/2026', 'FV/11/03/2026']],
  ['FV 1/03/2026 i 2/03/2026', ['FV/1/03/2026', 'FV/2/03/2026']],
  ['FV 1 12 2026', ['FV/1/12/2026']],
  ['korekta 5/03/2026', ['FK/5/03/2026']],
  ['a 77 x 2026', ['A-77/X/26']],
  ['FV/2/III/2026', ['FV/2/03/2026']],
  ['f-ra 2/03/2026', ['FV/2/03/2026']],
  ['FV1122026', []],
  ['FV/111/03/2026', []],
  ['FV/2 1/03/2026', []],
  ['FV/1/03/2026/4', []],
  ['FV/1/03/2025', []],
  ['FK/1/03/2026', []],
  ['FV/5/03/2026', []],
  ['zamówienie nr 1/03/2026', []],
  ['za 01.03.2026', []],
])('"%s" clearly names %j', (title, found) => {
  const bills = NUMBERS.map((number) =>
    bill(number, 1, '', { kind: number.startsWith('FK') ? 'correction' : 'invoice' }),
  );
  const hits = findMentions(title, indexNumbers(bills)).flatMap((mention) => mention.hits);
  expect(
    hits.filter(({ clarity }) => clarity > CLARITY.vague).map((hit) => hit.bill.number),
  ).toEqual(found);
});

const party = (id: string, name: string, iban = '', taxId = '', virtualAccount = '') =>
  ({ id, name, iban, taxId, virtualAccount, kind: 'firm' }) as const;
const PARTIES = [
  party('łąka', 'Świeża Łąka sp. z o.o.', 'PL11', '', 'PL61109010145555000000000042'),
  party('żwir', 'Żwirownia S.A.', 'PL22', '3333333333'),
  party('piach', 'Piaskownia', 'PL33'),
  party('jan', 'Jan Próbny'),
  party('ewa', 'Ewa Próbna'),
  party('jan2', 'Jan Próbny'),
];
const LAKA = { counterparty: 'SWIEZA LAKA SPOLKA Z O.O. UL. DLUGA 5' };

function transferOf(amount: number, line: Partial<Transfer>): Transfer {
  const texts = {
    title: '',
    counterparty: '',
    counterpartyAccount: '',
    virtualAccount: '',
    operation: '',
  };
  return { ...texts, date: '2026-03-10', currency: 'PLN', amount: hundredths(amount), ...line };
}

/** Each transfer's first proposal, after `!` if it is certain and `?` if not. */
function matched(
  bills: Bill[],
  transfers: [number, Partial<Transfer>][],
  rules: StatementRule[] = [],
) {
  const matcher = createMatcher({
    ownTaxId: '1111111111',
    ownName: 'Stolarnia',
    ownAccounts: ['PL99'],
    parties: PARTIES,
    bills,
    rules,
  });
  const matches = matcher.matchAll(transfers.map((one) => matcher.enquire(transferOf(...one))));
  return matches.map(({ certain, proposals: [first] }) => {
    const shares = first?.shares.map(({ id, amount }) => `${id}=${amount}`).join(', ');
    return `${certain ? '!' : '?'} ${shares || (first?.purpose ?? '')}`.trim();
  });
}

const [A, B] = [bill('FV/1/2026', 100), bill('FV/2/2026', 250)];
const CREDIT = bill('FK/1/2026', -30, 'łąka', {
  kind: 'correction',
  purpose: 'customer',
  earlierNumbers: ['FV/9/2025'],
});
const RISE = bill('FK/2/2026', 20, 'łąka', { kind: 'correction', earlierNumbers: ['FV/1/2026'] });
const SPLIT = { title: '/VAT/0,19/IDC/1111111111/INV/FV/1/2026', ...LAKA };
const SUPPLIERS = [bill('1/2026', -100, 'żwir'), bill('1/2026', -100, 'piach')];

// prettier-ignore
test.each<[string, Bill[], number, Partial<Transfer>, string]>([
  ['number and amount, from anyone', [A, B], 100, { title: 'FV/1/2026' }, '! łąka FV/1/2026=100'],
  ['a stranger, and an amount that others owe too', [A, bill('FV/11/2026', 100, 'jan')], 100, { title: 'FV/1/2026' }, '? łąka FV/1/2026=100'],
  ['another payer’s number, and the payer’s own amount', [A, bill('FV/11/2026', 100, 'jan')], 100, { title: 'FV/11/2026', ...LAKA }, '? jan FV/11/2026=100'],
  ['the right amount under the wrong number', [A, B], 100, { title: 'FV/2/2026', ...LAKA }, '? łąka FV/1/2026=100'],
  ['an invoice that is not open', [A], 100, { title: 'FV/7/2026', ...LAKA }, '? łąka FV/1/2026=100'],
  ['two invoices', [A, B], 350, { title: 'FV/1/2026, FV/2/2026', ...LAKA }, '! łąka FV/1/2026=100, łąka FV/2/2026=250'],
  ['a part', [A, B], 40, { title: 'FV/2/2026', ...LAKA }, '! łąka FV/2/2026=40'],
  ['a part from a stranger', [A, B], 40, { title: 'FV/2/2026' }, '? łąka FV/2/2026=40'],
  ['too much', [A], 180, { title: 'FV/1/2026', ...LAKA }, '! łąka FV/1/2026=100'],
  ['too much, with others unpaid', [A, B], 180, { title: 'FV/1/2026', ...LAKA }, '? łąka FV/1/2026=100'],
  ['less a correction', [A, CREDIT], 70, { title: 'FV/1/2026', ...LAKA }, '! łąka FV/1/2026=100, łąka FK/1/2026=-30'],
  ['with its correction', [A, RISE], 120, { title: 'FV/1/2026', ...LAKA }, '! łąka FV/1/2026=100, łąka FK/2/2026=20'],
  ['a refund', [CREDIT], -30, { title: 'zwrot do FV/9/2025', ...LAKA }, '! łąka FK/1/2026=30'],
  ['name and amount', [A, B], 250, LAKA, '! łąka FV/2/2026=250'],
  ['account and everything owed', [A, B], 350, { counterpartyAccount: 'PL11' }, '! łąka FV/1/2026=100, łąka FV/2/2026=250'],
  ['virtual account', [A], 100, { virtualAccount: 'XX000000000042', counterparty: 'Poczta' }, '! łąka FV/1/2026=100'],
  ['an instalment', [{ ...B, instalments: [hundredths(125), hundredths(125)] }], 125, LAKA, '! łąka FV/2/2026=125'],
  ['two invoices of that amount', [A, bill('FV/3/2026', 100)], 100, LAKA, '? łąka FV/1/2026=100'],
  ['a shared name', [bill('FV/4/2026', 100, 'jan2')], 100, { counterparty: 'PRÓBNY JAN' }, '? jan2 FV/4/2026=100'],
  ['an advance of the same amount', [A], 100, { title: 'Zaliczka', ...LAKA }, '? łąka FV/1/2026=100'],
  ['an invoice issued later', [{ ...A, issueDate: '2026-03-20' }], 100, LAKA, '? łąka FV/1/2026=100'],
  ['a pro forma', [bill('PF/1/2026', 100, 'łąka', { kind: 'pro-forma' }), A], 100, { title: 'proforma 1/2026', ...LAKA }, '! łąka PF/1/2026=100'],
  ['an invoiced pro forma', [{ ...A, earlierNumbers: ['PF/8/2026'] }], 100, { title: 'PF/8/2026' }, '! łąka FV/1/2026=100'],
  ['the supplier whose account it is', SUPPLIERS, -100, { title: 'FV 1/2026', counterpartyAccount: 'PL33' }, '! piach 1/2026=100'],
  ['the supplier of a split payment', SUPPLIERS, -100, { title: '/VAT/0,19/IDC/3333333333/INV/1/2026/TXT/x' }, '! żwir 1/2026=100'],
  ['an unknown supplier’s same number', SUPPLIERS.slice(1), -100, { title: 'FV 1/2026', counterparty: 'Obcy' }, '? piach 1/2026=100'],
  ['złoty for an invoice in euros', [{ ...A, currency: 'EUR', home: hundredths(425) }], 419, { title: 'FV/1/2026' }, '? łąka FV/1/2026=419'],
  ['the firm’s own account', [], -500, { counterpartyAccount: 'PL99' }, '! own-transfer'],
  ['ZUS', [], -500, { counterpartyAccount: '00600000020260011111111111' }, '! social-insurance'],
  ['income tax', [], -500, { counterpartyAccount: '00101000712222111111111100', title: '26M02 CIT-8' }, '! income-tax'],
  ['a fee', [], -5, { operation: 'PROWIZJA' }, '! bank-fee'],
  ['what only sounds like a fee', [], -5, { title: 'Opłata za parking' }, '? bank-fee'],
  ['a transfer that came back under a number of the firm’s own', [A], 100, { title: 'Zwrot przelewu FV/1/2026' }, '? łąka FV/1/2026=100'],
  ['a supplier’s money under its own number', [A, bill('FV/1/2026', -100, 'żwir')], 100, { title: 'FV/1/2026', counterpartyAccount: 'PL22' }, '? łąka FV/1/2026=100'],
  ['a mistaken payment given back', [A], 100, { title: 'zwrot omyłkowej wpłaty', ...LAKA }, '? łąka FV/1/2026=100'],
  ['interest on an invoice', [A], 7, { title: 'odsetki od FV/1/2026', counterpartyAccount: 'PL11' }, '? łąka FV/1/2026=7'],
  ['a longer name', [A], 100, { counterparty: 'SWIEZA LAKA BIS SP. Z O.O.' }, '? łąka FV/1/2026=100'],
  ['a longer name with no legal form', [A], 100, { counterparty: 'SWIEZA LAKA SERWIS' }, '? łąka FV/1/2026=100'],
  ['another legal form', [A], 100, { counterparty: 'SWIEZA LAKA S.A.' }, '? łąka FV/1/2026=100'],
  ['a legal form cut short', [A], 100, { counterparty: 'SWIEZA LAKA SPOLKA Z OGRANICZ' }, '! łąka FV/1/2026=100'],
  ['a double surname', [bill('FV/4/2026', 100, 'ewa')], 100, { counterparty: 'EWA PRÓBNA-WZORCOWA' }, '? ewa FV/4/2026=100'],
  ['a name and a village', [bill('FV/4/2026', 100, 'ewa')], 100, { counterparty: 'EWA PRÓBNA WZORCOWO 5' }, '! ewa FV/4/2026=100'],
  ['a number that differs by a letter', [bill('12/A/2026', -100, 'żwir')], -100, { title: '12/B/2026', counterpartyAccount: 'PL22' }, '? żwir 12/A/2026=100'],
  ['a shortened number', [A, bill('FV/3/2026', 100)], 100, { title: 'faktura 3', ...LAKA }, '! łąka FV/3/2026=100'],
  ['a number without its year', [bill('FV/3/02/2026', 100)], 100, { title: 'fak. 3/2', ...LAKA }, '! łąka FV/3/02/2026=100'],
  ['a short number of another month', [bill('FV/3/02/2026', 100)], 100, { title: 'fak. 3/1', ...LAKA }, '? łąka FV/3/02/2026=100'],
  ['an invoice’s number between own accounts', [A], 100, { title: 'FV/1/2026', counterpartyAccount: 'PL99' }, '? łąka FV/1/2026=100'],
  ['the VAT account’s side of a split payment', [A], 19, { ...SPLIT, operation: 'PRZEKSIĘGOWANIE VAT MPP' }, '! own-transfer'],
  ['the VAT alone, which may be either', [A], 19, SPLIT, '? łąka FV/1/2026=19'],
  ['someone else’s tax', [], -500, { title: '/TI/N2222222222/OKR/26M02/SFP/VAT-7' }, '? vat'],
  ['nothing', [A], 7, { title: 'darowizna' }, '?'],
])('%s', (_, bills, amount, line, expected) => {
  expect(matched(bills, [[amount, line]])).toEqual([expected]);
});

test('an invoice is paid once, and by the transfer that names it', () => {
  const named = { title: 'FV/1/2026', ...LAKA };
  expect(
    matched(
      [A],
      [
        [100, LAKA],
        [100, named],
        [100, named],
      ],
    ),
  ).toEqual(['? customer', '! łąka FV/1/2026=100', '? customer']);
});

test('a rule holds in other months, and a remembered account names its payer', () => {
  const choice = { counterpartyId: null, billIds: [] };
  const rules = [
    learnRule(transferOf(-9, { title: 'Pakiet SMS za marzec 2026' }), {
      ...choice,
      purpose: 'bank-fee',
    })!,
    learnRule(transferOf(1, { counterpartyAccount: '77' }), {
      ...choice,
      purpose: 'customer',
      counterpartyId: 'łąka',
    })!,
  ];
  const transfers: [number, Partial<Transfer>][] = [
    [-12, { title: 'PAKIET SMS ZA KWIECIEŃ 2026' }],
    [12, { title: 'Pakiet SMS za maj 2026' }],
    [100, { counterpartyAccount: '77' }],
  ];
  expect(matched([A], transfers, rules)).toEqual(['! bank-fee', '?', '! łąka FV/1/2026=100']);
});

test('a split payment settles its invoice once, and its VAT moves between own accounts', () => {
  const lines = [19, 100, -19].map((amount): [number, typeof SPLIT] => [amount, SPLIT]);
  expect(matched([A], lines)).toEqual(['! own-transfer', '! łąka FV/1/2026=100', '! own-transfer']);
});

test('a rule for one shop does not take every card payment through the bank’s own account', () => {
  const card = (counterparty: string) => ({
    counterparty,
    title: 'Płatność kartą',
    counterpartyAccount: '1915031/19730',
  });
  const choice = { purpose: 'other-cost', counterpartyId: null, billIds: [] } as const;
  const rules = [learnRule(transferOf(-9, card('Parking')), choice)!];
  expect(
    matched(
      [],
      [
        [-5, card('Parking')],
        [-5, card('Hurtownia')],
      ],
      rules,
    ),
  ).toEqual(['! other-cost', '?']);
});

test.each([
  'zapłata 5265877635-20250826-0100001A F629-af',
  '/VAT/23,00/IDC/5265877635/INV/5265877635-20250826-0100001AF629-AF',
])('"%s" names its bill by the KSeF number alone', (title) => {
  const ksefNumber = '5265877635-20250826-0100001AF629-AF';
  const bills = [bill('FV/1/03/2026', 12300), bill('FV/2/03/2026', 12300, 'łąka', { ksefNumber })];
  const own = { ownName: '', ownTaxId: '', ownAccounts: [] };
  const matcher = createMatcher({ ...own, bills, parties: [], rules: [] });
  const { mentions } = matcher.enquire(transferOf(12300, { title }));
  expect(mentions.flatMap(({ hits }) => hits.map((hit) => hit.bill.number))).toEqual([
    'FV/2/03/2026',
  ]);
});
