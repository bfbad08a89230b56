import { z } from 'zod';
import { accept, refuse } from '#shared/core/result';
import { dateProblem } from '#shared/domain/documents/dates';
import { SERIES_KIND_DETAILS, type Series } from '#shared/domain/numbering/series';
import {
  DISPUTE_STAGES,
  SELF_BILLING_ROLES,
  type SelfBillingAgreement,
} from '#shared/domain/self-billing/agreement';
import { defineCommand, type CommandContext } from '../command';
import { readOwnMark } from '../desks/holding';
import * as fields from '../fields';
import { findOptionalRecord, findRecord } from '../records/lookup';
import { readRecords, recordFacts } from '../records/records';
import { fromRecord } from '../records/untouched';
import { readAgreements } from './queries';

/** `SF/S1/{N}/{RRRR}` for the first seller, `SF/S2/…` for the next. It can be edited until used. */
async function newSellerSeries({ reader, deviceId, newId }: CommandContext): Promise<Series> {
  const masks = new Set((await readRecords(reader, 'series')).map(({ mask }) => mask));
  const mark = await readOwnMark(reader, deviceId);
  const maskOf = (seller: number): string =>
    `${SERIES_KIND_DETAILS['self-billing'].symbol}${mark === null ? '' : `/${mark}`}/S${seller}/{N}/{RRRR}`;
  let seller = 1;
  while (masks.has(maskOf(seller))) seller++;
  return {
    id: newId(),
    kind: 'self-billing',
    mask: maskOf(seller),
    reset: 'yearly',
    deviceId,
    start: null,
    preferred: false,
    archived: false,
  };
}

export const saveSelfBillingAgreement = defineCommand({
  right: 'configure',
  input: z.object({
    id: fields.optionalReference,
    counterpartyId: fields.reference,
    role: z.enum(SELF_BILLING_ROLES),
    validFrom: fields.date,
    validTo: fields.optionalDate,
    reportedBy: z.enum(SELF_BILLING_ROLES).default('buyer'),
    disputesOn: z.enum(DISPUTE_STAGES).default('invoice'),
    needsAcceptance: fields.flag,
  }),
  refresh: fromRecord('selfBillingAgreement', (record) => record),
  async decide(context, input) {
    const { reader } = context;
    const before = await findOptionalRecord(reader, 'selfBillingAgreement', input.id);
    if (!before.ok) return before;
    // Who the agreement is with, and who issues, stay as they were: a series may depend on both.
    const { counterpartyId, role } = before.value ?? input;
    const counterparty = await findRecord(reader, 'counterparty', counterpartyId, 'counterpartyId');
    if (!counterparty.ok) return counterparty;
    if (input.validTo !== null && input.validTo < input.validFrom)
      return refuse(dateProblem('ends-before-start'), 'validTo');

    // A renewed agreement carries on the same seller's numbering.
    const earlier = (await readAgreements(reader)).findLast(
      (one) => one.counterpartyId === counterpartyId && one.role === role,
    );
    const series =
      role === 'buyer' && !earlier && !before.value ? await newSellerSeries(context) : null;
    const seriesId = series?.id ?? (before.value ?? earlier)?.seriesId ?? null;
    const agreement: SelfBillingAgreement = {
      ...input,
      id: input.id ?? context.newId(),
      counterpartyId,
      role,
      seriesId,
    };
    return accept({
      facts: [
        ...(series ? recordFacts('series', undefined, series) : []),
        ...recordFacts('selfBillingAgreement', before.value, agreement),
      ],
      outcome: { id: agreement.id },
    });
  },
});
