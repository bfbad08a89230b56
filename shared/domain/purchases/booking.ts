/**
 * A purchase debits costs and input VAT, and credits the supplier. VAT that is not deducted adds
 * to the cost. Where the supplier is abroad, the firm also owes the VAT itself: 800,00 zł acquired
 * at 23% is 184,00 zł in both registers, and 800,00 zł to the supplier.
 */
import { groupBy } from '#shared/core/collections';
import {
  add,
  apportion,
  roundToAmount,
  subtract,
  sumOf,
  toDecimal,
  ZERO,
  type Amount,
} from '#shared/core/money';
import { toHome, totalInHome } from '../currencies/exchange';
import type { Identity } from '../documents/base';
import {
  balanced,
  bookingDifference,
  creditTo,
  debitTo,
  effectsOfBooking,
  type Booking,
  type UndatedVatRow,
} from '../documents/booking';
import { ACCOUNTS } from '../ledger/chart';
import { fromNet, sumTotals } from '../vat/calculator';
import { DEPOSIT, REVERSE_CHARGE, STANDARD_RATE, UNTAXED, type RateCode } from '../vat/rates';
import type { VatMark } from '../vat/register';
import {
  COST_CATEGORY_DETAILS,
  isInvoicedNet,
  isSelfAssessed,
  type Purchase,
  type PurchasePart,
  type UnissuedPurchase,
} from './purchase';
import { declaredParts, restated } from './restated';

/** The parts that share one row of the register, and that row's net and VAT in PLN. */
interface Taxed {
  readonly parts: readonly PurchasePart[];
  readonly rate: RateCode;
  readonly isAsset: boolean;
  readonly net: Amount;
  readonly vat: Amount;
}

const netOf = (parts: readonly PurchasePart[]): Amount => sumOf(parts, (part) => part.net);

/** A reverse charge states no rate. All that it covers at home bears the standard one. */
const registeredRate = (rate: RateCode): RateCode =>
  rate === REVERSE_CHARGE ? STANDARD_RATE : rate;

const rowKey = ({ rate, category }: PurchasePart): string =>
  `${rate} ${category === 'fixed-asset'}`;

/** A rate has two rows when a part of it is a fixed asset. They share the VAT that was typed. */
function withHomeVat({ homeVat }: UnissuedPurchase, groups: readonly Taxed[]): Taxed[] {
  return groups.map((group) => {
    const typed = homeVat.find(({ rate }) => rate === group.rate);
    if (!typed) return group;
    const own = groups.filter(({ rate }) => rate === group.rate);
    const shares = apportion(
      typed.vat,
      own.map(({ vat }) => vat),
    );
    return { ...group, vat: shares[own.indexOf(group)] ?? ZERO };
  });
}

function taxedGroups(
  purchase: UnissuedPurchase,
  parts: readonly PurchasePart[],
  declared: readonly PurchasePart[],
): Taxed[] {
  const { procedure, exchange, pricing, customs } = purchase;
  const groups = groupBy(parts, rowKey);
  const declaredGroups = groupBy(declared, rowKey);
  const weights = Array.from(groups.keys(), (key) => netOf(declaredGroups.get(key) ?? []));
  const bases = customs && apportion(customs.base, weights);
  const taxed = [...groups.values()].flatMap((own, index): Taxed[] => {
    if (!own[0]) return [];
    const { rate, category } = own[0];
    const { net, vat } =
      isInvoicedNet(procedure) || rate === REVERSE_CHARGE
        ? fromNet(bases?.[index] ?? toHome(netOf(own), exchange?.vat), registeredRate(rate))
        : totalInHome({ rate, ...sumTotals(own) }, exchange, pricing);
    return [{ parts: own, rate, isAsset: category === 'fixed-asset', net, vat }];
  });
  if (!customs) return withHomeVat(purchase, taxed);
  // Customs work the VAT out themselves, to the złoty, and theirs is the amount to deduct.
  const assessed = apportion(
    customs.vat,
    taxed.map(({ vat }) => vat),
  );
  return taxed.map((group, index) => ({ ...group, vat: assessed[index] ?? ZERO }));
}

function deductible(amount: Amount, { deduction }: UnissuedPurchase): Amount {
  if (deduction.percent === '100') return amount;
  return roundToAmount(toDecimal(amount).times(deduction.percent).div(100));
}

function markOf({ procedure }: UnissuedPurchase, rate: RateCode): { mark?: VatMark } {
  if (rate === REVERSE_CHARGE) return { mark: 'reverse-charge' };
  return procedure === 'domestic' || procedure === 'no-vat' ? {} : { mark: procedure };
}

function inputRows(purchase: UnissuedPurchase, groups: readonly Taxed[]): UndatedVatRow[] {
  if (purchase.deduction.percent === '0') return [];
  return groups
    .filter(({ rate }) => rate !== UNTAXED)
    .map(({ rate, net, vat, isAsset }) => ({
      register: 'purchases',
      rate: registeredRate(rate),
      net: deductible(net, purchase),
      vat: deductible(vat, purchase),
      ...markOf(purchase, rate),
      ...(isAsset && { fixedAsset: true }),
    }));
}

function outputRows(purchase: UnissuedPurchase, groups: readonly Taxed[]): UndatedVatRow[] {
  return groups
    .filter(({ rate }) => isSelfAssessed(purchase) || rate === REVERSE_CHARGE)
    .map(({ rate, net, vat }) => ({
      register: 'sales',
      rate: registeredRate(rate),
      net,
      vat,
      ...markOf(purchase, rate),
    }));
}

/** Each part's share of the net and the duty, and of the VAT that is not deducted. */
function costsOf(
  purchase: UnissuedPurchase,
  groups: readonly Taxed[],
  net: Amount,
): Pick<PurchasePart, 'category' | 'net'>[] {
  const parts = groups.flatMap((group) => group.parts);
  const shares = apportion(
    add(net, purchase.customs?.duty ?? ZERO),
    parts.map((part) => part.net),
  );
  const lostVat = groups.flatMap((group) =>
    apportion(
      subtract(group.vat, deductible(group.vat, purchase)),
      group.parts.map((part) => part.net),
    ),
  );
  return parts.map(({ category }, index) => ({
    category,
    net: add(shares[index] ?? ZERO, lostVat[index] ?? ZERO),
  }));
}

/** With the VAT of a farmer's invoice still in its rows. `issuePurchase` holds that back. */
export function bookingOfPurchase(purchase: UnissuedPurchase, declared = purchase.parts): Booking {
  const { parts, exchange, customs, isAdvance, settledAdvances, employee } = purchase;
  const whole = sumTotals(parts);
  const groups = taxedGroups(
    purchase,
    parts.filter(({ rate }) => rate !== DEPOSIT),
    declared,
  );
  const deposits = toHome(netOf(parts.filter(({ rate }) => rate === DEPOSIT)), exchange?.incomeTax);
  const net = subtract(toHome(whole.net, exchange?.incomeTax), deposits);
  const gross = toHome(whole.gross, exchange?.incomeTax);
  const advanced = settledAdvances.flatMap(({ costs }) => costs);
  const owedToCustoms = customs ? add(customs.duty, customs.inReturn ? ZERO : customs.vat) : ZERO;
  return balanced({
    vatRows: [...inputRows(purchase, groups), ...outputRows(purchase, groups)],
    postings: [
      ...costsOf(purchase, groups, net).map((cost) =>
        debitTo(
          isAdvance ? ACCOUNTS.advancesPaid : COST_CATEGORY_DETAILS[cost.category].account,
          cost.net,
        ),
      ),
      ...advanced.map(({ category, amount }) =>
        debitTo(COST_CATEGORY_DETAILS[category].account, amount),
      ),
      debitTo(ACCOUNTS.deposits, deposits),
      creditTo(
        ACCOUNTS.advancesPaid,
        sumOf(advanced, ({ amount }) => amount),
      ),
      creditTo(ACCOUNTS.customs, owedToCustoms),
    ],
    debt: {
      ...creditTo(employee ? ACCOUNTS.employees : ACCOUNTS.suppliers, gross),
      foreign: whole.gross,
    },
    totals: {
      net,
      vat: isInvoicedNet(purchase.procedure)
        ? ZERO
        : sumOf(groups, ({ rate, vat }) => (rate === REVERSE_CHARGE ? ZERO : vat)),
      gross,
    },
  });
}

/**
 * A correction holds differences, but is booked as the invoice after it less the invoice before.
 * Converting or halving each difference by itself would leave stray grosze.
 */
export function ownBookingOf(
  purchase: UnissuedPurchase,
  [invoice, ...corrections]: readonly UnissuedPurchase[],
): Booking {
  if (!invoice) return bookingOfPurchase(purchase);
  const after = (made: readonly UnissuedPurchase[]): Booking =>
    bookingOfPurchase(restated(invoice, made), declaredParts(invoice, made));
  return bookingDifference(after(corrections), after([...corrections, purchase]));
}

/** For a correction, `earlier` is its invoice and then the corrections so far. */
export function issuePurchase(
  identity: Identity,
  purchase: UnissuedPurchase,
  earlier: readonly Purchase[] = [],
): Purchase {
  const whole = ownBookingOf(purchase, earlier);
  // A farmer's refund is deductible only once it is paid by transfer (art. 116 ust. 6), so its
  // rows wait on the open item, and each payment lets out its share.
  const held = purchase.procedure === 'farmer' ? whole.vatRows : [];
  const waiting = debitTo(
    ACCOUNTS.deferredInputVat,
    sumOf(held, ({ vat }) => vat),
  );
  const booking =
    held.length > 0 ? { ...whole, vatRows: [], postings: [...whole.postings, waiting] } : whole;
  const effects = effectsOfBooking(
    identity.id,
    booking,
    purchase,
    (purchase.employee ?? purchase.party).id,
  );
  const openItems = effects.openItems.map((item) =>
    held.length > 0 ? { ...item, heldVat: held } : item,
  );
  const supplierNumber = purchase.issuer ? identity.number : purchase.supplierNumber;
  return {
    ...identity,
    ...purchase,
    supplierNumber,
    booked: whole.totals,
    effects: { ...effects, openItems },
  };
}

/** What an advance and its corrections left on the advances account, by the kinds of cost it is for. */
export function costsOfAdvance([advance, ...corrections]: readonly [Purchase, ...Purchase[]]): {
  category: PurchasePart['category'];
  amount: Amount;
}[] {
  const { parts } = restated(advance, corrections);
  const kinds = [
    ...groupBy(
      parts.filter(({ rate }) => rate !== DEPOSIT),
      ({ category }) => category,
    ),
  ];
  const posted = sumOf(
    [advance, ...corrections].flatMap(({ effects }) => effects.postings),
    ({ account, amount }) => (account === ACCOUNTS.advancesPaid ? amount : ZERO),
  );
  const shares = apportion(
    posted,
    kinds.map(([, own]) => netOf(own)),
  );
  return kinds
    .map(([category], index) => ({ category, amount: shares[index] ?? ZERO }))
    .filter(({ amount }) => amount !== 0);
}
