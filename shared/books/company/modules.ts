import { z } from 'zod';
import { accept } from '#shared/core/result';
import { MODULES } from '#shared/domain/company/modules';
import { defineCommand } from '../command';
import { recordFacts } from '../records/records';
import { readCompany } from './company';

export const switchModule = defineCommand({
  right: 'configure',
  input: z.object({ module: z.enum(MODULES), on: z.boolean() }),
  async decide({ reader }, { module, on }) {
    const company = await readCompany(reader);
    const modules = MODULES.filter((one) => (one === module ? on : company.modules.includes(one)));
    return accept({
      facts: recordFacts('company', company, { ...company, modules }),
      outcome: { id: company.id },
    });
  },
});
