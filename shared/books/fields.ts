/**
 * The fields that commands are made of. They take text as people type it, so a form hands over
 * its values untouched and gets each problem back with the path of its field.
 */
import { z } from 'zod';
import { parseDate, type CalendarDate } from '#shared/core/dates';
import {
  looksLikeThousands,
  parseDecimal,
  type Decimal,
  type DecimalText,
} from '#shared/core/decimal';
import { ID_PATTERN, type Id } from '#shared/core/ids';
import { MAXIMUM_AMOUNT, roundToAmount, toDecimal, type Amount } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse, refuseAll } from '#shared/core/result';
import type { Problem, Result } from '#shared/core/result';
import { cleanText } from '#shared/core/text';
import { parseIban } from '#shared/domain/counterparties/identifiers';

export const fieldProblem = defineProblems({
  required: () => phrase('Wypełnij to pole.', 'Fill in this field.'),
  'choice-required': () => phrase('Wybierz z listy.', 'Pick one from the list.'),
  'invalid-value': () => phrase('Ta wartość nie jest dozwolona.', 'This value is not allowed.'),
  'too-long': (most: number) =>
    phrase(`Skróć tekst do ${most} znaków.`, `Shorten this to ${most} characters.`),
  'too-many': (most: number) =>
    phrase(`Dozwolonych jest najwyżej ${most} pozycji.`, `At most ${most} entries are allowed.`),
  'invalid-date': () => phrase('Wpisz datę, np. 20.12.2026.', 'Type a date, such as 20.12.2026.'),
  'invalid-number': () => phrase('Wpisz liczbę, np. 1 234,50.', 'Type a number, such as 1234.50.'),
  'too-precise': (places: number) =>
    places === 0
      ? phrase('Wpisz liczbę całkowitą.', 'Type a whole number.')
      : phrase(
          `Wpisz najwyżej ${places} miejsc(a) po przecinku.`,
          `Use at most ${places} decimal places.`,
        ),
  'too-small': (least: string) =>
    phrase(`Wpisz co najmniej ${least.replace('.', ',')}.`, `Type at least ${least}.`),
  'too-large': (most: string) =>
    phrase(`Wpisz najwyżej ${most.replace('.', ',')}.`, `Type at most ${most}.`),
  'invalid-email': () =>
    phrase(
      'Wpisz adres e-mail, np. biuro@example.com.',
      'Type an e-mail address, such as office@example.com.',
    ),
  'invalid-iban': () =>
    phrase(
      'Numer rachunku jest błędny. Sprawdź wszystkie 26 cyfr albo cały IBAN.',
      'The account number is wrong. Check all 26 digits, or the whole IBAN.',
    ),
});

/** A field that must be given, and one that may be left out, which is the same as empty. */
export type Field<Value> = z.ZodType<Value, string>;
export type OptionalField<Value> = z.ZodPrefault<Field<Value>>;

/** Bounds what any parser is ever handed. */
const LONGEST_INPUT = 20_000;

export function field<Value>(
  read: (typed: string) => Result<Value>,
  multiline = false,
): Field<Value> {
  return z.string().transform((typed, context) => {
    const result =
      typed.length > LONGEST_INPUT
        ? refuse(fieldProblem('too-long', LONGEST_INPUT))
        : read(cleanText(typed, multiline));
    if (result.ok) return result.value;
    for (const problem of result.problems)
      context.addIssue({ code: 'custom', params: { problem } });
    return z.NEVER;
  });
}

function required<Value>(read: (typed: string) => Result<Value>): Field<Value> {
  return field((typed) => (typed === '' ? refuse(fieldProblem('required')) : read(typed)));
}

export function optional<Value, Empty>(
  read: (typed: string) => Result<Value>,
  empty: Empty,
  multiline = false,
): OptionalField<Value | Empty> {
  const either = (typed: string): Result<Value | Empty> =>
    typed === '' ? accept(empty) : read(typed);
  return field(either, multiline).prefault('');
}

function readText(most: number): (typed: string) => Result<string> {
  return (typed) => (typed.length > most ? refuse(fieldProblem('too-long', most)) : accept(typed));
}

export const text = (most: number): Field<string> => required(readText(most));
export const optionalText = (most: number): OptionalField<string> => optional(readText(most), '');
export const notes = (most: number): OptionalField<string> => optional(readText(most), '', true);

/** Text that is kept as typed if it passes a test. */
export function checkedText(
  test: (typed: string) => boolean,
  problem: Problem,
): OptionalField<string> {
  return optional((typed) => (test(typed) ? accept(typed) : refuse(problem)), '');
}

function readDate(typed: string): Result<CalendarDate> {
  const parsed = parseDate(typed);
  return parsed ? accept(parsed) : refuse(fieldProblem('invalid-date'));
}

export const date = required(readDate);
export const optionalDate = optional(readDate, null);

interface Bounds {
  readonly least: string;
  readonly most: string;
  readonly places: number;
}

function readNumber<Value>(
  { least, most, places }: Bounds,
  convert: (value: Decimal) => Value,
): (typed: string) => Result<Value> {
  return (typed) => {
    const value = parseDecimal(typed);
    if (!value) return refuse(fieldProblem('invalid-number'));
    if (value.decimalPlaces() > places || (places < 3 && looksLikeThousands(typed))) {
      return refuse(fieldProblem('too-precise', places));
    }
    if (value.lessThan(least)) return refuse(fieldProblem('too-small', least));
    if (value.greaterThan(most)) return refuse(fieldProblem('too-large', most));
    return accept(convert(value));
  };
}

const asText = (value: Decimal): DecimalText => value.toFixed();
const MOST_MONEY = toDecimal(MAXIMUM_AMOUNT).toFixed();

// The places are those of the FA(3) e-invoice: six for a quantity and eight for a price.
const readQuantity = (least: string): ((typed: string) => Result<DecimalText>) =>
  readNumber({ least, most: '1000000000', places: 6 }, asText);
const readPrice = readNumber({ least: '0', most: MOST_MONEY, places: 8 }, asText);
const readPositiveAmount = readNumber(
  { least: '0.01', most: MOST_MONEY, places: 2 },
  roundToAmount,
);
const readSignedAmount = readNumber(
  { least: `-${MOST_MONEY}`, most: MOST_MONEY, places: 2 },
  roundToAmount,
);

export const quantity = required(readQuantity('0'));
export const signedQuantity = required(readQuantity('-1000000000'));
export const price = required(readPrice);
export const optionalPrice = optional(readPrice, '0');
export const discount = optional(
  readNumber({ least: '-100', most: '100', places: 4 }, asText),
  '0',
);
const readPercentage = readNumber({ least: '0', most: '100', places: 2 }, asText);
export const percentage = required(readPercentage);
export const optionalPercentage = optional(readPercentage, null);
export const optionalCost = optional(readPrice, undefined);
export const optionalExchangeRate = optional(
  readNumber({ least: '0.00000001', most: '1000', places: 8 }, asText),
  null,
);
export const positiveAmount: Field<Amount> = required(readPositiveAmount);
export const optionalPositiveAmount = optional(readPositiveAmount, undefined);
export const optionalAmount = optional(
  readNumber({ least: '0', most: MOST_MONEY, places: 2 }, roundToAmount),
  null,
);
export const signedAmount: Field<Amount> = required(readSignedAmount);
export const optionalSignedAmount = optional(readSignedAmount, null);

export const unitRate = required(readNumber({ least: '0', most: '100', places: 4 }, asText));

export function optionalCount(least: number, most: number): OptionalField<number | null> {
  const bounds = { least: String(least), most: String(most), places: 0 };
  return optional(
    readNumber(bounds, (value) => value.toNumber()),
    null,
  );
}

function readReference(typed: string): Result<Id> {
  return ID_PATTERN.test(typed) ? accept(typed) : refuse(fieldProblem('choice-required'));
}

export const reference = field(readReference);
export const optionalReference = optional(readReference, null);
export const flag = z.boolean().default(false);

export const email = checkedText(
  (typed) => typed.length <= 255 && /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(typed),
  fieldProblem('invalid-email'),
);

function readIban(typed: string): Result<string> {
  const parsed = parseIban(typed);
  return parsed ? accept(parsed) : refuse(fieldProblem('invalid-iban'));
}

export const iban = required(readIban);
export const optionalIban = optional(readIban, '');

function problemOf(issue: z.core.$ZodIssue): Problem {
  if (issue.code === 'custom' && issue.params) return issue.params['problem'] as Problem;
  if (issue.code === 'too_big') return fieldProblem('too-many', Number(issue.maximum));
  if (issue.code === 'invalid_value') return fieldProblem('choice-required');
  const isMissing = issue.code === 'invalid_type' && issue.input === undefined;
  return fieldProblem(isMissing ? 'required' : 'invalid-value');
}

export function parseInput<Value>(schema: z.ZodType<Value>, input: unknown): Result<Value> {
  const parsed = schema.safeParse(input, { reportInput: true });
  if (parsed.success) return accept(parsed.data);
  return refuseAll(
    parsed.error.issues.map((issue) => ({ ...problemOf(issue), field: issue.path.join('.') })),
  );
}
