import { expect, test } from 'vitest';
import { problems } from '../../test/support/books';
import * as fields from './fields';

const FIELDS = {
  amount: fields.positiveAmount,
  signed: fields.signedAmount,
  price: fields.price,
  quantity: fields.quantity,
  discount: fields.discount,
  days: fields.optionalCount(0, 365),
  date: fields.date,
  name: fields.text(5),
  email: fields.email,
  reference: fields.reference,
};

const read = (name: keyof typeof FIELDS, typed: unknown) =>
  fields.parseInput<unknown>(FIELDS[name], typed);

test.each([
  ['amount', '1 234,5', 1234_50],
  ['amount', '1.500,00', 1500_00],
  ['amount', '9 999 999 999,99', 9_999_999_999_99],
  ['amount', '1234.500', 1234_50],
  ['signed', '-0,01', -1],
  ['price', '313,224912', '313.224912'],
  ['quantity', '1,500', '1.5'],
  ['discount', undefined, '0'],
  ['discount', '-2%', '-2'],
  ['days', '', null],
  ['days', '14', 14],
  ['date', '20-12-26', '2026-12-20'],
  ['name', ' =1+1 ', '=1+1'],
] as const)('the %s %j is taken as %j', (name, typed, value) => {
  expect(read(name, typed)).toEqual({ ok: true, value });
});

test.each([
  ['amount', '', 'required'],
  ['amount', undefined, 'required'],
  ['amount', 12, 'invalid-value'],
  ['amount', 'sto', 'invalid-number'],
  ['amount', '0', 'too-small'],
  ['amount', '10000000000', 'too-large'],
  ['amount', '1,234', 'too-precise'],
  ['amount', '1.500', 'too-precise'],
  ['amount', '25,000 zł', 'too-precise'],
  ['signed', '-1.000', 'too-precise'],
  ['price', '0,123456789', 'too-precise'],
  ['quantity', '-1', 'too-small'],
  ['discount', '101', 'too-large'],
  ['days', '1,5', 'too-precise'],
  ['date', '30.02.2026', 'invalid-date'],
  ['name', ' \t', 'required'],
  ['name', 'sześć!', 'too-long'],
  ['email', 'biuro@example', 'invalid-email'],
  ['reference', '', 'choice-required'],
] as const)('the %s %j is refused: %s', (name, typed, code) => {
  expect(problems(read(name, typed))).toEqual([code]);
});
