/** Random e-invoices of either side, received, booked and set aside, for the simulation. */
import { addDays } from '#shared/core/dates';
import { Decimal } from '#shared/core/decimal';
import type { Terms } from './arbitraries';
import { arrivalOf, correcting, tags } from './e-invoices';
import { pick } from './settlement-moves';
import type { Move } from './simulation';

const KINDS = ['VAT', 'VAT', 'VAT', 'KOR', 'ZAL', 'ROZ', 'KOR_ZAL'];

/** So few numbers and days that files cite each other, in either order, and repeat. */
function anyArrival({ amount, currency, target, other, flag }: Terms) {
  const kind = pick(KINDS, target)!;
  const isCorrection = kind.startsWith('KOR');
  const cited = `${kind === 'KOR' ? 'VAT' : 'ZAL'}/${other % 2}`;
  const net = new Decimal(amount).times(isCorrection ? -1 : 1);
  const vat = net.times('0.23').toDecimalPlaces(2);
  const further = pick(['P_13_7', 'P_13_7', 'P_13_10', 'P_13_11'], other)!;
  const totals = {
    P_13_1: net.toFixed(2),
    P_14_1: vat.toFixed(2),
    ...(currency !== 'PLN' && { P_14_1W: vat.times(currency === 'EUR' ? 4.3 : 0.012).toFixed(2) }),
    [further]: '10',
    P_15: net
      .plus(vat)
      .plus(flag ? 10 : 11)
      .toFixed(2),
  };
  const advance = tags({ FakturaZaliczkowa: tags({ NrKSeFZN: '1', NrFaZaliczkowej: cited }) });
  return arrivalOf({
    kind,
    number: `${kind}/${other % 2}`,
    date: addDays('2026-11-10', /KOR|ROZ/.test(kind) ? other % 30 : 0),
    currency,
    ...(other % 5 < 2 ? { seller: '1111111111', buyer: '2222222222' } : { seller: '3333333333' }),
    totals,
    rest: isCorrection ? correcting(cited, '2026-11-10') : advance,
  });
}

function choicesOf({ lines, deduction, amount, flag }: Terms) {
  const rate = { value: '4.2' };
  const category = lines[0]!.category;
  const marginCost = flag ? amount : '';
  return { category, deduction, deductionPercent: '37', marginCost, vatExchangeRate: rate };
}

export const INBOX_MOVES = {
  importEInvoice: (_, terms) => [
    'importEInvoice',
    { arrival: anyArrival(terms), ...choicesOf(terms) },
  ],
  async workInbox({ books }, terms) {
    const id = pick(await books.query('waitingEInvoices', undefined), terms.target);
    if (id === undefined) return ['receiveEInvoices', { arrivals: [anyArrival(terms)] }];
    return terms.other % 4 === 0
      ? ['setEInvoiceAside', { id, reason: 'Nie nasza' }]
      : ['bookEInvoice', { id, ...choicesOf(terms) }];
  },
} satisfies Record<string, Move>;
