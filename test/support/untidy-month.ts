/**
 * A month of trade and the bank's 1,000 transfers for it, each with its true answer. It plays the
 * payers and their banks, and knows nothing of how transfers are matched.
 */
import { createRandom, type Random } from '#shared/books/demo/random';
import { addDays } from '#shared/core/dates';
import { amountToText, hundredths } from '#shared/core/money';
import { nipCheckDigit } from '#shared/domain/counterparties/identifiers';
import type { BankTransaction } from '#shared/domain/statements/statement';
import { accountOf, mistype, nameAtBank, titleFor } from './untidy-writing';

export const OWN = { nip: '1111111111', savings: accountOf('109010140000000000000777') };

export interface MonthParty {
  readonly name: string;
  readonly taxId: string;
  /** What the firm has on file, and where the money really comes from. */
  readonly iban: string;
  readonly paysFrom: string;
  readonly virtualAccount: string;
}

export interface MonthInvoice {
  readonly side: 'customer' | 'supplier';
  readonly party: MonthParty;
  readonly number: string;
  readonly date: string;
  readonly gross: number;
  /** Taken off by a correction. */
  reduction: number;
}

export interface MonthTransfer extends BankTransaction {
  readonly story: string;
  readonly purpose: string;
  /** What it truly pays, and how much of each. */
  readonly pays: readonly (readonly [MonthInvoice, number])[];
}

const TRADES = [
  'Budmax',
  'Stalex',
  'Drewpol',
  'Agromet',
  'Żuraw',
  'Elmont',
  'Hydrołąka',
  'Kwiatex',
];
const PLACES = [
  '',
  'Plus',
  'Serwis',
  'Północ',
  'Śląsk',
  'Trans',
  'Bis',
  'Centrum',
  'Nova',
  'Eko',
  'Grupa',
];
const FORMS = ['sp. z o.o.', 'S.A.', 'sp. j.', 's.c.'];
const FIRST_NAMES = [
  'Jan',
  'Piotr',
  'Paweł',
  'Michał',
  'Łukasz',
  'Adam',
  'Marek',
  'Józef',
  'Igor',
  'Karol',
];
const SURNAMES = [
  'Próbny',
  'Wzorcowy',
  'Testowy',
  'Przykładowy',
  'Zmyślony',
  'Umowny',
  'Żaden',
  'Taki',
  'Inny',
];
/** Subscriptions: many customers owe just these amounts, some of them twice. */
const COMMON_AMOUNTS = [123_00, 246_00, 615_00];
const SUPPLIER_MASKS = [
  '#/2026',
  'FV/#/2026',
  'FS #/11/2026',
  'F/000#/26',
  '2026/11/#',
  'FV/#/11/2026',
];

function taxIdOf(serial: number): string {
  for (let base = 701_000_000 + serial * 10; ; base++) {
    if (nipCheckDigit(String(base)) < 10) return `${base}${nipCheckDigit(String(base))}`;
  }
}

function castOf(random: Random) {
  const firms = PLACES.flatMap((place) => TRADES.map((trade) => `${trade} ${place}`.trim()));
  const people = SURNAMES.flatMap((surname) => FIRST_NAMES.map((first) => `${first} ${surname}`));
  const names = [
    ...firms.map((name) => `${name} ${random.pick(FORMS)}`),
    ...people,
    ...people.slice(0, 8),
  ];
  const parties = names.map((name, serial): MonthParty => {
    const account = accountOf(`10201026${String(serial).padStart(16, '0')}`);
    const other = accountOf(`11402004${String(serial).padStart(16, '0')}`);
    return {
      name,
      taxId: serial < firms.length ? taxIdOf(serial) : '',
      iban: random.chance(0.5) ? account : '',
      paysFrom: random.chance(0.9) ? account : other,
      virtualAccount: random.chance(0.1)
        ? accountOf(`114020045555${String(serial).padStart(12, '0')}`)
        : '',
    };
  });
  return { parties, suppliers: parties.slice(0, 24), customers: parties.slice(20) };
}

export function untidyMonth(seed: number, size = 1000) {
  const random = createRandom(seed);
  const { parties, suppliers, customers } = castOf(random);
  const invoices: MonthInvoice[] = [];
  const transfers: MonthTransfer[] = [];
  const counters = new Map<unknown, number>();
  const next = (key: unknown) => counters.set(key, (counters.get(key) ?? 0) + 1).get(key)!;

  function invoice(side: MonthInvoice['side'], party: MonthParty): MonthInvoice {
    const month = random.pick(['10', '11']);
    const mask = SUPPLIER_MASKS[suppliers.indexOf(party) % SUPPLIER_MASKS.length];
    const number =
      side === 'customer'
        ? `FV/${next(month)}/${month}/2026`
        : mask!.replace('#', String(next(party)));
    const gross = random.chance(0.15)
      ? random.pick(COMMON_AMOUNTS)
      : 123 * random.between(40, 9000);
    const made = { side, party, number, gross, date: `2026-${month}-01`, reduction: 0 };
    invoices.push(made);
    return made;
  }
  const sale = (party = random.pick(customers)) => invoice('customer', party);

  function transfer(story: string, purpose: string, line: Partial<MonthTransfer>, amount: number) {
    transfers.push({
      story,
      purpose,
      pays: [],
      date: addDays('2026-11-02', random.between(0, 28)),
      amount: hundredths(amount),
      title: '',
      counterparty: '',
      counterpartyAccount: '',
      virtualAccount: '',
      operation: 'PRZELEW',
      reference: `R${String(transfers.length).padStart(9, '0')}`,
      line: transfers.length + 1,
      ...line,
    });
  }

  function pay(
    story: string,
    bills: MonthInvoice[],
    line: Partial<MonthTransfer> = {},
    change = 0,
  ) {
    const { party, side } = bills[0]!;
    const pays = bills.map(
      (bill) => [bill, bill.gross - bill.reduction + Math.min(0, change)] as const,
    );
    const amount = pays.reduce((sum, [, paid]) => sum + paid, Math.max(0, change));
    const written = {
      pays,
      title: titleFor(
        random,
        bills.map(({ number }) => number),
      ),
      counterparty: nameAtBank(random, party.name),
      counterpartyAccount: party.paysFrom,
      virtualAccount: side === 'customer' ? party.virtualAccount : '',
    };
    transfer(story, side, { ...written, ...line }, side === 'customer' ? amount : -amount);
  }

  function splitPayment(bill: MonthInvoice) {
    const vat = amountToText(hundredths((bill.gross / 123) * 23)).replace('.', ',');
    const taxId = bill.side === 'customer' ? OWN.nip : bill.party.taxId;
    pay('split payment', [bill], {
      title: `/VAT/${vat}/IDC/${taxId}/INV/${bill.number}/TXT/zam 12/2026`,
    });
  }
  const stranger = () => ({
    counterparty: `FAKTOR OBCY ${random.between(1, 9)} UL. INNA 4`,
    counterpartyAccount: accountOf(
      `12401037${String(random.between(1, 99_999)).padStart(16, '0')}`,
    ),
    virtualAccount: '',
  });
  const payout = (story: string, purpose: string, counterpartyAccount: string, title: string) =>
    transfer(story, purpose, { counterpartyAccount, title }, -100 * random.between(100, 9000));

  // prettier-ignore
  const stories: readonly (readonly [weight: number, tell: () => void])[] = [
    [520, () => pay('one invoice', [sale()])],
    [110, () => pay('supplier', [invoice('supplier', random.pick(suppliers))])],
    [50, () => splitPayment(random.chance(0.7) ? sale() : invoice('supplier', random.pick(suppliers)))],
    [70, () => {
      const party = random.pick(customers);
      pay('several invoices', Array.from({ length: random.between(2, 4) }, () => sale(party)));
    }],
    [55, () => pay('no number', [sale()], { title: random.pick(['Przelew', 'zapłata za fakturę', 'za usługę 10/2026', '']) })],
    [35, () => pay('part', [sale()], {}, -random.between(1, 40) * 100)],
    [15, () => pay('rounded up', [sale()], {}, random.between(1, 99))],
    [25, () => {
      const bill = sale();
      bill.reduction = 123 * random.between(1, 30);
      pay('less its correction', [bill]);
    }],
    [25, () => pay('third party', [sale()], random.chance(0.5) ? stranger() : {
      counterparty: random.pick(suppliers).name, counterpartyAccount: '', virtualAccount: '',
    })],
    [20, () => {
      const bill = sale();
      pay('mistyped number', [bill], { title: titleFor(random, [mistype(random, bill.number)]) });
    }],
    [10, () => transfer('stranger', 'unexplained', { ...stranger(), title: random.pick(['zwrot kosztów', 'umowa 5/11/2026', `FV/${random.between(1, 300)}/11/2025`]) }, random.pick([...COMMON_AMOUNTS, 777_77]))],
    [5, () => transfer('another supplier’s number', 'unexplained', { ...stranger(), title: `FV/${random.between(1, 4)}/2026` }, -random.pick(COMMON_AMOUNTS))],
    [5, () => {
      const paid = transfers.findLast(({ story }) => story === 'one invoice');
      if (paid) transfer('paid twice', 'customer', { ...paid, story: 'paid twice', pays: [], date: '2026-11-30', reference: `D${transfers.length}` }, paid.amount);
    }],
    [35, () => transfer('fee', 'bank-fee', { operation: 'PROWIZJA', title: 'Prowizja za przelew' }, -random.pick([1_00, 1_50, 5_00]))],
    [5, () => payout('ZUS', 'social-insurance', accountOf(`60000002026001${OWN.nip}`), 'Składki 10/2026')],
    [5, () => payout('VAT', 'vat', accountOf(`101000712222${OWN.nip}00`), `/TI/N${OWN.nip}/OKR/26M10/SFP/VAT7`)],
    [10, () => payout('savings', 'own-transfer', OWN.savings, 'Przelew własny')],
  ];
  const hat = stories.flatMap(([weight, tell]) => Array.from({ length: weight }, () => tell));
  while (transfers.length < size) {
    random.pick(hat)();
    // A third as many invoices stay unpaid, and lie in wait for a wrong match.
    if (random.chance(0.3)) sale();
    if (random.chance(0.05)) invoice('supplier', random.pick(suppliers));
  }
  const byDate = transfers.toSorted((left, right) => left.date.localeCompare(right.date));
  return { parties, invoices, transfers: byDate };
}
