/** The rules that every fiscal printer follows, behind whichever protocol. */
import { EXEMPT, INACTIVE, spread, sum, valueOf, vatIn, writeQuantity } from './arithmetic';
import { CASH, emptySale, noGross, type Memory, type Paid, type SoldLine } from './memory';
import * as paper from './paper';
import { insist } from './refusal';

const DAY_TOTAL_LIMIT = 49_999_999_999;

export interface LineOrder extends Omit<SoldLine, 'quantity'> {
  readonly quantity: bigint;
}

/** Names are compared without case, and only by letters, digits and a few signs. */
function nameKey(name: string): string {
  return name.toUpperCase().replace(/[^\p{L}\d.,%/\\]/gu, '');
}

/** An exempt sale counts as taxed less than one at 0%. */
const height = (rate: number): number => (rate === EXEMPT ? -1 : rate);
const amountOf = (paid: readonly { amount: number }[]): number =>
  sum(paid.map(({ amount }) => amount));
const cashIn = (paid: readonly Paid[]): number =>
  amountOf(paid.filter(({ form }) => form === CASH));

export class FiscalUnit {
  readonly roll = new paper.Roll();
  cashier = '';

  constructor(
    readonly memory: Memory,
    private readonly header: readonly string[],
    /** Local time, as `2026-12-20 14:05`. */
    readonly now: () => string,
  ) {}

  get total(): number {
    return sum(this.memory.sale.gross);
  }

  get due(): number {
    return this.total + amountOf(this.memory.sale.packaging);
  }

  get paid(): number {
    return amountOf(this.memory.sale.payments);
  }

  get changeGiven(): number {
    return amountOf(this.memory.sale.change);
  }

  /** Given out (1) or taken back (-1), as a positive amount. */
  packagingTotal(sign: 1 | -1): number {
    return sum(this.memory.sale.packaging.map(({ amount }) => Math.max(0, amount * sign)));
  }

  nameRecord(name: string): Memory['names'][string] | undefined {
    return this.memory.names[nameKey(name)];
  }

  open(): void {
    const { memory } = this;
    insist(!memory.isOpen, 'already-open');
    insist(Math.min(...memory.rates) < INACTIVE, 'no-rates');
    memory.sale = emptySale();
    memory.isOpen = true;
    memory.wasCompleted = false;
    this.printHeader('PARAGON FISKALNY', 'PARAGON NIEFISKALNY');
  }

  sell(order: LineOrder): void {
    const line = this.checked(order);
    const rate = this.memory.rates[line.slot] ?? INACTIVE;
    const known = this.nameRecord(line.name) ?? { rate, isLocked: false };
    insist(!known.isLocked || height(rate) <= height(known.rate), 'name-locked');
    const isLocked = known.isLocked || height(rate) < height(known.rate);
    this.memory.names[nameKey(line.name)] = { rate, isLocked };
    this.memory.sale.lines.push(line);
    this.addGross(line.slot, line.value - line.discount);
    this.roll.print(paper.lineRows(line));
  }

  reverse(order: LineOrder): void {
    const line = this.checked(order);
    const { lines } = this.memory.sale;
    const index = lines.findIndex((sold) => JSON.stringify(sold) === JSON.stringify(line));
    insist(index >= 0, 'reversal');
    lines.splice(index, 1);
    this.addGross(line.slot, line.discount - line.value);
    this.roll.print(['#STORNO#', ...paper.lineRows(line)]);
  }

  /** A negative discount is a surcharge. */
  discountAll(discount: number): void {
    const { sale, isOpen } = this.memory;
    insist(isOpen, 'not-open');
    insist(this.total > 0, 'no-lines');
    insist(discount < this.total, 'nothing-left');
    this.roll.print([
      ...paper.row('Podsuma', `${paper.money(this.total)} `),
      ...paper.discountRows(discount),
    ]);
    sale.gross = spread(sale.gross, this.total - discount);
  }

  addPackaging(name: string, quantity: bigint, amount: number): void {
    insist(this.memory.isOpen, 'not-open');
    this.memory.sale.packaging.push({ name, quantity: writeQuantity(quantity), amount });
  }

  /** With no payment named, all is paid in cash. Change that was not stated is worked out. */
  close(): void {
    const { memory } = this;
    const { sale, day } = memory;
    insist(memory.isOpen, 'not-open');
    insist(sale.lines.length > 0, 'no-lines');
    insist(this.total > 0, 'zero-total');
    insist(sum(day.gross) + this.total <= DAY_TOTAL_LIMIT, 'overflow');
    if (sale.payments.length === 0 && this.due > 0) {
      sale.payments.push({ form: CASH, amount: this.due });
    }
    const surplus = this.paid - this.due;
    insist(surplus >= 0, 'payments-short');
    insist(sale.change.length === 0 || this.changeGiven === surplus, 'change');
    if (this.changeGiven < surplus) sale.change.push({ form: CASH, amount: surplus });

    day.gross = day.gross.map((amount, slot) => amount + (sale.gross[slot] ?? 0));
    day.completed += 1;
    memory.cash += cashIn(sale.payments) - cashIn(sale.change);
    memory.isOpen = false;
    memory.wasCompleted = true;
    const number = day.completed + day.cancelled;
    const reportNumber = memory.reports.length + 1;
    memory.receipts.push({ ...structuredClone(sale), number, reportNumber, cashier: this.cashier });
    this.roll.print([
      paper.RULE,
      ...paper.taxRows(sale.gross, memory.rates),
      ...paper.settlementRows(sale, this.due),
    ]);
    this.printFooter(`${String(number).padStart(5, '0')} ${this.cashier}`);
  }

  cancel(): void {
    insist(this.memory.isOpen, 'not-open');
    this.memory.isOpen = false;
    this.memory.day.cancelled += 1;
    this.roll.print([paper.centred('A N U L O W A N Y')]);
    this.printFooter(this.cashier);
  }

  /** A negative amount is paid out. */
  moveCash(amount: number): void {
    insist(!this.memory.isOpen, 'already-open');
    this.memory.cash += amount;
    this.printHeader(paper.NOT_FISCAL, paper.NOT_FISCAL);
    const label = amount < 0 ? 'Wypłata z kasy' : 'Wpłata do kasy';
    this.roll.print(paper.row(label, paper.money(Math.abs(amount))));
    this.printFooter(this.cashier);
  }

  reportDay(date: string): void {
    const { memory } = this;
    const { gross, completed } = memory.day;
    insist(!memory.isOpen, 'already-open');
    insist(date === this.now().slice(0, 10), 'bad-date');
    insist(completed > 0 || memory.reports.at(-1)?.receipts !== 0, 'empty-report');
    const rates = [...memory.rates];
    const vat = gross.map((amount, slot) => vatIn(amount, rates[slot] ?? EXEMPT));
    const number = memory.reports.length + 1;
    memory.reports.push({ number, date, receipts: completed, rates, gross, vat });
    memory.day = { gross: noGross(), completed: 0, cancelled: 0 };
    this.printHeader(`RAPORT FISKALNY DOBOWY ${number}`, `RAPORT DOBOWY ${number}`);
    this.roll.print([
      ...paper.taxRows(gross, rates),
      ...paper.row('LICZBA PARAGONÓW', String(completed)),
    ]);
    this.printFooter(this.cashier);
  }

  reportPeriod(from: string, to: string, isSummary: boolean): void {
    insist(!this.memory.isOpen, 'already-open');
    insist(from <= to && from <= this.now().slice(0, 10), 'bad-period');
    const reports = this.memory.reports.filter(({ date }) => from <= date && date <= to);
    const totalOf = (figure: 'gross' | 'vat'): string =>
      paper.money(sum(reports.flatMap((report) => report[figure])));
    this.printHeader('RAPORT FISKALNY OKRESOWY', 'RAPORT OKRESOWY');
    this.roll.print([
      paper.centred(`${from} - ${to}`),
      ...(isSummary ? [] : reports).flatMap(({ number, date, gross, rates }) => [
        ...paper.row(`RAPORT DOBOWY ${number}`, date),
        ...paper.taxRows(gross, rates),
        paper.RULE,
      ]),
      ...paper.row('ŁĄCZNIE PTU', totalOf('vat')),
      ...paper.row('ŁĄCZNIE PLN', totalOf('gross')),
    ]);
    this.printFooter(this.cashier);
  }

  private checked(order: LineOrder): SoldLine {
    const { name, quantity, unit, price, slot, value, discount } = order;
    insist(this.memory.isOpen, 'not-open');
    insist(this.memory.sale.payments.length === 0, 'wrong-step');
    insist(nameKey(name) !== '', 'bad-name');
    insist((this.memory.rates[slot] ?? INACTIVE) !== INACTIVE, 'bad-rate');
    insist(price > 0, 'bad-price');
    insist(quantity > 0n, 'bad-quantity');
    insist(value === valueOf(price, quantity), 'line-value');
    insist(value > 0, 'zero-value');
    insist(discount < value, 'nothing-left');
    return { name, quantity: writeQuantity(quantity), unit, price, slot, value, discount };
  }

  private addGross(slot: number, amount: number): void {
    const { gross } = this.memory.sale;
    gross[slot] = (gross[slot] ?? 0) + amount;
  }

  private printHeader(fiscalTitle: string, otherTitle: string): void {
    this.memory.printouts += 1;
    this.roll.print([
      ...this.header.map(paper.centred),
      ...paper.row('', `nr:${this.memory.printouts}`),
      paper.centred(this.memory.isFiscal ? fiscalTitle : otherTitle),
    ]);
  }

  private printFooter(who: string): void {
    const { isFiscal, deviceNumber } = this.memory;
    const mark = paper.centred(isFiscal ? deviceNumber : paper.NOT_FISCAL);
    this.roll.print([...paper.row(who, this.now()), mark, '']);
  }
}
