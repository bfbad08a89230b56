/** A till has one desk at a time, so these follow only a take-over or a cloned folder. */
import { addDays } from '#shared/core/dates';
import { phrase } from '#shared/core/phrase';
import { isTillDocument } from '#shared/domain/till/documents';
import { DOCUMENT_LISTS } from '../../documents/lists';
import { readRecord } from '../../records/records';
import { readEntries } from '../../store/daybook-reading';
import { readTillState } from '../../till/state';
import type { Detector } from '../detector';
import { detectRepeats } from './repeats';

export const tillDays: Detector = {
  subjects: (fact) =>
    fact.type === 'document' && isTillDocument(fact.document) ? [fact.document.till.id] : [],
  async find(reader, id) {
    const { last, reported, receipts, covered } = await readTillState(reader, id);
    const till =
      receipts > last || covered > reported ? await readRecord(reader, 'till', id) : undefined;
    if (!till) return [];
    return [
      {
        kind: 'till-at-two-desks',
        // The report that then covers those receipts makes no new conflict.
        key: `${id} ${Math.max(receipts - last, covered - reported)}`,
        title: phrase(
          `Sprzedaż w jednej kasie na dwóch stanowiskach: ${till.name}`,
          `One till sold at two desks: ${till.name}`,
        ),
        text: phrase(
          'Dwa stanowiska prowadziły tę kasę jednocześnie, więc raporty dobowe mogą pomijać część paragonów albo liczyć je dwa razy. Porównaj je z raportem okresowym z drukarki. Brakującą sprzedaż wprowadź jako raport dobowy, a nadmiar jako pomyłkę. Gotówkę z paragonów widocznych w programie szuflada już liczy, więc w tym raporcie wpisz ją jako inną formę płatności.',
          'Two desks ran this till at the same time, so its daily reports may leave some receipts out or count them twice. Compare them with the printer’s periodic report. Enter missing sales as a daily report, and any excess as a mistake. The drawer already counts the cash of receipts that the program shows, so in that report enter it as another form of payment.',
        ),
        sides: [],
        remedies: [],
        explains: [`receipts ${id}`],
      },
    ];
  },
};

/** A report that is run the next morning may be dated either day. */
const NEAR = 3;

export const dailyReports = detectRepeats({
  kind: 'day-reported-twice',
  title: ({ entry }) =>
    phrase(
      `Raport dobowy dwa razy: ${entry.number}`,
      `Daily report entered twice: ${entry.number}`,
    ),
  text: phrase(
    'Dwa stanowiska zapisały raport tej samej kasy za ten sam dzień. Jeśli to jeden wydruk, otwórz zbędny raport i anuluj go, a konflikt zniknie sam.',
    'Two desks booked a report of the same till for the same day. If it is one printout, open the needless report and void it, and the conflict ends by itself.',
  ),
  concerns: ({ kind }) => kind === 'daily-report',
  async rivals(reader, { issueDate }) {
    const days = { from: addDays(issueDate, -NEAR), to: addDays(issueDate, NEAR) };
    return (await readEntries(reader, DOCUMENT_LISTS['daily-report'], days)).map(({ id }) => id);
  },
  areSame: (first, second) =>
    first.kind === 'daily-report' &&
    second.kind === 'daily-report' &&
    first.till.id === second.till.id &&
    (first.reportNumber === null || second.reportNumber === null
      ? first.issueDate === second.issueDate
      : first.reportNumber === second.reportNumber),
});
