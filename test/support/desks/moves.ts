/** What only matters with several desks: master data made anywhere, hand-overs and remedies. */
import { monthPeriod } from '#shared/core/dates';
import { amountToText, magnitude } from '#shared/core/money';
import { line, TODAY } from '../books';
import { openItems, pick } from '../settlement-moves';
import type { Move } from '../simulation';

export const SUPPLIER_IBAN = 'PL27114020040000300201355387';

export const DESK_MOVES = {
  addCounterparty: (_, { other }) => [
    'saveCounterparty',
    { name: `Nowy ${other % 3}`, kind: 'consumer' },
  ],
  addItem: (_, { other, amount }) => [
    'saveItem',
    { name: `Towar ${other % 3}`, code: `T${other % 2}`, rate: '23', price: amount },
  ],
  addTill: (_, { other }) => ['saveMoneyAccount', { kind: 'cash', name: `Kasa ${other % 2}` }],
  addSeries: (_, { other }) => [
    'saveSeries',
    { kind: 'sales-invoice', mask: `S${other % 2}/{N}/{RRRR}`, reset: 'yearly', preferred: true },
  ],
  async payOut({ firm, books }, { target, amount, date, flag }) {
    const tills = (await books.query('setup', undefined)).moneyAccounts.filter(
      ({ kind }) => kind === 'cash',
    );
    const moneyAccountId = pick(tills, target)?.id ?? '';
    const direction = flag ? 'in' : 'out';
    return [
      'recordPayment',
      firm.inputs.payment({
        purpose: 'owner',
        counterpartyId: '',
        direction,
        moneyAccountId,
        amount,
        date,
      }),
    ];
  },
  async orderTransfer(stage, { target }) {
    const bills = (await openItems(stage)).filter(
      ({ counterpartyId, foreign, open }) =>
        counterpartyId === stage.firm.supplierId && !foreign && open < 0,
    );
    const bill = pick(bills, target);
    const payables = bill ? [{ id: bill.id, amount: amountToText(magnitude(bill.open)) }] : [];
    return ['createTransferBatch', { moneyAccountId: stage.firm.bankId, date: TODAY, payables }];
  },
  async billPeriod({ firm, books }, { target, other }) {
    const held = (await books.query('desks', undefined)).flatMap((desk) => desk.held);
    const template = pick(
      held.filter(({ record }) => record === 'recurringTemplate'),
      target,
    );
    if (template)
      return [
        'issueRecurringInvoice',
        { templateId: template.id, ...monthPeriod(`2026-1${other % 3}`) },
      ];
    return [
      'saveRecurringTemplate',
      {
        counterpartyId: firm.customerId,
        day: '20',
        validFrom: '2026-10-01',
        lines: [line('1', '500')],
      },
    ];
  },
  async handOver({ books }, { target, other }) {
    const desks = await books.query('desks', undefined);
    const own = desks.find(({ isThisDesk }) => isThisDesk)?.held ?? [];
    const ids = own.filter((_, index) => (index + other) % 3 === 0).map(({ id }) => id);
    return [
      'handOver',
      {
        deskId:
          pick(
            desks.filter(({ isThisDesk }) => !isThisDesk),
            target,
          )?.id ?? '',
        ids,
      },
    ];
  },
  async resolve({ books }, { target, other }) {
    const conflict = pick((await books.query('conflicts', undefined)).open, target);
    if (!conflict) return undefined;
    const remedy = pick(
      [...conflict.remedies, ...(conflict.needsRemedy ? [] : [undefined])],
      other,
    );
    return remedy
      ? ['resolveConflict', { conflictId: conflict.id, remedy: remedy.name }]
      : ['acknowledgeConflict', { conflictId: conflict.id }];
  },
} satisfies Record<string, Move>;

/** From a desk that is not dead at all, which is the worst that a user can do. */
export const takeOver: Move = async ({ books }, { target }) => {
  const giver = pick(
    (await books.query('desks', undefined)).filter(({ isThisDesk }) => !isThisDesk),
    target,
  );
  return giver && ['takeOver', { deskId: giver.id, ids: giver.held.map(({ id }) => id) }];
};
