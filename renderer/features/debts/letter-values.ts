/** The values that the forms of letters open with, and the commands that they turn into. */
import type { CommandInput } from '#shared/books/commands';
import type { DebtProfile } from '#shared/books/debts/queries';
import { addDays, formatDate, parseDate, type CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import type { InterestKind, InterestTerms } from '#shared/domain/debts/interest-rates';
import { DAYS_TO_PAY, REMINDER_KINDS, type REPLY_SLIPS } from '#shared/domain/debts/letters';
import { LOOK_BACKS, type LookBack } from '#shared/domain/debts/look-back';
import type { Language } from '#shared/core/phrase';
import { typedDecimal } from '../../components/form/typed';

export const LETTER_FORMS = ['reminder', 'interest', 'confirmation'] as const;
export type LetterForm = (typeof LETTER_FORMS)[number];

/** What a list's row, or an address, says about the letter to write. */
export type LetterParameters = Readonly<Record<string, string | undefined>>;

export interface LetterProps {
  readonly counterpartyId: Id;
  readonly title: string;
  readonly parameters: LetterParameters;
  readonly onClose: (outcome: { id: Id; number?: string } | null) => void;
}

export const NO_RATE = { value: '', date: '', table: '' };

export function typedDate(typed: string | undefined, otherwise: CalendarDate): string {
  return formatDate(parseDate(typed ?? '') ?? otherwise);
}

export function claimValues(
  today: CalendarDate,
): Record<'issueDate' | 'dueDate' | 'bankAccountId' | 'notes', string> {
  const dueDate = formatDate(addDays(today, DAYS_TO_PAY));
  return { issueDate: formatDate(today), dueDate, bankAccountId: '', notes: '' };
}

export function termsValues(
  { kind, rate }: InterestTerms,
  language: Language,
): { interestKind: InterestKind; interestRate: string } {
  return { interestKind: kind, interestRate: rate ? typedDecimal(rate, language, 2) : '' };
}

export function reminderKindOf({ kind }: LetterParameters): (typeof REMINDER_KINDS)[number] {
  return REMINDER_KINDS.find((one) => one === kind) ?? 'payment-reminder';
}

export function interestScopeOf(
  parameters: LetterParameters,
  today: CalendarDate,
): { until: string; lookBack: LookBack; paidOnly: boolean } {
  return {
    until: typedDate(parameters['until'], today),
    lookBack: LOOK_BACKS.find((one) => one === parameters['lookBack']) ?? 'year',
    paidOnly: parameters['status'] === 'paid',
  };
}

export interface ConfirmationOptions {
  readonly replySlip: (typeof REPLY_SLIPS)[number];
  readonly withOwnNumbers: boolean;
}

export const CONFIRMATION_OPTIONS: ConfirmationOptions = {
  replySlip: 'same-page',
  withOwnNumbers: false,
};

export type TypedRates = NonNullable<CommandInput<'issueInterestNote'>['euroRates']>;

/** The one that was asked for comes first. */
export function currenciesOf(
  { currencies }: DebtProfile,
  { currency }: LetterParameters,
): string[] {
  return [...new Set([...(currency ? [currency] : []), ...currencies])];
}
