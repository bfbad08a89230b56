/** Thermal's commands outside a receipt: cash, reports and questions. */
import { INACTIVE, sum, writeHundredths } from '../arithmetic';
import type { FiscalUnit } from '../fiscal-unit';
import { insist } from '../refusal';
import { BAD_PARAMETER, checksumOf, type TextReader } from './frames';
import type { Order } from './receipt';

const [BAD_CASH, CASH_SHORT] = [30, 32];

function dateOf([year, month, day]: readonly number[]): string {
  insist(year !== undefined && month !== undefined && day !== undefined, BAD_PARAMETER);
  return [2000 + year, month, day].map((part) => String(part).padStart(2, '0')).join('-');
}

function cashAmount(text: TextReader): number {
  const amount = text.amount(BAD_CASH);
  insist(amount > 0, BAD_CASH);
  return amount;
}

export const OFFICE_ORDERS: Readonly<Record<string, Order>> = {
  '#i': ({ unit }, _, text) => unit.moveCash(cashAmount(text)),
  '#d'({ unit }, _, text) {
    const amount = cashAmount(text);
    insist(amount <= unit.memory.cash, CASH_SHORT);
    unit.moveCash(-amount);
  },
  '#r'({ unit }, [isDated, ...date]) {
    insist(isDated === 1, BAD_PARAMETER);
    unit.reportDay(dateOf(date));
  },
  '#o'({ unit }, parameters) {
    const [from, to, kind = 0] = [dateOf(parameters), dateOf(parameters.slice(3)), parameters[6]];
    const hasRecords = unit.memory.reports.some(({ date }) => from <= date && date <= to);
    insist([0, 1, 6, 7].includes(kind) && hasRecords, BAD_PARAMETER);
    unit.reportPeriod(from, to, kind % 2 === 1);
  },
};

const decimal = (hundredths: number): string => writeHundredths(hundredths, '.');

/** The body of the reply to `23#s`, or with the receipt's own totals, to `22#s`. */
export function cashStatus(unit: FiscalUnit, kind: 22 | 23, lastError: number): string {
  const { isFiscal, isOpen, wasCompleted, rates, day, sale, cash, reports } = unit.memory;
  const lastRecord = (reports.at(-1)?.date ?? '2000-01-01').slice(2).split('-');
  const flags = [isFiscal, isOpen, wasCompleted].map(Number);
  const body = [
    `2#X${[lastError, ...flags, 1, 0, ...lastRecord].join(';')}`,
    ...rates.map((rate) => decimal(rate).padStart(5, '0')),
    day.completed,
    ...(kind === 23 ? day.gross : sale.gross).map(decimal),
    decimal(kind === 23 ? cash : sum(sale.packaging.map(({ amount }) => amount))),
    unit.memory.deviceNumber,
  ].join('/');
  return body + checksumOf(body);
}

export function clockStatus(unit: FiscalUnit): string {
  return `1#C${unit.now().slice(2).split(/\D/).map(Number).join(';')};0`;
}

export function nameStatus(unit: FiscalUnit, text: TextReader): string {
  const known = unit.nameRecord(text.string(40, 'bad-name'));
  return `1$G${Number(known?.isLocked ?? false)}/${decimal(known?.rate ?? INACTIVE)}/`;
}
