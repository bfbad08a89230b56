/** A number given out twice: after a take-over, from a folder that was rolled back, or by two series with one mask. */
import { groupBy } from '#shared/core/collections';
import { addMonths, monthPeriod, yearPeriod, type ClosedPeriod } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { phrase } from '#shared/core/phrase';
import { compareExactly } from '#shared/core/text';
import { isOutsideSeries, type Side } from '#shared/domain/conflicts/conflict';
import { firstCounter, placeInSeries, type Series } from '#shared/domain/numbering/series';
import { DOCUMENT_LISTS } from '../../documents/lists';
import { counters } from '../../numbering/counters';
import { readRecords } from '../../records/records';
import { readEntries } from '../../store/daybook-reading';
import type { Reader } from '../../store/table';
import { readBatchesIn } from '../../transfers/books';
import type { Conflict, Detector } from '../detector';
import { readMade, sideOf } from '../made';
import { sideOfBatch } from './transfers';

/** A purchase is numbered on the day it came, but listed on the day it was issued. */
const MONTHS_IN_THE_POST = 24;

function daysOf({ kind }: Series, period: string): ClosedPeriod {
  const days = period.length === 4 ? yearPeriod(Number(period)) : monthPeriod(period);
  if (kind !== 'purchase') return days;
  return { ...days, from: monthPeriod(addMonths(days.from.slice(0, 7), -MONTHS_IN_THE_POST)).from };
}

interface Numbered {
  readonly id: Id;
  readonly number: string;
  readSide(): Promise<Side | undefined>;
}

async function readNumbered(reader: Reader, series: Series, period: string): Promise<Numbered[]> {
  const days = daysOf(series, period);
  const lists = await Promise.all(
    [...new Set(Object.values(DOCUMENT_LISTS))].map((list) => readEntries(reader, list, days)),
  );
  const all: Numbered[] = [
    ...lists.flat().map(({ id, number, ownNumber = number }) => ({
      id,
      number: ownNumber,
      readSide: () => readMade(reader, id).then((made) => made && sideOf(reader, made)),
    })),
    ...(await readBatchesIn(reader, days)).map((one) => ({
      ...one.batch,
      readSide: () => sideOfBatch(reader, one),
    })),
  ];
  return all.filter(({ number }) => placeInSeries(series, number)?.period === period);
}

async function repeatedNumber(
  own: readonly Numbered[],
  alike: readonly Series[],
): Promise<Conflict> {
  const sorted = own.toSorted((left, right) => compareExactly(left.id, right.id));
  const number = sorted[0]?.number;
  return {
    kind: 'number-repeated',
    key: `${number} ${sorted.map(({ id }) => id).join()}`,
    title: phrase(`Numer nadano dwa razy: ${number}`, `Number given out twice: ${number}`),
    text: phrase(
      'Dwa stanowiska numerowały z tej samej serii. Wystawiony dokument nie zmienia numeru. Jeśli to faktura, skoryguj jedną z nich do zera i wystaw ją od nowa, bo KSeF nie przyjmie drugiej o tym samym numerze. Dokument wewnętrzny można anulować i wprowadzić ponownie.',
      'Two desks numbered from the same series. An issued document keeps its number. If it is an invoice, correct one of them to zero and issue it anew, because KSeF takes no second invoice with the same number. An internal document can be voided and entered again.',
    ),
    sides: (await Promise.all(sorted.map((one) => one.readSide()))).filter(
      (side) => side !== undefined,
    ),
    remedies: [],
    explains: alike.map(({ id }) => `repeat ${id}`),
  };
}

export const repeatedNumbers: Detector = {
  subjects(fact, reader) {
    if (fact.type === 'record' && fact.kind === 'series')
      return reader
        .get(counters, fact.id)
        .then((periods) => Object.keys(periods ?? {}).map((period) => `${fact.id} ${period}`));
    if (fact.type !== 'document' && fact.type !== 'transferBatch') return [];
    const numbered = fact.type === 'document' ? fact.document : fact.batch;
    return isOutsideSeries(numbered)
      ? []
      : [`${numbered.numbering.seriesId} ${numbered.numbering.period}`];
  },
  async find(reader, subject) {
    const [id = '', period = ''] = subject.split(' ');
    const all = (await readRecords(reader, 'series')).filter(({ mask }) => mask);
    const series = all.find((one) => one.id === id);
    if (!series) return [];
    const alike = all.filter(({ mask }) => mask.toUpperCase() === series.mask.toUpperCase());
    const used = (
      await reader.getMany(
        counters,
        alike.map((one) => one.id),
      )
    ).flatMap((periods) => periods?.[period] ?? []);
    if (
      used.length < 2 &&
      used.every(({ count, last }) => count <= last - firstCounter(series, period) + 1)
    )
      return [];
    const byNumber = groupBy(await readNumbered(reader, series, period), ({ number }) =>
      number.toUpperCase(),
    );
    return Promise.all(
      [...byNumber.values()]
        .filter((own) => own.length > 1)
        .map((own) => repeatedNumber(own, alike)),
    );
  },
};
