/** An opening balance already holds everything before it, so nothing may be counted twice. */
import { addDays, formatDate, type CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { phrase } from '#shared/core/phrase';
import { asWarning, at, defineProblems, type Problem } from '#shared/core/result';
import type { Payment } from '#shared/domain/money/payment';
import { paymentList, type DocumentEntry } from '../documents/lists';
import { readEntries } from '../store/daybook-reading';
import type { Reader } from '../store/table';
import { readMovement } from './balances';
import { readBusyDays, standsOn } from './periods';

const problem = defineProblems({
  'opening-balance-first': () =>
    phrase(
      'Saldo początkowe poprzedza wszystkie zapisy. Podaj datę nie późniejszą niż pierwszy z nich.',
      'An opening balance comes before every entry. Give a date no later than the first of them.',
    ),
  'second-opening-balance': ({ number }: DocumentEntry) =>
    phrase(
      `Saldo początkowe zapisano już w ${number}, więc obie kwoty się zsumują. Żeby je poprawić, najpierw anuluj tamten dokument.`,
      `${number} has already recorded the opening balance, so the two will add up. To correct it, void that document first.`,
    ),
  'before-opening-balance': ({ number, date }: DocumentEntry) =>
    phrase(
      `Saldo początkowe ${number} z ${formatDate(date)} obejmuje już wcześniejsze operacje, więc ta policzy się dwa razy. Sprawdź datę albo anuluj je i wpisz saldo z wcześniejszego dnia.`,
      `The opening balance ${number} of ${formatDate(date)} already holds earlier entries, so this one would count twice. Check the date, or void it and enter an earlier day’s balance.`,
    ),
});

export async function checkOpening(
  reader: Reader,
  accountId: Id,
  date: CalendarDate,
): Promise<Problem | null> {
  const earlier = await readMovement(reader, accountId, { to: addDays(date, -1) });
  return earlier.count > 0 ? at('date', problem('opening-balance-first')) : null;
}

/** An opening balance stands on the account's first day, so a later payment reads no entries. */
export async function doubtOpening(
  reader: Reader,
  accountId: Id,
  { purpose, issueDate }: Pick<Payment, 'purpose' | 'issueDate'>,
): Promise<Problem[]> {
  const isOpening = purpose === 'opening-balance';
  const [day] = await readBusyDays(reader, paymentList, accountId);
  if (day === undefined || (issueDate >= day && !isOpening)) return [];
  const [opening] = await readEntries(reader, paymentList, {
    from: day,
    to: day,
    test: (entry) => standsOn(accountId)(entry) && entry.purpose === 'opening-balance',
  });
  const code = isOpening ? 'second-opening-balance' : 'before-opening-balance';
  return opening ? [asWarning(at('date', problem(code, opening)))] : [];
}
