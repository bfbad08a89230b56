import { expect, test } from 'vitest';
import { createFileNamer } from './file-names';

test('numbers that would share a file get names of their own', () => {
  expect(['FV/1', 'FV_1', 'fv/1', 'FV/1 (2)', 'FV/2'].map(createFileNamer('pdf'))).toEqual([
    'FV_1.pdf',
    'FV_1 (2).pdf',
    'fv_1 (3).pdf',
    'FV_1 (2) (2).pdf',
    'FV_2.pdf',
  ]);
});

test('so do numbers that differ only past the longest name', () => {
  const names = ['1', '2'].map((end) => 'x'.repeat(300) + end).map(createFileNamer('pdf'));
  expect(new Set(names).size).toBe(2);
});
