import { z } from 'zod';
import { accept } from '#shared/core/result';
import { USUAL_RULES, type SettlementRules } from '#shared/domain/settlements/rules';
import { defineCommand } from '../command';
import * as fields from '../fields';
import type { QueryContext } from '../query';
import { readRecord, recordFacts } from '../records/records';
import { withCurrent } from '../records/untouched';
import type { Reader } from '../store/table';

export async function readRules(reader: Reader): Promise<SettlementRules> {
  return { ...USUAL_RULES, ...(await readRecord(reader, 'settlementRules', USUAL_RULES.id)) };
}

export function settlementRules({ store }: QueryContext): Promise<SettlementRules> {
  return readRules(store);
}

export const saveSettlementRules = defineCommand({
  right: 'configure',
  input: z.object({ keepsSmallExcess: fields.flag, writeOffLimit: fields.positiveAmount }),
  refresh: async (reader, input, untouched) =>
    withCurrent(input, await readRules(reader), untouched),
  async decide({ reader }, chosen) {
    const before = await readRules(reader);
    const facts = recordFacts('settlementRules', before, { ...before, ...chosen });
    return accept({ facts, outcome: { id: before.id } });
  },
});
