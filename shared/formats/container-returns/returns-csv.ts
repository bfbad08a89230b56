/** The columns of a file of returns, and the words that its cells may hold. */
import { parseDate } from '#shared/core/dates';
import { phrase } from '#shared/core/phrase';
import type { Result } from '#shared/core/result';
import type { Channel, ContainerReturn, Material } from '#shared/domain/container-returns/return';
import { bare, readTable, type CsvColumn, type CsvRow } from '../csv/read-table';

export const RETURN_COLUMNS: Readonly<Record<keyof ContainerReturn, CsvColumn>> = {
  site: { title: phrase('Punkt', 'Site'), aliases: ['punkt zbiórki', 'sklep', 'shop'] },
  channel: { title: phrase('Kanał', 'Channel'), aliases: ['sposób', 'sposób zbiórki'] },
  source: {
    title: phrase('Automat lub plomba', 'Machine or seal'),
    aliases: ['numer seryjny', 'plomba', 'serial', 'seal', 'serial or seal', 'source'],
  },
  productCode: {
    title: phrase('Kod produktu', 'Product code'),
    aliases: ['kod', 'ean', 'gtin'],
    optional: true,
  },
  material: { title: phrase('Materiał', 'Material'), aliases: ['frakcja'] },
  count: { title: phrase('Sztuk', 'Count'), aliases: ['liczba', 'ilość', 'szt', 'quantity'] },
  arrivedAt: {
    title: phrase('Czas przyjęcia', 'Arrival time'),
    aliases: ['data', 'data przyjęcia', 'czas', 'date', 'time', 'arrived at'],
  },
  // Required, because under a heading that is not known, rejected containers would be billed.
  rejected: { title: phrase('Odrzucone', 'Rejected'), aliases: ['odrzucony', 'odrzucono'] },
};

export function readReturnsFile(bytes: Uint8Array): Result<CsvRow<keyof ContainerReturn>[]> {
  return readTable(bytes, RETURN_COLUMNS);
}

function wordReader<Value>(words: readonly [Value, string][]): (text: string) => Value | undefined {
  const meanings = new Map(
    words.flatMap(([value, all]) => all.split(' ').map((word) => [word, value] as const)),
  );
  return (text) => meanings.get(bare(text));
}

export const readChannel = wordReader<Channel>([
  ['machine', 'machine automat automatyczny automatyczna kaucjomat rvm'],
  ['manual', 'manual recznie reczny reczna worek bag'],
]);

export const readMaterial = wordReader<Material>([
  ['plastic', 'plastic plastik pet tworzywo'],
  ['metal', 'metal puszka alu aluminium stal steel can'],
  ['glass', 'glass szklo'],
]);

export const readYesOrNo = wordReader([
  [true, 'tak t yes y true prawda 1 x'],
  [false, 'nie n no false falsz 0'],
]);

const MOMENT =
  /^(\S+?)(?:[T,\s]+([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:[.,]\d+)?)?\s*(Z|[+-]\d\d:?\d\d)?)?$/;

/** Swedish dates are written `YYYY-MM-DD hh:mm:ss`. */
const POLISH_TIME = new Intl.DateTimeFormat('sv', {
  timeZone: 'Europe/Warsaw',
  dateStyle: 'short',
  timeStyle: 'medium',
});

/**
 * `30.11.2026 14:05`, or `2026-11-30T23:30:00Z`, which in Poland is already December. A date such
 * as 01/02/2026 may be either of two days, and is not read.
 */
export function readMoment(text: string): string | undefined {
  const [, day = '', hours = '0', minutes = '00', seconds = '00', zone] = MOMENT.exec(text) ?? [];
  const date = /^\d\d?\//.test(day) ? null : parseDate(day);
  if (!date) return undefined;
  const time = `${hours.padStart(2, '0')}:${minutes}:${seconds}`;
  if (!zone) return `${date} ${time}`;
  const instant = Date.parse(`${date}T${time}${zone.replace(/(\d\d)(\d\d)$/, '$1:$2')}`);
  return Number.isNaN(instant) ? undefined : POLISH_TIME.format(instant);
}
