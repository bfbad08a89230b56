import type { ExecuteOptions } from '#shared/books/batch';
import { phrase } from '#shared/core/phrase';
import { defineProblems, refuse, type Result } from '#shared/core/result';
import { exchangeProblem } from '#shared/domain/currencies/exchange';
import type { Outcome } from '#shared/formats/journal/change';
import type { Connection } from '../../app/books/connection';
import { withoutBlankLines } from '../../components/form/blank-lines';
import { isBlankPart, isLeftOut, type PurchaseValues } from './purchase-values';

const problem = defineProblems({
  'employee-missing': () =>
    phrase('Wybierz pracownika z listy.', 'Pick the employee from the list.'),
  'nothing-corrected': () =>
    phrase(
      'Wpisz, o ile zmienia się ilość w co najmniej jednej pozycji.',
      'Type by how much the quantity changes on at least one line.',
    ),
});

/** Left out, it would be the VAT rate, which is right only if both belong to the same day. */
function lacksIncomeTaxRate({
  vatExchangeRate: vat,
  incomeTaxExchangeRate: own,
}: PurchaseValues): boolean {
  return vat.value.trim() !== '' && own.value.trim() === '' && own.date !== vat.date;
}

async function sendAmounts(
  books: Connection,
  values: PurchaseValues,
  options: ExecuteOptions,
): Promise<Result<Outcome>> {
  const { lines, parts, ...header } = values;
  if (values.byEmployee && values.employeeId === '')
    return refuse(problem('employee-missing'), 'employeeId');
  if (lacksIncomeTaxRate(values))
    return refuse(
      exchangeProblem('exchange-rate-missing', values.currency),
      'incomeTaxExchangeRate.value',
    );
  if (values.entry === 'parts') {
    return withoutBlankLines('parts', parts, isBlankPart, (sent) =>
      books.execute('recordPurchase', { ...header, parts: sent }, options),
    );
  }
  if (values.correctedId !== '' && lines.every((line) => isLeftOut(line, values)))
    return refuse(problem('nothing-corrected'), 'lines.0.quantity');
  return withoutBlankLines(
    'lines',
    lines,
    (line) => isLeftOut(line, values),
    (sent) => books.execute('recordPurchase', { ...header, lines: sent }, options),
  );
}

export function sendPurchase(
  books: Connection,
  values: PurchaseValues,
  options: ExecuteOptions,
): Promise<Result<Outcome>> {
  const isUntyped = ({ vat }: { vat: string }): boolean => vat.trim() === '';
  const send = (homeVat: PurchaseValues['homeVat']): Promise<Result<Outcome>> =>
    sendAmounts(books, { ...values, homeVat }, options);
  return values.homeVat.every(isUntyped)
    ? send([])
    : withoutBlankLines('homeVat', values.homeVat, isUntyped, send);
}
