import { z } from 'zod';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse } from '#shared/core/result';
import { CHANNELS, MATERIALS } from '#shared/domain/container-returns/return';
import { defineCommand } from '../command';
import * as fields from '../fields';
import { findOptionalRecord } from '../records/lookup';
import { readRecords, recordFacts } from '../records/records';
import { fromRecord } from '../records/untouched';

const problem = defineProblems({
  'container-rate-exists': () =>
    phrase(
      'Taka stawka już zaczyna się tego dnia. Zmień tamtą albo wybierz inny dzień.',
      'Such a rate already begins on this day. Edit that one, or choose another day.',
    ),
});

export const saveContainerRate = defineCommand({
  right: 'configure',
  input: z.object({
    id: fields.optionalReference,
    counterpartyId: fields.optionalReference,
    material: z.enum(MATERIALS),
    channel: z.enum(CHANNELS),
    validFrom: fields.date,
    deposit: fields.unitRate,
    fee: fields.unitRate,
    archived: fields.flag,
  }),
  refresh: fromRecord('containerRate', (record) => record),
  async decide({ reader, newId }, input) {
    const { counterpartyId } = input;
    const before = await findOptionalRecord(reader, 'containerRate', input.id);
    if (!before.ok) return before;
    const party = await findOptionalRecord(
      reader,
      'counterparty',
      counterpartyId,
      'counterpartyId',
    );
    if (!party.ok) return party;
    const isTaken = (await readRecords(reader, 'containerRate')).some(
      (other) =>
        other.id !== input.id &&
        !other.archived &&
        (['counterpartyId', 'material', 'channel', 'validFrom'] as const).every(
          (field) => other[field] === input[field],
        ),
    );
    if (isTaken && !input.archived) return refuse(problem('container-rate-exists'), 'validFrom');
    const rate = { ...input, id: input.id ?? newId() };
    return accept({
      facts: recordFacts('containerRate', before.value, rate),
      outcome: { id: rate.id },
    });
  },
});
