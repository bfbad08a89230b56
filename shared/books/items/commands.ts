import { z } from 'zod';
import { ZERO } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse, type Result } from '#shared/core/result';
import {
  GTU_NAMES,
  isValidEan,
  isValidPkwiu,
  ITEM_KINDS,
  type Item,
} from '#shared/domain/items/item';
import { PRICINGS } from '#shared/domain/vat/calculator';
import { defineCommand } from '../command';
import * as fields from '../fields';
import { findOptionalRecord } from '../records/lookup';
import { recordFacts } from '../records/records';
import { fromRecord } from '../records/untouched';
import { readRateTable } from '../vat/rates';
import { readItemsByCode } from './finder';

const problem = defineProblems({
  'invalid-ean': () =>
    phrase(
      'Kod EAN jest błędny. Powinien mieć 8, 12, 13 albo 14 cyfr, z poprawną cyfrą kontrolną.',
      'The EAN is wrong. It needs 8, 12, 13 or 14 digits, with the right check digit.',
    ),
  'invalid-pkwiu': () =>
    phrase('Wpisz symbol PKWiU, np. 62.01.11.0.', 'Type a PKWiU symbol, such as 62.01.11.0.'),
  'invalid-barcodes': () =>
    phrase(
      'Wpisz do 20 kodów, oddzielonych spacją. Kod ma do 40 liter, cyfr i kresek.',
      'Type up to 20 codes, separated by spaces. A code has up to 40 letters, digits and dashes.',
    ),
  'code-taken': (name: string) =>
    phrase(`Ten kod ma już „${name}”.`, `“${name}” already has this code.`),
});

const MOST_QUICK_KEYS = 99;

function readBarcodes(typed: string): Result<string[]> {
  const codes = [...new Set(typed.split(/[\s,;]+/))].filter((code) => code !== '');
  const isValid = codes.length <= 20 && codes.every((code) => /^[\w./-]{1,40}$/.test(code));
  return isValid ? accept(codes) : refuse(problem('invalid-barcodes'));
}

/** The marks that an invoice line copies from its item. */
export const itemMarks = {
  ean: fields.checkedText(isValidEan, problem('invalid-ean')),
  gtu: fields.checkedText(
    (code) => Object.hasOwn(GTU_NAMES, code),
    fields.fieldProblem('choice-required'),
  ),
  pkwiu: fields.checkedText(isValidPkwiu, problem('invalid-pkwiu')),
};

export const saveItem = defineCommand({
  right: 'edit-records',
  input: z.object({
    id: fields.optionalReference,
    kind: z.enum(ITEM_KINDS).default('service'),
    name: fields.text(512),
    code: fields.optionalText(25),
    unit: fields.optionalText(20),
    rate: fields.text(10),
    exemptionBasis: fields.optionalText(256),
    price: fields.optionalPrice,
    pricing: z.enum(PRICINGS).default('net'),
    ...itemMarks,
    /** Separated by spaces or commas. */
    barcodes: fields.optional(readBarcodes, []),
    printName: fields.optionalText(80),
    quickKey: fields.optionalCount(1, MOST_QUICK_KEYS),
    deposit: fields.optionalAmount.transform((amount) => amount ?? ZERO),
    archived: fields.flag,
  }),
  refresh: fromRecord('item', (record) => ({ ...record, barcodes: [...record.barcodes] })),
  async decide({ reader, newId }, input) {
    const before = await findOptionalRecord(reader, 'item', input.id);
    if (!before.ok) return before;
    if (!(await readRateTable(reader)).some(({ code }) => code === input.rate)) {
      return refuse(fields.fieldProblem('choice-required'), 'rate');
    }
    const saved: Item = { ...input, id: input.id ?? newId() };
    // A scanner must find exactly one item, so a repeated code is refused, not just doubted.
    const codes = { code: [saved.code], ean: [saved.ean], barcodes: saved.barcodes };
    for (const [field, own] of Object.entries(codes)) {
      for (const code of own.filter((one) => one !== '')) {
        const twin = (await readItemsByCode(reader, code)).find(({ id }) => id !== saved.id);
        if (twin) return refuse(problem('code-taken', twin.name), field);
      }
    }
    return accept({ facts: recordFacts('item', before.value, saved), outcome: { id: saved.id } });
  },
});
