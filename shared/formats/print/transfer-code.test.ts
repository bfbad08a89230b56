import { expect, test } from 'vitest';
import { hundredths } from '#shared/core/money';
import { transferCode, type Transfer } from './transfer-code';

const TRANSFER: Transfer = {
  nip: '1111111111',
  iban: 'PL73111111111111111111111111',
  amount: hundredths(12_30),
  payee: 'Żółw',
  title: 'FV/1/2026',
};

test('a transfer has nine fields and six digits of grosze', () => {
  expect(transferCode(TRANSFER)).toBe(
    '1111111111|PL|73111111111111111111111111|001230|Żółw|FV/1/2026|||',
  );
});

test.each([
  [{ amount: hundredths(10_000_00) }, 3, '1000000'],
  [{ payee: 'A|B "Müller"\n' }, 4, 'A B Muller'],
  [{ payee: 'ż'.repeat(21) }, 4, 'ż'.repeat(20)],
  [{ title: `|${'1'.repeat(40)}` }, 5, '1'.repeat(32)],
])('%j keeps to its field', (change, position, expected) => {
  const fields = transferCode({ ...TRANSFER, ...change })!.split('|');
  expect(fields).toHaveLength(9);
  expect(fields[position]).toBe(expected);
});

test.each([
  { amount: hundredths(0) },
  { amount: hundredths(-1) },
  { amount: hundredths(100_000_000_00) },
  { iban: 'DE89370400440532013000' },
  { payee: '|' },
])('%j has no code', (change) => {
  expect(transferCode({ ...TRANSFER, ...change })).toBeNull();
});
