/** The records that the demo firm's documents are written from. */
import type { CalendarDate, ClosedPeriod } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { invariant, unwrap } from '#shared/core/result';
import type { Regime } from '#shared/domain/company/company';
import type { Execute } from '../batch';
import type { Books } from '../books';
import { tradingDays } from './calendar';
import { itemOf, OFFERS, type Offer } from './catalogue';
import {
  BILLED_SUPPLIER,
  BILLING_CUSTOMER,
  consumerOf,
  customerOf,
  EMPLOYEE,
  EU_CUSTOMER,
  EU_SUPPLIER,
  FARMER,
  firmOf,
  FOREIGN_CUSTOMER,
  FOREIGN_SUPPLIER,
  MOVING_CUSTOMER,
} from './counterparties';
import type { CounterpartyInput } from './counterparties';
import type { SampleCurrency } from './currencies';
import { openCurrencyPurses } from './purses';
import { cycle, type Random } from './random';
import { RENT, SUPPLIES } from './supplies';

/** The till and the current account, an account for each currency, and a till for euros. */
export type Purse = 'cash' | 'bank' | SampleCurrency | 'euro-cash';

export interface Partner {
  readonly id: Id;
  readonly paymentDays: number;
  readonly discount: string;
}

interface Cast {
  readonly items: readonly (Offer & { readonly id: Id })[];
  readonly customers: readonly Partner[];
  readonly consumers: readonly Partner[];
  /** For each of the supplies, in their order, those who sell it. */
  readonly suppliers: readonly (readonly Partner[])[];
  readonly landlord: Partner;
  readonly euCustomer: Partner;
  readonly foreignCustomer: Partner;
  readonly movingCustomer: Partner;
  /** Under self-billing: a customer who issues the firm's invoices, and a supplier whose it issues. */
  readonly billingCustomer: Partner;
  readonly billedSupplier: Partner;
  readonly euSupplier: Partner;
  readonly foreignSupplier: Partner;
  readonly farmer: Partner;
  readonly employee: Partner;
}

export interface Scene extends Cast {
  readonly random: Random;
  readonly period: ClosedPeriod;
  readonly days: readonly CalendarDate[];
  readonly regime: Regime;
  readonly purses: Readonly<Record<Purse, Id>>;
}

/** About 40 for 600 documents, and 2 000 for 100 000. */
function counterpartiesFor(documents: number): number {
  return Math.min(5000, Math.max(20, Math.round(40 * (documents / 600) ** 0.765)));
}

async function saveCast(execute: Execute, size: number, validFrom: CalendarDate): Promise<Cast> {
  let serial = 0;
  async function save(input: CounterpartyInput): Promise<Partner> {
    const { id } = unwrap(await execute('saveCounterparty', input));
    return { id, paymentDays: Number(input.paymentDays), discount: input.discount ?? '0' };
  }
  async function saveMany(
    count: number,
    inputOf: (position: number) => CounterpartyInput,
  ): Promise<Partner[]> {
    const saved: Partner[] = [];
    while (saved.length < count) saved.push(await save(inputOf(saved.length)));
    return saved;
  }
  async function saveWithAgreement(
    input: CounterpartyInput,
    role: 'buyer' | 'seller',
  ): Promise<Partner> {
    const partner = await save(input);
    unwrap(
      await execute('saveSelfBillingAgreement', { counterpartyId: partner.id, role, validFrom }),
    );
    return partner;
  }

  const items = [];
  for (const [position, offer] of OFFERS.entries()) {
    items.push({ ...offer, id: unwrap(await execute('saveItem', itemOf(offer, position))).id });
  }
  const customers = await saveMany(size * 0.55, (position) => customerOf(position, ++serial));
  const consumers = await saveMany(size * 0.18, consumerOf);
  const trades = SUPPLIES.map(({ trade }) => trade);
  const sellers = await saveMany(Math.max(trades.length, size * 0.2), (position) =>
    firmOf(trades, position, ++serial),
  );
  return {
    items,
    customers,
    consumers,
    suppliers: trades.map((trade) => sellers.filter((_, index) => cycle(trades, index) === trade)),
    landlord: await save(firmOf([RENT.trade], 1, ++serial)),
    euCustomer: await save(EU_CUSTOMER),
    foreignCustomer: await save(FOREIGN_CUSTOMER),
    movingCustomer: await save(MOVING_CUSTOMER),
    billingCustomer: await saveWithAgreement(BILLING_CUSTOMER, 'seller'),
    billedSupplier: await saveWithAgreement(BILLED_SUPPLIER, 'buyer'),
    euSupplier: await save(EU_SUPPLIER),
    foreignSupplier: await save(FOREIGN_SUPPLIER),
    farmer: await save(FARMER),
    employee: await save(EMPLOYEE),
  };
}

export async function setScene(
  books: Books,
  documents: number,
  period: ClosedPeriod,
  random: Random,
): Promise<Scene> {
  const cast = await books.batch((execute) =>
    saveCast(execute, counterpartiesFor(documents), period.from),
  );
  const { company, moneyAccounts } = await books.query('setup', undefined);
  const idOf = (purse: 'cash' | 'bank'): Id => {
    const account = moneyAccounts.find(({ kind }) => kind === purse);
    invariant(account, 'the demo firm has a till and a bank account');
    return account.id;
  };
  const purses = {
    cash: idOf('cash'),
    bank: idOf('bank'),
    ...(await books.batch(openCurrencyPurses)),
  };
  return { ...cast, random, period, days: tradingDays(period), purses, regime: company.regime };
}
