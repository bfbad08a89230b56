/** Writes a statement as ING does, for tests that need a file of their own making. */
import { amountToText, hundredths } from '#shared/core/money';

export interface Line {
  readonly date: string;
  readonly amount: number;
  readonly title?: string;
  readonly counterparty?: string;
  readonly counterpartyAccount?: string;
  readonly operation?: string;
  readonly reference?: string;
}

const day = (date: string) => date.replaceAll('-', '').slice(2);
const side = (amount: number) => (amount < 0 ? 'D' : 'C');
const figure = (amount: number) => amountToText(hundredths(Math.abs(amount))).replace('.', ',');

export function mt940(account: string, opening: number, lines: readonly Line[], currency = 'PLN') {
  const closing = lines.reduce((sum, { amount }) => sum + amount, opening);
  const balance = (amount: number, { date }: Line) =>
    side(amount) + day(date) + currency + figure(amount);
  const entries = lines.flatMap(({ date, amount, reference, ...texts }) => [
    `:61:${day(date)}${side(amount)}${figure(amount)}S020NONREF${reference ? `//${reference}` : ''}`,
    `:86:020~00${texts.operation ?? 'PRZELEW'}`,
    `~20${texts.title ?? ''}`,
    `~32${texts.counterparty ?? ''}`,
    `~38${texts.counterpartyAccount ?? ''}`,
  ]);
  return [
    ':20:MT940',
    `:25:/${account.replaceAll(' ', '')}`,
    ':28C:1',
    `:60F:${balance(opening, lines[0]!)}`,
    ...entries,
    `:62F:${balance(closing, lines.at(-1)!)}`,
    '-',
    '',
  ].join('\r\n');
}
