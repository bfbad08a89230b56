import { z } from 'zod';
import { formatDate } from '#shared/core/dates';
import type { DecimalText } from '#shared/core/decimal';
import { accept, refuse, type Result } from '#shared/core/result';
import type { Counterparty } from '#shared/domain/counterparties/counterparty';
import {
  FIRST_INTEREST_DAY,
  INTEREST_KINDS,
  isCommercial,
  isConsumer,
  rateTableWith,
  usualTerms,
  type InterestKind,
  type InterestTerms,
  type RateTable,
} from '#shared/domain/debts/interest-rates';
import { defineCommand } from '../command';
import * as fields from '../fields';
import { findOptionalRecord } from '../records/lookup';
import { readRecord, readRecords, recordFacts } from '../records/records';
import { fromRecord } from '../records/untouched';
import type { Reader } from '../store/table';
import { findAddressee } from './addressee';
import { debtProblem } from './problems';

export async function readInterestRates(reader: Reader): Promise<RateTable> {
  return rateTableWith(await readRecords(reader, 'referenceRate'));
}

/** What was agreed with the counterparty, or else what the law gives against one of its kind. */
export async function readUsualTerms(reader: Reader, party: Counterparty): Promise<InterestTerms> {
  const agreed = (await readRecord(reader, 'agreedInterest', party.id))?.terms;
  const applies = agreed && !(isConsumer(party.kind) && isCommercial(agreed.kind));
  return applies ? agreed : usualTerms(party.kind);
}

/** With no kind given, the counterparty's usual terms apply. */
export const termsFields = {
  interestKind: z.enum([...INTEREST_KINDS, '']).default(''),
  interestRate: fields.optionalPercentage,
};

export interface TermsInput {
  readonly interestKind: InterestKind | '';
  readonly interestRate: DecimalText | null;
}

export async function chooseTerms(
  reader: Reader,
  party: Counterparty,
  { interestKind: kind, interestRate: rate }: TermsInput,
): Promise<Result<InterestTerms>> {
  if (kind === '') return accept(await readUsualTerms(reader, party));
  if (isCommercial(kind) && isConsumer(party.kind))
    return refuse(debtProblem('not-commercial'), 'interestKind');
  if (kind !== 'contractual') return accept({ kind, rate: null });
  return rate === null
    ? refuse(fields.fieldProblem('required'), 'interestRate')
    : accept({ kind, rate });
}

export const saveAgreedInterest = defineCommand({
  right: 'pay',
  input: z.object({ counterpartyId: fields.reference, ...termsFields }),
  async decide({ reader }, input) {
    const found = await findAddressee(reader, input.counterpartyId);
    if (!found.ok) return found;
    const { id } = found.value.counterparty;
    const terms = await chooseTerms(reader, found.value.counterparty, input);
    if (!terms.ok) return terms;
    const before = await readRecord(reader, 'agreedInterest', id);
    const facts = recordFacts('agreedInterest', before, { id, terms: terms.value });
    return accept({ facts, outcome: { id } });
  },
});

/** Adds a decision on NBP's reference rate that came after this version was made. */
export const saveReferenceRate = defineCommand({
  right: 'configure',
  input: z.object({
    id: fields.optionalReference,
    validFrom: fields.date,
    rate: fields.percentage,
    source: fields.text(200),
    withdrawn: fields.flag,
  }),
  refresh: fromRecord('referenceRate', (record) => record),
  async decide({ reader, newId, today }, input) {
    const before = await findOptionalRecord(reader, 'referenceRate', input.id);
    if (!before.ok) return before;
    if (input.validFrom < FIRST_INTEREST_DAY)
      return refuse(debtProblem('before-rates', formatDate(FIRST_INTEREST_DAY)), 'validFrom');
    const rate = { ...input, id: input.id ?? newId(), checkedOn: before.value?.checkedOn ?? today };
    const facts = recordFacts('referenceRate', before.value, rate);
    return accept({ facts, outcome: { id: rate.id } });
  },
});
