/** One letter of a batch. Whatever stops it comes back as its result, and stops no other. */
import type { ExecuteOptions } from '#shared/books/batch';
import { parseDate, type CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { HOME_CURRENCY, type Currency } from '#shared/core/money';
import { attempt, type Result } from '#shared/core/result';
import { lastWorkingDayBefore } from '#shared/domain/calendar/working-days';
import type { ReminderKind } from '#shared/domain/debts/letters';
import type { Outcome } from '#shared/formats/journal/change';
import type { Link, Row } from '#shared/formats/report/model';
import type { Connection } from '../../app/books/connection';
import { host } from '../../app/host';
import { newFormId } from '../../components/form/form-id';
import { claimValues, CONFIRMATION_OPTIONS, interestScopeOf, NO_RATE } from './letter-values';
import { reminderKindOf, type LetterForm } from './letter-values';
import type { ConfirmationOptions, TypedRates } from './letter-values';

export interface PlannedLetter {
  /** Its command's id, so that trying again cannot issue it twice. */
  readonly id: Id;
  readonly name: string;
  /** To its own form, which names the counterparty and the terms of the list. */
  readonly link: Extract<Link, { to: 'letter' }>;
}

export function planLetters(rows: readonly Row[]): PlannedLetter[] {
  return rows.flatMap(({ link, cells: { counterparty: name } }) =>
    link?.to === 'letter' && typeof name === 'string' ? [{ id: newFormId(), name, link }] : [],
  );
}

export interface BatchValues extends ReturnType<typeof claimValues>, ConfirmationOptions {
  /** Empty for each debtor's own next step. */
  readonly kind: ReminderKind | '';
  readonly withInterest: boolean;
  readonly withCompensation: boolean;
}

export function batchValues(today: CalendarDate): BatchValues {
  const flags = { withInterest: false, withCompensation: false };
  return { ...claimValues(today), ...CONFIRMATION_OPTIONS, ...flags, kind: '' };
}

/** Without NBP's answer the rate stays empty, and the command says which one it lacks. */
async function findRate(
  { companyId }: Connection,
  currency: Currency,
  day: CalendarDate | null,
): Promise<typeof NO_RATE> {
  if (currency === HOME_CURRENCY || day === null) return NO_RATE;
  const published = await attempt(() => host.exchangeRate(companyId, currency, day));
  return published.ok ? published.value : NO_RATE;
}

async function issueNote(
  books: Connection,
  { link: { id: counterpartyId, parameters } }: PlannedLetter,
  values: BatchValues,
  options: ExecuteOptions,
): Promise<Result<Outcome>> {
  const { currency = HOME_CURRENCY } = parameters;
  const issueDate = parseDate(values.issueDate);
  const scope = { counterpartyId, currency, ...interestScopeOf(parameters, issueDate ?? '') };
  const claims = values.withCompensation ? await books.query('claims', scope) : null;
  const owed = claims?.ok ? claims.value.compensations : [];
  const euroRates: TypedRates = {};
  for (const { rateDay } of owed) euroRates[rateDay] ??= await findRate(books, 'EUR', rateDay);
  const exchangeRate = await findRate(
    books,
    currency,
    issueDate && lastWorkingDayBefore(issueDate),
  );
  const input = { ...values, ...scope, withCompensation: owed.length > 0, euroRates, exchangeRate };
  return books.execute('issueInterestNote', input, options);
}

export function issuePlanned(
  books: Connection,
  form: LetterForm,
  letter: PlannedLetter,
  values: BatchValues,
  accepted: readonly string[],
): Promise<Result<Outcome>> {
  const { id: counterpartyId, parameters } = letter.link;
  const options = { commandId: letter.id, accepted };
  if (form === 'interest') return issueNote(books, letter, values, options);
  if (form === 'confirmation') {
    const input = { ...values, counterpartyId, asOf: parameters['asOf'] ?? '' };
    return books.execute('issueConfirmation', input, options);
  }
  const kind = values.kind || reminderKindOf(parameters);
  const input = { ...values, counterpartyId, currency: parameters['currency'], kind };
  return books.execute('issueReminder', input, options);
}
