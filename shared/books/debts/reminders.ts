import { z } from 'zod';
import { refuse } from '#shared/core/result';
import { NO_EFFECTS } from '#shared/domain/debts/booking';
import { REMINDER_KINDS } from '#shared/domain/debts/letters';
import { defineCommand } from '../command';
import * as fields from '../fields';
import { claimFields, claimTerms, findAddressee, issueLetter } from './addressee';
import { readClaims } from './claims';
import { debtProblem } from './problems';
import { termsFields } from './rates';

/** A reminder or a demand for what is overdue on the day of issue. */
export const issueReminder = defineCommand({
  right: 'pay',
  input: z.object({
    ...claimFields,
    ...termsFields,
    kind: z.enum(REMINDER_KINDS).default('payment-reminder'),
    withInterest: fields.flag,
  }),
  async decide(context, input) {
    const { reader } = context;
    const { kind, currency, issueDate: until } = input;
    const addressee = await findAddressee(reader, input.counterpartyId);
    if (!addressee.ok) return addressee;
    const interestKind = input.withInterest ? input.interestKind : '';
    const claims = await readClaims(reader, addressee.value, { ...input, interestKind, until });
    if (!claims.ok) return claims;
    const { overdue: lines, interest, doubts, interestDoubts } = claims.value;
    if (lines.length === 0) return refuse(debtProblem('nothing-overdue'));
    const terms = await claimTerms(reader, input);
    if (!terms.ok) return terms;

    const hasInterest = input.withInterest && interest.charges.length > 0;
    const warnings = [...doubts, ...(hasInterest ? interestDoubts : [])];
    const sending = { series: 'reminder', addressee: addressee.value, input, warnings } as const;
    return issueLetter(context, sending, (head) => ({
      ...head,
      ...terms.value,
      kind,
      currency,
      lines,
      interest: hasInterest ? interest : null,
      effects: NO_EFFECTS,
    }));
  },
});
