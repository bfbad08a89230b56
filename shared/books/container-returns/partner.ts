/** An operator or a shop, together with the duplicates merged into it. */
import { groupBy, isPresent } from '#shared/core/collections';
import type { CalendarDate, CalendarMonth } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { compareExactly } from '#shared/core/text';
import {
  billingsIn,
  monthId,
  returnsIn,
  type Billing,
  type KeyedReturn,
  type ReturnsMonth,
} from '#shared/domain/container-returns/month';
import { sumTotals } from '#shared/domain/vat/calculator';
import { survivorOf } from '../counterparties/merging';
import { documents } from '../documents/documents';
import { readFollowers } from '../documents/followers';
import { readRecord } from '../records/records';
import type { Reader } from '../store/table';
import { returnOutlines, type BillingOutline, type MonthOutline } from './outlines';

export interface StandingBilling extends BillingOutline, Pick<MonthOutline, 'month' | 'role'> {
  /** The date of the latest correcting invoice, if there is one. */
  readonly correctedOn: CalendarDate | null;
}

export interface Partner {
  /** The survivor's. */
  readonly id: Id;
  /** Oldest first. A month may have one for each duplicate. */
  readonly outlines: readonly MonthOutline[];
  /** Without those corrected to zero, whose returns are free again. */
  readonly billings: readonly StandingBilling[];
}

async function readStanding(reader: Reader, outline: MonthOutline): Promise<StandingBilling[]> {
  const { month, role } = outline;
  const standing: StandingBilling[] = [];
  for (const billing of outline.billings) {
    const { id } = billing.invoice;
    const corrections = await readFollowers(reader, id);
    const invoice = corrections.length > 0 ? await reader.get(documents, id) : undefined;
    const { net, gross } = sumTotals(
      [invoice?.document, ...corrections].flatMap((one) =>
        one && 'booked' in one ? one.booked : [],
      ),
    );
    if (invoice && net === 0 && gross === 0) continue;
    standing.push({ ...billing, month, role, correctedOn: corrections.at(-1)?.issueDate ?? null });
  }
  return standing;
}

async function readFamilies(reader: Reader): Promise<Map<Id, MonthOutline[]>> {
  const families = new Map<Id, MonthOutline[]>();
  for (const outlines of await reader.all(returnOutlines)) {
    const id = await survivorOf(reader, outlines[0]?.counterpartyId ?? '');
    families.set(id, [...(families.get(id) ?? []), ...outlines]);
  }
  return families;
}

async function partnerOf(
  reader: Reader,
  id: Id,
  family: readonly MonthOutline[],
): Promise<Partner> {
  const outlines = family.toSorted(
    (a, b) =>
      compareExactly(a.month, b.month) || compareExactly(a.counterpartyId, b.counterpartyId),
  );
  const billings = await Promise.all(outlines.map((outline) => readStanding(reader, outline)));
  return { id, outlines, billings: billings.flat() };
}

export async function readPartner(reader: Reader, counterpartyId: Id): Promise<Partner> {
  const id = await survivorOf(reader, counterpartyId);
  return partnerOf(reader, id, (await readFamilies(reader)).get(id) ?? []);
}

export async function readPartners(reader: Reader): Promise<Partner[]> {
  const families = [...(await readFamilies(reader))];
  return Promise.all(families.map(([id, family]) => partnerOf(reader, id, family)));
}

/** The heavy records of one month. */
export async function readMonth(
  reader: Reader,
  { outlines }: Partner,
  month: CalendarMonth,
): Promise<ReturnsMonth[]> {
  const records = outlines
    .filter((outline) => outline.month === month)
    .map(({ counterpartyId }) =>
      readRecord(reader, 'returnsMonth', monthId(counterpartyId, month)),
    );
  return (await Promise.all(records)).filter(isPresent);
}

/** A return that was recorded under two duplicates is still one return. */
export async function readReturns(
  reader: Reader,
  partner: Partner,
  month: CalendarMonth,
): Promise<KeyedReturn[]> {
  const all = (await readMonth(reader, partner, month)).flatMap(returnsIn);
  return [...groupBy(all, ({ key }) => key).values()].flatMap(([first]) => first ?? []);
}

export async function readBilling(
  reader: Reader,
  partner: Partner,
  month: CalendarMonth,
  invoiceId: Id,
): Promise<Billing | undefined> {
  const billings = (await readMonth(reader, partner, month)).flatMap(billingsIn);
  return billings.find(({ invoice }) => invoice.id === invoiceId);
}

/** The invoice of each billed return of the month, by the return's key. */
export async function readBilledKeys(
  reader: Reader,
  partner: Partner,
  month: CalendarMonth,
): Promise<Map<string, Id>> {
  const billed = new Map<string, Id>();
  for (const { taken, invoice, month: billedIn } of partner.billings) {
    const billing = taken[month]
      ? await readBilling(reader, partner, billedIn, invoice.id)
      : undefined;
    for (const key of billing?.keys[month] ?? []) billed.set(key, invoice.id);
  }
  return billed;
}

export async function readUnbilled(
  reader: Reader,
  partner: Partner,
  month: CalendarMonth,
): Promise<KeyedReturn[]> {
  const [only, ...others] = partner.outlines.filter((outline) => outline.month === month);
  const taken = partner.billings.reduce((sum, billing) => sum + (billing.taken[month] ?? 0), 0);
  if (!only || (others.length === 0 && only.billable === taken)) return [];
  const billed = await readBilledKeys(reader, partner, month);
  const returns = await readReturns(reader, partner, month);
  return returns.filter(({ key, rejected }) => !rejected && !billed.has(key));
}
