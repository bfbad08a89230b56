/** In each series and period, numbers run from the start with no gap and no repeat. */
import { phrase, type Phrase } from '#shared/core/phrase';
import { isOutsideSeries } from '#shared/domain/conflicts/conflict';
import type { BookDocument } from '#shared/domain/documents/document';
import { formatNumber, type Series } from '#shared/domain/numbering/series';
import type { TransferBatch } from '#shared/domain/transfers/batch';
import { counters } from '../numbering/counters';
import { readRecords } from '../records/records';
import type { Reader } from '../store/table';
import { documentName, INCOMPLETE, type Findings } from './findings';

export interface NumberingCheck {
  see(document: BookDocument | TransferBatch): void;
  finish(): Promise<void>;
}

function checkRun(
  subject: Phrase,
  seriesId: string,
  first: number,
  used: number[],
  findings: Findings,
): void {
  let expected = first;
  for (const counter of used.sort((left, right) => left - right)) {
    if (counter > expected) {
      const gap = counter - 1 === expected ? `${expected}` : `${expected}–${counter - 1}`;
      findings.add(
        subject,
        phrase(`luka w numeracji (${gap})`, `a gap in the numbers (${gap})`),
        INCOMPLETE,
      );
    } else if (counter < expected) {
      findings.add(
        subject,
        phrase(`numer ${counter} jest poza kolejnością`, `number ${counter} is out of turn`),
        `repeat ${seriesId}`,
      );
    }
    expected = Math.max(expected, counter + 1);
  }
}

function fitsSeries(document: BookDocument | TransferBatch, { mask, reset }: Series): boolean {
  const date = 'receivedDate' in document ? document.receivedDate : document.issueDate;
  const { period, counter } = document.numbering;
  return (
    period === date.slice(0, reset === 'monthly' ? 7 : 4) &&
    document.number === formatNumber(mask, date, counter)
  );
}

export async function beginNumberingCheck(
  reader: Reader,
  findings: Findings,
): Promise<NumberingCheck> {
  const runs = new Map(
    (await readRecords(reader, 'series')).map((series) => [
      series.id,
      { series, periods: new Map<string, number[]>() },
    ]),
  );
  const numbers = new Set<string>();
  return {
    see(document) {
      if (isOutsideSeries(document)) return;
      const { number, numbering } = document;
      if (numbers.has(number.toUpperCase())) {
        const fault = phrase('ten numer nadano dwa razy', 'this number was given out twice');
        findings.add(documentName(number), fault, `repeat ${numbering.seriesId}`);
      }
      numbers.add(number.toUpperCase());
      const run = runs.get(numbering.seriesId);
      if (!run || !fitsSeries(document, run.series)) {
        const fault = phrase('numer nie pasuje do serii', 'its number does not fit its series');
        findings.add(documentName(number), fault, INCOMPLETE);
      }
      const used = run?.periods.get(numbering.period) ?? [];
      used.push(numbering.counter);
      run?.periods.set(numbering.period, used);
    },
    async finish() {
      for (const { series, periods } of runs.values()) {
        const stored = (await reader.get(counters, series.id)) ?? {};
        for (const period of new Set([...periods.keys(), ...Object.keys(stored)])) {
          const { mask, start } = series;
          const subject = phrase(`Seria ${mask}, ${period}`, `Series ${mask}, ${period}`);
          const used = periods.get(period) ?? [];
          checkRun(
            subject,
            series.id,
            start?.period === period ? start.counter : 1,
            used,
            findings,
          );
          if (stored[period]?.last === used.at(-1)) continue;
          findings.add(
            subject,
            phrase(
              'licznik nie wskazuje ostatniego dokumentu',
              'the counter does not stand at the last document',
            ),
          );
        }
      }
    },
  };
}
