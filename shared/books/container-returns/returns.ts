import { z } from 'zod';
import { groupBy } from '#shared/core/collections';
import { formatMonth, monthOf, type CalendarMonth } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { phrase } from '#shared/core/phrase';
import {
  accept,
  asWarning,
  at,
  defineProblems,
  refuse,
  refuseAll,
  unlessRefused,
  type Problem,
  type Result,
} from '#shared/core/result';
import { admit, isBag, sealOf } from '#shared/domain/container-returns/admission';
import {
  monthId,
  returnsIn,
  type KeyedReturn,
  type MonthEntry,
  type ReturnsMonth,
} from '#shared/domain/container-returns/month';
import { arrivalDate, type ContainerReturn } from '#shared/domain/container-returns/return';
import { dateProblem } from '#shared/domain/documents/dates';
import { agreementOn } from '#shared/domain/self-billing/agreement';
import { RETURN_COLUMNS } from '#shared/formats/container-returns/returns-csv';
import { inRow, MOST_CSV_ROWS } from '#shared/formats/csv/read-table';
import type { Fact } from '#shared/formats/journal/change';
import { defineCommand, type CommandContext, type Decision } from '../command';
import { readCompany } from '../company/company';
import * as fields from '../fields';
import { readAgreements } from '../self-billing/queries';
import type { Reader } from '../store/table';
import { monthFields, returnFields } from './fields';
import { bagSeals } from './outlines';
import { readBilledKeys, readMonth, readPartner, readReturns, type Partner } from './partner';

/** A file that is wrong throughout says enough in its first rows. */
const MOST_PROBLEMS = 50;

const problem = defineProblems({
  'returns-off': () =>
    phrase(
      'Najpierw włącz moduł „Zwroty opakowań” w ustawieniach.',
      'First switch on the “Container returns” module in the settings.',
    ),
  'return-recorded': () =>
    phrase('Ten zwrot jest już zapisany.', 'This return is already recorded.'),
  'month-invoiced': (month: CalendarMonth) =>
    phrase(
      `Za ${formatMonth(month, 'pl')} jest już faktura, więc nowe zwroty z tego miesiąca trafią na następną.`,
      `${formatMonth(month, 'en')} has been invoiced, so new returns of that month will go on the next invoice.`,
    ),
  'month-presented': (month: CalendarMonth) =>
    phrase(
      `Wyliczenie za ${formatMonth(month, 'pl')} zostało już przekazane. Nowe zwroty je zmienią, więc trzeba będzie przekazać je ponownie.`,
      `The calculation for ${formatMonth(month, 'en')} has been presented. New returns will change it, so it must be presented again.`,
    ),
  'return-billed': () =>
    phrase(
      'Zwrotu, który jest już na fakturze, nie można usunąć. Skoryguj fakturę; korekta do zera zwalnia jej zwroty.',
      'A return that is on an invoice cannot be removed. Correct the invoice; a correction to zero frees its returns.',
    ),
  'more-problems': (count: number) =>
    phrase(`Dalszych błędów: ${count}.`, `Further errors: ${count}.`),
});

export function monthFact(
  heading: Pick<ReturnsMonth, 'counterpartyId' | 'month' | 'role'>,
  entries: readonly MonthEntry[],
): Fact {
  const { counterpartyId, month, role } = heading;
  const id = monthId(counterpartyId, month);
  const changed = {
    ...Object.fromEntries<MonthEntry[1]>(entries),
    counterpartyId,
    month,
    role,
  };
  return { type: 'record', kind: 'returnsMonth', id, fields: changed };
}

function refuseFirst(problems: readonly Problem[]): Result<never> {
  const more = problems.length - MOST_PROBLEMS;
  const rest = more > 0 ? [problem('more-problems', more)] : [];
  return refuseAll([...problems.slice(0, MOST_PROBLEMS), ...rest]);
}

/** The returns of the months that the offered ones arrive in, or in which their seals were used. */
async function readRivals(
  reader: Reader,
  partner: Partner,
  offered: readonly ContainerReturn[],
): Promise<KeyedReturn[]> {
  const seals = [...new Set(offered.filter(isBag).map(sealOf))];
  const holders = [...new Set(partner.outlines.map(({ counterpartyId }) => counterpartyId))];
  const sealed = await reader.getMany(
    bagSeals,
    holders.flatMap((id) => seals.map((seal) => `${id} ${seal}`)),
  );
  const months = new Set([
    ...offered.map(({ arrivedAt }) => monthOf(arrivedAt)),
    ...sealed.flatMap((used) => used ?? []),
  ]);
  return (
    await Promise.all([...months].map((month) => readReturns(reader, partner, month)))
  ).flat();
}

function doubtMonth({ billings, outlines }: Partner, month: CalendarMonth): Problem[] {
  if (billings.some((one) => one.month === month)) return [problem('month-invoiced', month)];
  const isPresented = outlines.some((one) => one.month === month && one.presentations.length > 0);
  return isPresented ? [problem('month-presented', month)] : [];
}

/** `locate` puts a problem at the return that it concerns. */
async function decideReturns(
  { reader, today }: CommandContext,
  partnerId: Id,
  offered: readonly ContainerReturn[],
  locate: (index: number, problem: Problem) => Problem,
): Promise<Result<Decision>> {
  if (!(await readCompany(reader)).modules.includes('container-returns'))
    return refuse(problem('returns-off'));
  const partner = await readPartner(reader, partnerId);
  const counterpartyId = partner.id;
  const { added, problems } = admit(offered, await readRivals(reader, partner, offered));
  const doubts = unlessRefused([
    ...problems.map((one) => locate(one.index, at('source', one.problem))),
    ...offered.flatMap((record, index) => {
      const date = arrivalDate(record);
      return date > today
        ? [locate(index, at('arrivedAt', dateProblem('date-in-future', date)))]
        : [];
    }),
  ]);
  if (!doubts.ok) return refuseFirst(doubts.problems);

  const agreements = await readAgreements(reader);
  const facts: Fact[] = [];
  const warnings = doubts.value.slice(0, MOST_PROBLEMS);
  for (const [month, own] of groupBy(added, (record) => monthOf(record.arrivedAt))) {
    const date = own.map(arrivalDate).sort().at(-1) ?? today;
    const asShop = agreementOn(agreements, { counterpartyId, role: 'seller' }, date);
    const agreement = asShop.ok
      ? asShop
      : agreementOn(agreements, { counterpartyId, role: 'buyer' }, date);
    if (!agreement.ok) return agreement;
    const entries = own.map(({ key, ...record }): MonthEntry => [key, record]);
    facts.push(monthFact({ counterpartyId, month, role: agreement.value.role }, entries));
    warnings.push(...doubtMonth(partner, month).map(asWarning));
  }
  return accept({ facts, warnings, outcome: { id: counterpartyId, count: added.length } });
}

export const recordContainerReturn = defineCommand({
  right: 'sell',
  input: returnFields.extend({ counterpartyId: fields.reference }),
  async decide(context, { counterpartyId, ...record }) {
    const decision = await decideReturns(context, counterpartyId, [record], (_, one) => one);
    const isKnown = decision.ok && decision.value.facts.length === 0;
    return isKnown ? refuse(problem('return-recorded'), 'source') : decision;
  },
});

/** Takes the whole file or none of it. The outcome counts the returns that were new. */
export const importContainerReturns = defineCommand({
  right: 'sell',
  input: z.object({
    counterpartyId: fields.reference,
    rows: z
      .array(z.object({ row: z.int(), cells: z.record(z.string(), z.string()) }))
      .max(MOST_CSV_ROWS),
  }),
  async decide(context, { counterpartyId, rows }) {
    const columns = new Map(Object.entries(RETURN_COLUMNS));
    const locate = (index: number, one: Problem): Problem =>
      inRow(rows[index]?.row ?? 0, one, columns.get(one.field ?? '')?.title);
    const read = rows.map(({ cells }) => fields.parseInput(returnFields, cells));
    const problems = read.flatMap((one, index) =>
      one.ok ? [] : one.problems.map((wrong) => locate(index, wrong)),
    );
    if (problems.length > 0) return refuseFirst(problems);
    const records = read.flatMap((one) => (one.ok ? [one.value] : []));
    return decideReturns(context, counterpartyId, records, locate);
  },
});

export const removeContainerReturns = defineCommand({
  right: 'sell',
  input: monthFields.extend({ keys: z.array(z.string()).max(MOST_CSV_ROWS) }),
  async decide({ reader }, { counterpartyId, ...input }) {
    const keys = new Set(input.keys);
    const partner = await readPartner(reader, counterpartyId);
    const billed = await readBilledKeys(reader, partner, input.month);
    if (input.keys.some((key) => billed.has(key))) return refuse(problem('return-billed'));
    const facts = (await readMonth(reader, partner, input.month)).flatMap((month) => {
      const removed = returnsIn(month).filter(({ key }) => keys.has(key));
      const entries = removed.map(({ key }): MonthEntry => [key, null]);
      return removed.length > 0 ? [monthFact(month, entries)] : [];
    });
    return accept({ facts, outcome: { id: counterpartyId } });
  },
});
