/** The National Bank of Poland's tables of average rates, as its web API sends them. */
import { z } from 'zod';
import type { CalendarDate } from '#shared/core/dates';
import { Decimal, type DecimalText } from '#shared/core/decimal';
import type { Currency } from '#shared/core/money';

/** The most days that one query may span. */
export const LONGEST_QUERY = 93;

export interface RateTable {
  /** Such as `041/A/NBP/2026`. */
  readonly number: string;
  readonly date: CalendarDate;
  /** Złoty for one unit, even where the printed table quotes a hundred. */
  readonly rates: Readonly<Record<Currency, DecimalText>>;
}

export interface PublishedRate {
  readonly value: DecimalText;
  readonly date: CalendarDate;
  readonly table: string;
}

const reply = z.array(
  z.object({
    table: z.literal('A'),
    no: z.string().regex(/^\d{1,3}\/A\/NBP\/\d{4}$/),
    effectiveDate: z.iso.date(),
    rates: z
      .array(z.object({ code: z.string().regex(/^[A-Z]{3}$/), mid: z.number().positive() }))
      .min(1),
  }),
);

export function tablesPath(from: CalendarDate, to: CalendarDate): string {
  return `/exchangerates/tables/A/${from}/${to}/?format=json`;
}

/** Null if the reply is not a list of tables A. */
export function readTables(json: unknown): RateTable[] | null {
  const tables = reply.safeParse(json).data?.map(({ no, effectiveDate, rates }) => ({
    number: no,
    date: effectiveDate,
    // A number of so few digits reads back from JSON with exactly the digits that were sent.
    rates: Object.fromEntries(rates.map(({ code, mid }) => [code, new Decimal(mid).toFixed()])),
  }));
  return tables ?? null;
}
