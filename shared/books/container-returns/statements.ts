/**
 * A statement is one counterparty's month: its invoice or, until there is one, the calculation of
 * every return not yet billed. A return that comes in after its month's invoice moves on to the
 * next statement, so it is billed once and never lost.
 */
import { pick } from '#shared/core/collections';
import { addMonths, monthPeriod, type CalendarDate, type CalendarMonth } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import type { Problem } from '#shared/core/result';
import { compareExactly } from '#shared/core/text';
import {
  calculate,
  type Calculation,
  type ChargeLine,
} from '#shared/domain/container-returns/calculation';
import type { KeyedReturn, ReturnsMonth, Review } from '#shared/domain/container-returns/month';
import { ratesOf } from '#shared/domain/container-returns/rates';
import {
  stateOfReview,
  type Reviewed,
  type ReviewState,
} from '#shared/domain/container-returns/review';
import type { Citation } from '#shared/domain/documents/base';
import { agreementOn, type DisputeTerms } from '#shared/domain/self-billing/agreement';
import { familyOf } from '../counterparties/merging';
import { readRecords } from '../records/records';
import { readAgreements } from '../self-billing/queries';
import type { Reader } from '../store/table';
import { sumsOfRows, type ReturnSums } from './outlines';
import { readPartner, readUnbilled, type Partner, type StandingBilling } from './partner';

export type StatementState = 'collecting' | 'calculated' | ReviewState;
type Heading = Pick<ReturnsMonth, 'counterpartyId' | 'month' | 'role'>;

export interface Statement extends Heading, DisputeTerms {
  readonly state: StatementState;
  readonly lines: readonly ChargeLine[];
  readonly sums: ReturnSums;
  readonly invoice: Citation | null;
  /** What the days to dispute run on: the invoice, or the calculation as it was presented. */
  readonly reviewed: Reviewed | null;
  /** How often the calculation has been presented. With nothing `reviewed`, it has changed since. */
  readonly presented: number;
  /** How many of its returns came in after the invoice of their own month. */
  readonly carried: number;
  readonly problems: readonly Problem[];
  /** What its invoice will bill. Null once there is one. */
  readonly pending:
    (Pick<Calculation, 'rows'> & { readonly returns: readonly KeyedReturn[] }) | null;
}

/** A merge can leave a list with the duplicate and its continuation with the survivor. */
function reviewsOf({ outlines }: Partner, id: Id): readonly Review[] {
  const lists = outlines.map(({ reviews }) => reviews[`reviews ${id}`] ?? []);
  return lists.reduce((longest, list) => (list.length > longest.length ? list : longest), []);
}

function billedStatement(
  partner: Partner,
  billing: StandingBilling,
  today: CalendarDate,
): Statement {
  const { invoice, correctedOn, needsAcceptance } = billing;
  const { id, issueDate: date } = invoice;
  const reviewed =
    billing.disputesOn === 'invoice'
      ? { id, date, correctedOn, needsAcceptance, reviews: reviewsOf(partner, id) }
      : null;
  return {
    ...pick(billing, ['month', 'role', 'lines', 'sums', 'disputesOn', 'needsAcceptance']),
    counterpartyId: partner.id,
    state: reviewed ? stateOfReview(reviewed, today) : 'accepted',
    invoice,
    reviewed,
    presented: 0,
    carried: 0,
    problems: [],
    pending: null,
  };
}

/** Those of the agreement in force when the month ends, or else of the latest one. */
async function readTerms(reader: Reader, heading: Heading): Promise<DisputeTerms> {
  const { counterpartyId, role, month } = heading;
  const agreements = await readAgreements(reader);
  const inForce = agreementOn(agreements, heading, monthPeriod(month).to);
  const { disputesOn = 'invoice', needsAcceptance = false } =
    (inForce.ok
      ? inForce.value
      : agreements.findLast((one) => one.counterpartyId === counterpartyId && one.role === role)) ??
    {};
  return { disputesOn, needsAcceptance };
}

function textOf(lines: readonly ChargeLine[]): string {
  return lines.map(({ charge, count, price }) => `${charge} ${count} ${price}`).join();
}

async function readPending(
  reader: Reader,
  partner: Partner,
  heading: Heading,
  returns: readonly KeyedReturn[],
  today: CalendarDate,
): Promise<Statement> {
  const { month } = heading;
  const rates = ratesOf(
    await readRecords(reader, 'containerRate'),
    await familyOf(reader, partner.id),
  );
  const { lines, rows, problems } = calculate(returns, rates);
  const terms = await readTerms(reader, heading);
  const latest = partner.outlines
    .flatMap((one) =>
      one.month === month && terms.disputesOn === 'calculation' ? one.presentations : [],
    )
    .sort((left, right) => left.ordinal - right.ordinal || compareExactly(left.id, right.id))
    .at(-1);
  const reviewed =
    latest && textOf(latest.lines) === textOf(lines)
      ? {
          ...pick(latest, ['id', 'date']),
          reviews: reviewsOf(partner, latest.id),
          needsAcceptance: terms.needsAcceptance,
          correctedOn: null,
        }
      : null;
  const unreviewed = today > monthPeriod(month).to ? 'calculated' : 'collecting';
  return {
    ...heading,
    ...terms,
    state: reviewed ? stateOfReview(reviewed, today) : unreviewed,
    lines,
    sums: sumsOfRows(rows),
    invoice: null,
    reviewed,
    presented: latest?.ordinal ?? 0,
    carried: returns.filter(({ arrivedAt }) => !arrivedAt.startsWith(month)).length,
    problems,
    pending: { rows, returns },
  };
}

/** Oldest first. */
export async function readStatements(
  reader: Reader,
  partner: Partner,
  today: CalendarDate,
): Promise<Statement[]> {
  const statements: Statement[] = [];
  let waiting: KeyedReturn[] = [];
  let next: Omit<Heading, 'counterpartyId'> | undefined = partner.outlines[0];
  while (next) {
    const { month, role }: typeof next = next;
    const billings = partner.billings.filter((billing) => billing.month === month);
    const unbilled = [...waiting, ...(await readUnbilled(reader, partner, month))];
    statements.push(...billings.map((billing) => billedStatement(partner, billing, today)));
    if (billings.length === 0 && unbilled.length > 0) {
      const heading = { counterpartyId: partner.id, month, role };
      statements.push(await readPending(reader, partner, heading, unbilled, today));
    }
    waiting = billings.length > 0 ? unbilled : [];
    const later = partner.outlines.find((one) => one.month > month);
    next = waiting.length > 0 ? { month: addMonths(month, 1), role } : later;
  }
  return statements;
}

export interface StatementAddress {
  readonly counterpartyId: Id;
  readonly month: CalendarMonth;
  /** Needed only where duplicates were each invoiced for the month before they were merged. */
  readonly invoiceId?: Id | null | undefined;
}

export function isAt(
  statement: Statement,
  { month, invoiceId }: Omit<StatementAddress, 'counterpartyId'>,
): boolean {
  return month === statement.month && (!invoiceId || invoiceId === statement.invoice?.id);
}

export async function findStatement(
  reader: Reader,
  address: StatementAddress,
  today: CalendarDate,
): Promise<Statement | undefined> {
  const partner = await readPartner(reader, address.counterpartyId);
  return (await readStatements(reader, partner, today)).find((one) => isAt(one, address));
}
