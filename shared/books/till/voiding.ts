import { z } from 'zod';
import { negate } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse } from '#shared/core/result';
import { isVoidableAtTill } from '#shared/domain/till/documents';
import { amountBy } from '#shared/domain/till/takings';
import { defineCommand } from '../command';
import { decideVoiding } from '../documents/commands';
import { findDocument } from '../documents/documents';
import * as fields from '../fields';
import { issueSlipIfPossible } from './drawer';
import { findOwnTill } from './tills';

const problem = defineProblems({
  'report-of-receipts': () =>
    phrase(
      'Anulować można tylko raport wpisany ręcznie, który nie obejmuje paragonów z programu.',
      'Only a typed report that covers none of the program’s receipts can be voided.',
    ),
});

const KINDS = ['daily-report', 'till-return', 'till-mistake'] as const;

/** A typed report, a return or a mistake that was entered wrongly. A slip takes its cash back. */
export const voidTillDocument = defineCommand({
  right: 'void',
  input: z.object({ documentId: fields.reference, reason: fields.text(256) }),
  async decide(context, { documentId, reason }) {
    const found = await findDocument(context.reader, documentId, KINDS, 'documentId');
    if (!found.ok) return found;
    const document = found.value;
    if (!isVoidableAtTill(document)) return refuse(problem('report-of-receipts'));
    const till = await findOwnTill(context, document.till.id);
    if (!till.ok) return till;
    const voiding = await decideVoiding(context, document, reason);
    if (!voiding.ok) return voiding;
    const cash = amountBy(document.tenders, 'cash');
    const slip = {
      date: document.issueDate,
      amount: document.kind === 'daily-report' ? negate(cash) : cash,
      purpose: 'cash-takings',
      title: `Anulowanie ${document.number}`,
    } as const;
    const facts = await issueSlipIfPossible(context, till.value.moneyAccountId, slip);
    return accept({ ...voiding.value, facts: [...voiding.value.facts, ...facts] });
  },
});
