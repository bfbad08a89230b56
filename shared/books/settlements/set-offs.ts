import { z } from 'zod';
import { accept, refuseAll } from '#shared/core/result';
import { doubtDate } from '#shared/domain/documents/dates';
import { beginWorkings, EXCHANGE_DIFFERENCE } from '#shared/domain/settlements/clearing';
import { checkLines, doubtConversion } from '#shared/domain/settlements/matching';
import { agreeSides, checkFarmers } from '#shared/domain/settlements/set-off';
import { magnitude, sumOf, ZERO, type Amount } from '#shared/core/money';
import { defineCommand } from '../command';
import { readCompany } from '../company/company';
import * as fields from '../fields';
import { checkDate, clearedLines, findParts, issueClearing, lineFields } from './parts';

export const issueSetOff = defineCommand({
  right: 'pay',
  input: z.object({
    date: fields.date,
    lines: lineFields,
    /** By currency. They are needed only if the lines have more than one. */
    rates: z.record(z.string().max(3), fields.optionalExchangeRate).default({}),
    note: fields.notes(1000),
  }),
  async decide(context, { date, lines, rates, note }) {
    const found = await findParts(context.reader, lines);
    if (!found.ok) return found;
    const parts = found.value;
    const problems = checkLines(parts);
    if (problems.length > 0) return refuseAll(problems);
    const given = Object.entries(rates).flatMap(([code, rate]) =>
      rate ? [[code, rate] as const] : [],
    );
    const agreed = agreeSides(parts, Object.fromEntries(given));
    if (!agreed.ok) return agreed;
    const wrong = [checkDate(parts, date), checkFarmers(parts)].find(({ ok }) => !ok);
    if (wrong && !wrong.ok) return wrong;

    const id = context.newId();
    const workings = beginWorkings(id);
    workings.clear(parts, { date, gap: EXCHANGE_DIFFERENCE, isTransfer: true });
    const booked = clearedLines(parts, workings);
    const cleared = booked.map((line, index) => ({
      ...line,
      value: agreed.value?.values[index] ?? line.value,
    }));
    const content = { id, issueDate: date, cleared, note, effects: workings.effects() };
    const issued = await issueClearing(
      context,
      { ...content, kind: 'set-off', ...(agreed.value && { rates: agreed.value.rates }) },
      workings.allocations,
    );
    if (!issued.ok) return issued;
    const sideOf = (isDebit: boolean): Amount =>
      magnitude(sumOf(booked, ({ amount, value }) => (amount > 0 === isDebit ? value : ZERO)));
    const { startDate } = await readCompany(context.reader);
    return accept({
      ...issued.value,
      warnings: [
        ...doubtDate('date', date, startDate, context.today),
        ...doubtConversion(sideOf(true), sideOf(false)),
      ],
    });
  },
});
