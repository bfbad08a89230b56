/** A printer refuses with a number. Each protocol sorts its numbers into these causes. */
import { phrase, type Phrase } from '#shared/core/phrase';
import { PrinterRefusal } from './problems';

const ADVICE = {
  'name-locked': phrase(
    'Drukarka zablokowała tę nazwę, bo jej stawkę VAT kiedyś obniżono, a teraz miałaby wzrosnąć. Sprawdź stawkę albo zmień nazwę fiskalną towaru.',
    'The printer has locked this name, because its VAT rate was once lowered and would now rise. Check the rate, or change the item’s fiscal name.',
  ),
  'name-refused': phrase(
    'Drukarka nie przyjmuje tej nazwy. Skróć nazwę fiskalną towaru i sprawdź stronę kodową w ustawieniach.',
    'The printer does not take this name. Shorten the item’s fiscal name, and check the code page in the settings.',
  ),
  'rate-inactive': phrase(
    'Ta stawka VAT nie jest aktywna w drukarce. Popraw stawkę towaru albo zaprogramuj ją w drukarce.',
    'This VAT rate is not active in the printer. Correct the item’s rate, or have it set in the printer.',
  ),
  'line-refused': phrase(
    'Drukarka nie przyjmuje ceny, ilości lub rabatu. Popraw je albo usuń pozycję.',
    'The printer does not take the price, quantity or discount. Correct them, or remove the line.',
  ),
  'total-refused': phrase(
    'Suma paragonu nie zgadza się z wyliczoną przez drukarkę. Wydrukuj ponownie; jeśli błąd wróci, sprawdź kabel.',
    'The receipt’s total differs from the printer’s own. Print again; if the error returns, check the cable.',
  ),
  'payment-refused': phrase(
    'Drukarka nie przyjmuje tej płatności. Sprawdź kwoty albo wybierz inną formę płatności.',
    'The printer does not take this payment. Check the amounts, or choose another way to pay.',
  ),
  'cash-refused': phrase(
    'Kwota nie mieści się w stanie kasy, który liczy drukarka. Sprawdź kwotę albo zapisz najpierw wpłatę.',
    'The amount does not fit the cash that the printer has counted. Check the amount, or record cash paid in first.',
  ),
  'daily-report-due': phrase(
    'Drukarka wymaga raportu dobowego. Wydrukuj go i spróbuj ponownie.',
    'The printer needs a daily report. Print one, and try again.',
  ),
  'daily-report-empty': phrase(
    'Od ostatniego raportu dobowego nie było sprzedaży. Następny nie jest potrzebny.',
    'Nothing was sold since the last daily report. No other is needed.',
  ),
  'clock-differs': phrase(
    'Data w drukarce różni się od daty w komputerze albo nie jest ustawiona. Popraw zegar.',
    'The printer’s date differs from the computer’s, or is not set. Correct the clock.',
  ),
  'receipt-out-of-step': phrase(
    'Drukarka przerwała paragon albo używa jej inny program. Spróbuj ponownie.',
    'The printer broke off the receipt, or another program is using it. Try again.',
  ),
  'printer-not-prepared': phrase(
    'Drukarka nie jest gotowa do sprzedaży: brak nagłówka, stawek VAT lub fiskalizacji. Wezwij serwis.',
    'The printer is not ready for selling: it lacks a header, VAT rates or fiscalisation. Call the service.',
  ),
  'printer-memory-full': phrase(
    'Pamięć drukarki jest pełna albo tylko do odczytu. Wezwij serwis i sprzedawaj na kasie rezerwowej.',
    'The printer’s memory is full or read-only. Call the service, and sell on a spare cash register.',
  ),
  'command-refused': phrase(
    'Drukarka nie zna tego polecenia lub jego danych. Sprawdź w ustawieniach protokół, a przy raporcie jego okres.',
    'The printer does not know this command or its data. Check the protocol in the settings, and for a report its period.',
  ),
  'printer-refused': phrase(
    'Drukarka odmówiła. Znajdź numer błędu w jej instrukcji albo podaj go serwisowi.',
    'The printer refused. Look the error’s number up in its manual, or give it to the service.',
  ),
} as const satisfies Record<string, Phrase>;

export type Causes = readonly (readonly [cause: keyof typeof ADVICE, codes: readonly number[]])[];

export interface LineOnPaper {
  /** From 1. */
  readonly number: number;
  readonly name: string;
}

export function printerRefusal(causes: Causes, code: number, line?: LineOnPaper): PrinterRefusal {
  const [cause] = causes.find(([, codes]) => codes.includes(code)) ?? ['printer-refused'];
  const { pl, en } = ADVICE[cause];
  const where = line
    ? phrase(`Pozycja ${line.number} („${line.name}”). `, `Line ${line.number} (“${line.name}”). `)
    : phrase('', '');
  return new PrinterRefusal({
    code: cause,
    message: phrase(
      `${where.pl}${pl} (Błąd drukarki ${code}.)`,
      `${where.en}${en} (Printer error ${code}.)`,
    ),
    ...(line && { field: `lines.${line.number - 1}` }),
  });
}
