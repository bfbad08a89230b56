/** The roll of paper, and how things are laid out on it. */
import { EXEMPT, sum, vatIn, writeHundredths } from './arithmetic';
import { LETTERS, type Sale, type SoldLine } from './memory';

const COLUMNS = 40;
export const RULE = '- '.repeat(COLUMNS / 2).trimEnd();
export const NOT_FISCAL = 'N I E F I S K A L N Y';

export class Roll {
  readonly lines: string[] = [];
  /** What the printer had begun when the paper ran out. */
  private held: string[] = [];
  private linesLeft = Infinity;

  get isOut(): boolean {
    return this.linesLeft === 0;
  }

  print(lines: readonly string[]): void {
    const fitting = lines.slice(0, this.linesLeft);
    this.lines.push(...fitting);
    this.held.push(...lines.slice(fitting.length));
    this.linesLeft -= fitting.length;
  }

  /** Leaves paper for that many lines, and prints what was held up. */
  load(lines: number): void {
    const { held } = this;
    this.held = [];
    this.linesLeft = lines;
    this.print(held);
  }
}

export const money = (grosze: number): string => writeHundredths(grosze, ',');

export function centred(text: string): string {
  return text.padStart(Math.floor((COLUMNS + text.length) / 2));
}

export function row(left: string, right: string): string[] {
  if (left.length + right.length < COLUMNS) return [left + right.padStart(COLUMNS - left.length)];
  return [...(left.match(new RegExp(`.{1,${COLUMNS}}`, 'g')) ?? []), right.padStart(COLUMNS)];
}

export function discountRows(discount: number): string[] {
  return row(discount > 0 ? '  OPUST' : '  NARZUT', `${money(-discount)} `);
}

export function lineRows(line: SoldLine): string[] {
  const letter = LETTERS.charAt(line.slot);
  const count = `${line.quantity}${line.unit === '' ? '' : ' '}${line.unit}`;
  const sold = row(line.name, `${count} x${money(line.price)} ${money(line.value)}${letter}`);
  if (line.discount === 0) return sold;
  const after = row('', money(line.value - line.discount) + letter);
  return [...sold, ...discountRows(line.discount), ...after];
}

export function taxRows(gross: readonly number[], rates: readonly number[]): string[] {
  const vat = gross.map((amount, slot) => vatIn(amount, rates[slot] ?? EXEMPT));
  const byRate = gross.flatMap((amount, slot) => {
    const [letter, rate = EXEMPT] = [LETTERS.charAt(slot), rates[slot]];
    if (amount === 0) return [];
    if (rate === EXEMPT) return row(`SPRZEDAŻ ZWOLNIONA ${letter}`, money(amount));
    return [
      ...row(`SPRZEDAŻ OPODATKOWANA ${letter}`, money(amount)),
      ...row(`PTU ${letter} ${money(rate)} %`, money(vat[slot] ?? 0)),
    ];
  });
  return [...byRate, ...row('SUMA PTU', money(sum(vat))), ...row('SUMA PLN', money(sum(gross)))];
}

export function settlementRows(sale: Sale, due: number): string[] {
  const packaging = sale.packaging.flatMap(({ name, quantity, amount }) =>
    row(`${name === '' ? 'Opakowanie zwr.' : name} x${quantity}`, money(amount)),
  );
  return [
    ...(packaging.length === 0
      ? []
      : [RULE, 'OPAKOWANIA ZWROTNE', ...packaging, ...row('DO ZAPŁATY', money(due))]),
    RULE,
    ...sale.payments.flatMap(({ form, amount }) => row(form, money(amount))),
    ...sale.change.flatMap(({ form, amount }) => row(`RESZTA ${form}`, money(amount))),
    ...(sale.buyerNip === '' ? [] : row('NIP NABYWCY:', sale.buyerNip)),
  ];
}
