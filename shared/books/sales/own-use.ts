import { z } from 'zod';
import { HOME_CURRENCY } from '#shared/core/money';
import { accept, refuse, refuseAll } from '#shared/core/result';
import { issuerOf } from '#shared/domain/company/company';
import type { Unissued } from '#shared/domain/documents/base';
import { doubtDate } from '#shared/domain/documents/dates';
import { checkLines, MAXIMUM_LINES } from '#shared/domain/documents/lines';
import { effectsOfOwnUse, OWN_USE_PURPOSES, type OwnUse } from '#shared/domain/sales/own-use';
import { saleProblem } from '#shared/domain/sales/problems';
import { lineValue, totalsByRate } from '#shared/domain/vat/calculator';
import { defineCommand } from '../command';
import { readCompany } from '../company/company';
import { documentFact } from '../documents/documents';
import { lineFields } from '../documents/line-fields';
import * as fields from '../fields';
import { takeNumber } from '../numbering/counters';
import { readRatesInForce } from '../vat/rates';

/** Prices are what the firm paid, net. */
export const recordOwnUse = defineCommand({
  right: 'sell',
  input: z.object({
    purpose: z.enum(OWN_USE_PURPOSES),
    seriesId: fields.optionalReference,
    issueDate: fields.date,
    saleDate: fields.optionalDate,
    description: fields.optionalText(256),
    lines: z.array(lineFields).max(MAXIMUM_LINES),
  }),
  async decide(context, { seriesId, ...input }) {
    const company = await readCompany(context.reader);
    if (company.vatStatus !== 'active') return refuse(saleProblem('exempt-firm-procedure'));
    const saleDate = input.saleDate ?? input.issueDate;
    const wrongLines = checkLines(
      input.lines,
      await readRatesInForce(context.reader, saleDate),
      null,
    );
    if (wrongLines.length > 0) return refuseAll(wrongLines);
    const empty = input.lines.findIndex(({ quantity }) => quantity === '0');
    if (empty >= 0) return refuse(saleProblem('zero-quantity'), `lines.${empty}.quantity`);
    const numbered = await takeNumber(context, 'own-use', input.issueDate, seriesId);
    if (!numbered.ok) return numbered;

    const lines = input.lines.map((line) => ({ ...line, value: lineValue(line) }));
    const content: Unissued<OwnUse> = {
      ...input,
      kind: 'own-use',
      currency: HOME_CURRENCY,
      issuer: issuerOf(company),
      party: null,
      saleDate,
      lines,
      totals: totalsByRate(lines, { pricing: 'net', vatMethod: 'total' }),
    };
    const { identity, warnings } = numbered.value;
    return accept({
      facts: [documentFact({ ...identity, ...content, effects: effectsOfOwnUse(content) })],
      outcome: { id: identity.id, number: identity.number },
      warnings: [...doubtDate('saleDate', saleDate, company.startDate, context.today), ...warnings],
    });
  },
});
