/** Random interest notes, reminders and balance confirmations, for the simulation. */
import { REMINDER_KINDS } from '#shared/domain/debts/letters';
import { TODAY } from './books';
import type { Move, Stage } from './simulation';

const letterTo = ({ firm }: Stage) => ({ counterpartyId: firm.customerId, issueDate: TODAY });

export const LETTER_MOVES = {
  chargeInterest: (stage, { flag }) => [
    'issueInterestNote',
    { ...letterTo(stage), interestKind: 'contractual', interestRate: '12', paidOnly: flag },
  ],
  writeLetter: (stage, { other }) => {
    const kind = REMINDER_KINDS[other % 4];
    return kind
      ? ['issueReminder', { ...letterTo(stage), kind }]
      : ['issueConfirmation', { ...letterTo(stage), asOf: TODAY }];
  },
} satisfies Record<string, Move>;
