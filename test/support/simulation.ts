/** Random runs of commands, sensible or not. A refusal is as welcome as an acceptance. */
import fc from 'fast-check';
import type { Execute } from '#shared/books/batch';
import type { Books } from '#shared/books/books';
import { DOCUMENT_LIST_NAMES } from '#shared/books/documents/queries';
import { addDays } from '#shared/core/dates';
import { amountToText, magnitude } from '#shared/core/money';
import { isPurchase, isSale, type BookDocument } from '#shared/domain/documents/document';
import { variantOf } from '#shared/domain/documents/variants';
import { purposeOfAccount } from '#shared/domain/money/payment';
import { anyTerms, exchangeOf, linesFor, purchaseOf, saleOf, type Terms } from './arbitraries';
import { TODAY } from './books';
import { itemOf } from './firm';
import { KSEF_MOVES } from './ksef-moves';
import { INBOX_MOVES } from './inbox-moves';
import { LETTER_MOVES } from './letter-moves';
import { MONEY_MOVES } from './money-moves';
import { pick, SETTLEMENT_MOVES } from './settlement-moves';
import { STATEMENT_MOVES } from './statement-moves';
import { TILL_MOVES } from './till-moves';
import type { WideFirm } from './wide-firm';

type Command = Parameters<Execute>;

export interface Stage {
  readonly firm: WideFirm;
  readonly books: Books;
  readonly made: readonly BookDocument[];
}

export type Move = (
  stage: Stage,
  terms: Terms,
) => Command | undefined | Promise<Command | undefined>;

const later = (date: string, { shift }: Terms) => addDays(date, Math.abs(shift));

const sell: Move = ({ firm }, terms) => {
  const { other } = terms;
  const isSimplified = other % 11 === 1;
  const sale = saleOf(firm, isSimplified ? { ...terms, sale: 'domestic' } : terms);
  const special = [
    { kind: 'pro-forma' as const },
    {
      simplified: true,
      lines: sale.lines.slice(0, 1).map((line) => ({ ...line, quantity: '0.1' })),
    },
    { kind: 'accounting-note' as const },
    { buyerNumber: `SF/${other}` },
    { payerId: firm.ids.consumer },
    { paidNow: true },
    { paidNow: true, paymentMethod: 'cash' as const },
  ][other % 11];
  return ['issueInvoice', { ...sale, ...special }];
};

const takeAdvance: Move = ({ firm }, terms) => [
  'issueInvoice',
  {
    ...saleOf(firm, { ...terms, sale: 'domestic' }),
    saleDate: terms.date,
    advanceAmount: terms.amount,
  },
];

const deliver: Move = ({ firm, made }, terms) => {
  const advance = pick(
    made.filter(isSale).filter((one) => variantOf(one) === 'advance'),
    terms.target,
  );
  if (!advance) return undefined;
  const { currency } = advance;
  const sale = saleOf(firm, { ...terms, sale: 'domestic', date: later(advance.issueDate, terms) });
  return ['issueInvoice', { ...sale, currency, advanceIds: [advance.id] }];
};

const correct: Move = async ({ firm, books, made }, terms) => {
  const sale = pick(made.filter(isSale), terms.target);
  const history = sale && (await books.query('saleHistory', { id: sale.id }));
  const latest = history?.corrections.at(-1) ?? history?.invoice;
  if (!latest) return undefined;
  const isMove = terms.other % 4 === 0;
  const changed = isMove ? [] : linesFor(latest.procedure, terms.lines);
  const correction = firm.inputs.correction(latest.id, {
    issueDate: later(latest.issueDate, terms),
    buyerNumber: `SFK/${terms.other}`,
    saleDate: isMove ? terms.date : '',
    cause: terms.flag ? 'mistake' : 'later-event',
    advanceAmount: terms.flag ? terms.amount : '',
    lines: latest.lines.map((line, index) => ({ ...(changed[index] ?? line), itemId: '' })),
    exemptionBasis: 'art. 43',
  });
  return ['correctInvoice', correction];
};

const discount: Move = ({ firm, made }, terms) => {
  const invoices = made
    .filter(isSale)
    .filter(({ kind, buyerNumber }) => kind === 'sales-invoice' && buyerNumber === '');
  const chosen = [terms.target, terms.other]
    .flatMap((position) => pick(invoices, position) ?? [])
    .filter(
      ({ party, currency }, _, [first]) =>
        party.id === first!.party.id && currency === first!.currency,
    );
  const { currency: _, ...rates } = exchangeOf(terms);
  const counterpartyId = chosen[0]?.party.id ?? '';
  const size = terms.flag ? { percent: '7.5' } : { amount: terms.amount };
  return [
    'discountInvoices',
    firm.discountOf(chosen, {
      ...rates,
      ...size,
      counterpartyId,
      issueDate: '2027-02-10',
      pricing: terms.pricing,
    }),
  ];
};

const buy: Move = ({ firm, made }, terms) => {
  const advances = made.filter((one) => variantOf(one) === 'advance-paid');
  const special = [
    { isAdvance: true },
    { selfBilled: true },
    { paidNow: true },
    { advanceIds: advances.slice(-1).map(({ id }) => id) },
  ][terms.target % 7];
  const purchase = purchaseOf(firm, terms);
  return [
    'recordPurchase',
    firm.inputs.purchase({ ...purchase, exemptionBasis: 'art. 43', ...special }),
  ];
};

const rebate: Move = ({ firm, made }, terms) => {
  const invoice = pick(made.filter(isPurchase), terms.target);
  if (!invoice) return undefined;
  const correction = firm.inputs.purchase({
    correctedId: invoice.id,
    counterpartyId: invoice.party.id,
    issueDate: later(invoice.issueDate, terms),
    customs: { number: 'MRN-1' },
    lines: terms.lines.map((line) => ({ ...line, quantity: terms.flag ? '0.3' : '-0.3' })),
  });
  return ['recordPurchase', correction];
};

const pay: Move = ({ firm, made }, terms) => {
  const item = pick(
    made.flatMap(({ effects }) => effects.openItems),
    terms.target,
  );
  if (!item) return undefined;
  const payment = firm.inputs.payment({
    direction: item.amount > 0 ? 'in' : 'out',
    purpose: purposeOfAccount(item.account),
    counterpartyId: item.counterpartyId,
    ...(terms.other % 5 === 0 && !item.foreign && { moneyAccountId: firm.tillId }),
    date: terms.date,
    amount: terms.flag ? terms.amount : amountToText(magnitude((item.foreign ?? item).amount)),
    currency: item.foreign?.currency,
    exchangeRate: exchangeOf(terms).vatExchangeRate,
    settles: terms.other % 3 === 0 ? [] : [{ itemId: item.id }],
  });
  return ['recordPayment', payment];
};

export const MOVES = {
  sell,
  takeAdvance,
  deliver,
  correct,
  discount,
  buy,
  rebate,
  pay,
  ...SETTLEMENT_MOVES,
  ...MONEY_MOVES,
  settle({ made }, { target, other }) {
    const payment = pick(
      made.filter((one) => 'moneyAccount' in one),
      other,
    );
    const bill = pick(
      made.filter(({ party }) => party?.id === payment?.party?.id),
      target,
    );
    return (
      payment && bill && ['settleItems', { itemId: itemOf(bill), otherItemId: itemOf(payment) }]
    );
  },
  ...STATEMENT_MOVES,
  ...LETTER_MOVES,
  ...TILL_MOVES,
  ...KSEF_MOVES,
  ...INBOX_MOVES,
  giveAway: (_, { date, lines }) => ['recordOwnUse', { purpose: 'gift', issueDate: date, lines }],
  cancel: ({ made }, { target }) => [
    'voidDocument',
    { documentId: pick(made, target)?.id ?? '', reason: 'Pomyłka' },
  ],
  rename: ({ firm }, { amount, flag }) => [
    'saveCounterparty',
    {
      id: firm.customerId,
      name: `Odbiorca ${amount}`,
      city: flag ? 'Łódź' : 'Ełk',
      taxId: '2222222222',
    },
  ],
} satisfies Record<string, Move>;

type MoveName = keyof typeof MOVES;

/** Any moves, with the given ones more often than the rest. */
export function actionsFavouring(favoured: readonly MoveName[]) {
  const names = [...(Object.keys(MOVES) as MoveName[]), ...favoured];
  const anyMove = fc.constantFrom<MoveName>(
    'sell',
    'sell',
    'sell',
    'buy',
    'buy',
    'buy',
    'pay',
    ...names,
  );
  return fc.array(fc.tuple(fc.noBias(anyMove), anyTerms), {
    minLength: 35,
    maxLength: 65,
    size: 'max',
  });
}

export const anyActions = actionsFavouring([]);

type Actions = typeof anyActions extends fc.Arbitrary<infer Value> ? Value : never;

export async function allDocuments(books: Books): Promise<BookDocument[]> {
  const lists = DOCUMENT_LIST_NAMES.map((list) => books.query('documentBatch', { list }));
  return (await Promise.all(lists)).flatMap(({ documents }) => documents);
}

/** KSeF takes no invoice from the future, so the clock moves ahead for a document that is dated there. */
async function executeOnItsDay({ session }: WideFirm, books: Books, [name, input]: Command) {
  const { now } = session;
  const { issueDate = TODAY } = input as { issueDate?: string };
  if (issueDate > TODAY) session.now = () => new Date(`${issueDate}T12:00:00`);
  const result = await books.execute(name, input, { accepted: 'all' });
  session.now = now;
  return result;
}

/** Answers with the commands that were accepted, and the kinds and variants that they made. */
export async function simulate(firm: WideFirm, books: Books, actions: Actions) {
  const made: BookDocument[] = [];
  const accepted: string[] = [];
  for (const [role, counterpartyId] of [
    ['seller', firm.customerId],
    ['buyer', firm.supplierId],
  ] as const) {
    await books.execute('saveSelfBillingAgreement', {
      role,
      counterpartyId,
      validFrom: '2026-01-01',
    });
  }
  for (const [name, terms] of actions) {
    const move: Move = MOVES[name];
    const command = await move({ firm, books, made }, terms);
    if (!command) continue;
    const result = await executeOnItsDay(firm, books, command);
    if (!result.ok) {
      const crash = result.problems.find(({ code }) => code === 'unexpected');
      if (crash) throw new Error(crash.message.en);
      continue;
    }
    accepted.push(command[0]);
    const view = result.value.number && (await books.query('document', result.value));
    if (view) made.push(view.document);
    else if (command[0] === 'importStatement' || command[0] === 'explainPayments') {
      const known = new Set(made.map(({ id }) => id));
      made.push(...(await allDocuments(books)).filter(({ id }) => !known.has(id)));
    }
  }
  // A command answers before the store has it, and callers go on to read the store itself.
  await books.inspect(() => Promise.resolve());
  return [...accepted, ...made.flatMap((one) => [one.kind, variantOf(one) ?? one.kind])];
}
