import { z } from 'zod';
import { parseDate } from '#shared/core/dates';
import { MAXIMUM_AMOUNT, type Amount } from '#shared/core/money';
import { PAYMENT_PURPOSES } from '#shared/domain/money/payment';
import type { BankStatement } from '#shared/domain/statements/statement';
import { COLUMN_ROLES } from '#shared/formats/bank-csv/mapping';
import { exchangeRate } from '../currencies/fields';
import * as fields from '../fields';

export const MOST_LINES = 20_000;
const MOST_BILLS = 2000;

export const choiceFields = z.object({
  purpose: z.enum(PAYMENT_PURPOSES),
  counterpartyId: fields.optionalReference,
  otherAccount: fields.optionalText(40),
  billIds: z.array(fields.text(80)).max(MOST_BILLS).default([]),
  /** Learns a rule from it. */
  remember: fields.flag,
});

export const explanationFields = choiceFields.extend({
  paymentId: fields.reference,
  /** Left out, it is all that still waits. */
  amount: fields.optionalPositiveAmount,
});

/** What the user adds to a file. */
export const answerFields = z.object({
  /** By a section's key: an account's id, or `new`. */
  accounts: z.record(z.string(), fields.reference).default({}),
  /** By a currency and a day, `EUR 2026-03-02`, or by the currency alone for every other day. */
  rates: z.record(z.string(), exchangeRate).default({}),
  /** By a row's key: how to book it, or the typed payment that it is. */
  choices: z
    .record(z.string(), z.union([z.object({ paymentId: fields.reference }), choiceFields]))
    .default({}),
});

const isAmount = (value: unknown): value is Amount =>
  Number.isInteger(value) && Math.abs(Number(value)) <= MAXIMUM_AMOUNT;
const isDate = (value: unknown): boolean => typeof value === 'string' && parseDate(value) === value;

/** The readers have done the checking. A schema for each field would take as long as matching does. */
function isSound({ currency, opening, closing, transactions }: BankStatement): boolean {
  return (
    /^[A-Z]{3}$/.test(currency) &&
    [opening, closing].every((balance) => balance === null || isAmount(balance)) &&
    transactions.every(({ amount }) => isAmount(amount)) &&
    [...new Set(transactions.map(({ date }) => date))].every(isDate)
  );
}

export const fileFields = z.object({
  name: fields.text(300),
  hash: z.string().regex(/^([0-9a-f]{64})?$/),
  format: fields.text(60),
  statements: z.array(z.custom<BankStatement>().refine(isSound)).readonly(),
});

export const mappingFields = z.object({
  signature: z.string().min(1).max(5000),
  columns: z.partialRecord(z.enum(COLUMN_ROLES), z.int().min(0).max(1000).optional()),
  dateOrder: z.enum(['day-first', 'month-first']).optional(),
  currency: z.string().length(3).optional(),
});

export type ChoiceInput = z.input<typeof choiceFields>;
export type AnswersInput = z.input<typeof answerFields>;
export type Answers = z.output<typeof answerFields>;
export type ReadFile = z.output<typeof fileFields>;
