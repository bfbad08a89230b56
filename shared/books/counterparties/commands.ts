import { z } from 'zod';
import { phrase } from '#shared/core/phrase';
import {
  accept,
  asWarning,
  at,
  defineProblems,
  refuse,
  refuseAll,
  type Problem,
} from '#shared/core/result';
import { compareText } from '#shared/core/text';
import {
  checkPostalCode,
  checkTaxId,
  COUNTERPARTY_KINDS,
  CREDIT_LIMIT_ACTIONS,
  type Counterparty,
} from '#shared/domain/counterparties/counterparty';
import { COUNTRIES, HOME_COUNTRY } from '#shared/domain/counterparties/countries';
import { PRINT_LANGUAGES } from '#shared/domain/counterparties/print-languages';
import { PAYMENT_METHODS } from '#shared/domain/money/payment-methods';
import { defineCommand } from '../command';
import * as fields from '../fields';
import { findOptionalRecord } from '../records/lookup';
import { recordFacts, recordTables } from '../records/records';
import { fromRecord } from '../records/untouched';
import { survivorOf } from './merging';
import { taxCheck } from './tax-checks';

const problem = defineProblems({
  'same-tax-id': (name: string) =>
    phrase(`Ten numer ma już kontrahent „${name}”.`, `“${name}” already has this tax number.`),
  'same-name': () =>
    phrase('Kontrahent o tej nazwie już istnieje.', 'A counterparty of this name already exists.'),
});

/** Warnings only: branches share a NIP, and people share a name. */
function doubtDuplicates(
  saved: Counterparty,
  before: Counterparty | undefined,
  others: readonly Counterparty[],
): Problem[] {
  if (saved.taxId !== '' && saved.taxId !== before?.taxId) {
    const twin = others.find((other) => other.taxId === saved.taxId);
    if (twin) return [asWarning(at('taxId', problem('same-tax-id', twin.name)))];
  }
  if (saved.name === before?.name) return [];
  const hasNamesake = others.some((other) => compareText(other.name, saved.name) === 0);
  return hasNamesake ? [asWarning(at('name', problem('same-name')))] : [];
}

export const saveCounterparty = defineCommand({
  right: 'edit-records',
  input: z.object({
    id: fields.optionalReference,
    kind: z.enum(COUNTERPARTY_KINDS).default('firm'),
    name: fields.text(512),
    taxId: fields.optionalText(50),
    street: fields.optionalText(256),
    postalCode: fields.optionalText(16),
    city: fields.optionalText(200),
    country: fields.optional(
      (code) =>
        COUNTRIES.includes(code) ? accept(code) : refuse(fields.fieldProblem('choice-required')),
      HOME_COUNTRY,
    ),
    email: fields.email,
    phone: fields.optionalText(16),
    iban: fields.optionalIban,
    virtualAccount: fields.optionalIban,
    paymentMethod: z.enum([...PAYMENT_METHODS, '']).default(''),
    paymentDays: fields.optionalCount(0, 365),
    discount: fields.discount,
    printLanguage: z.enum(PRINT_LANGUAGES).default('pl'),
    creditLimit: fields.optionalAmount,
    overCreditLimit: z.enum(CREDIT_LIMIT_ACTIONS).default('warn'),
    /** A register's answer that came while the form was open. */
    taxCheck: taxCheck.nullable().default(null),
    notes: fields.notes(2000),
    archived: fields.flag,
  }),
  refresh: fromRecord('counterparty', (record) => ({
    ...record,
    paymentMethod: record.paymentMethod ?? ('' as const),
  })),
  async decide({ reader, newId }, input) {
    const before = await findOptionalRecord(reader, 'counterparty', input.id);
    if (!before.ok) return before;
    const taxId = checkTaxId(input.kind, input.taxId, input.country);
    const postalCode = checkPostalCode(input.postalCode, input.country);
    if (!taxId.ok || !postalCode.ok) {
      return refuseAll([taxId, postalCode].flatMap((result) => (result.ok ? [] : result.problems)));
    }
    const saved: Counterparty = {
      ...input,
      id: input.id ?? newId(),
      taxId: taxId.value,
      postalCode: postalCode.value,
      paymentMethod: input.paymentMethod || null,
      taxCheck:
        [input.taxCheck, before.value?.taxCheck].find((check) => check?.taxId === taxId.value) ??
        null,
      archived:
        input.archived || (input.id !== null && (await survivorOf(reader, input.id)) !== input.id),
      mergedInto: before.value?.mergedInto ?? null,
    };
    const all = (await reader.all(recordTables.counterparty)).map((record) => record.value);
    const others = all.filter((other) => other.id !== saved.id && !other.mergedInto);
    return accept({
      facts: recordFacts('counterparty', before.value, saved),
      outcome: { id: saved.id },
      warnings: doubtDuplicates(saved, before.value, others),
    });
  },
});
