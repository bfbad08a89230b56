/** A cash or bank report, or FIFO differences, made without knowing all that happened on its days. */
import { addDays, monthOf, monthPeriod, type Period } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { phrase } from '#shared/core/phrase';
import { sumOf } from '#shared/core/money';
import type { CashReport } from '#shared/domain/money/cash-report';
import type { FifoDifferences, Lot } from '#shared/domain/valuation/fifo';
import { cashReportList, valuationList, type DocumentEntry } from '../../documents/lists';
import { readMovement } from '../../money/balances';
import { readCashBook } from '../../money/cash-book';
import { standsOn } from '../../money/periods';
import type { Daybook } from '../../store/daybook';
import { readEntries } from '../../store/daybook-reading';
import type { Reader } from '../../store/table';
import type { Conflict, Detector } from '../detector';
import { byDocument, pairsOf, readMade, readStanding, sidesOf, type Made } from '../made';
import { voiding } from '../remedies';
import { repeated, type RepeatWords } from './repeats';

/** A month of daily reports from each of two desks, and the next one. */
const MOST_IN_VIEW = 64;

const CLOSED_TWICE: RepeatWords = {
  kind: 'closed-twice',
  title: ({ entry }) =>
    phrase(`Okres zamknięto dwa razy: ${entry.number}`, `Period closed twice: ${entry.number}`),
  text: phrase(
    'Dokumenty z dwóch stanowisk obejmują te same dni jednej kasy lub rachunku. Razem z późniejszym zostaną anulowane następne po nim.',
    'Documents of two desks cover the same days of one till or account. Those that follow the later one will be voided with it.',
  ),
};

/** Every day since the one before it, since no entry may lie between the two. */
const daysOf = ({ previous, issueDate: to }: CashReport | FifoDifferences): Period => ({
  from: previous ? addDays(previous.issueDate, 1) : undefined,
  to,
});

/** The ids of the entries that the report lacks, and of those that it should no longer have. */
async function strayEntries(reader: Reader, report: CashReport): Promise<Id[]> {
  const idsIn = ({ openedBy, lines }: Pick<CashReport, 'openedBy' | 'lines'>): Set<Id> =>
    new Set([...openedBy, ...lines.map(({ document }) => document)].map(({ id }) => id));
  const [then, now] = [
    idsIn(report),
    idsIn(await readCashBook(reader, report.account.id, daysOf(report))),
  ];
  return [...then, ...now].filter((id) => then.has(id) !== now.has(id)).sort();
}

async function missedFunds(reader: Reader, fifo: FifoDifferences): Promise<string> {
  const { balance } = await readMovement(reader, fifo.account.id, daysOf(fifo));
  const missed = (['amount', 'home'] as const).map((unit) => {
    const held = (lots: readonly Lot[]): number => sumOf(lots, (lot) => lot[unit]);
    return balance[unit] - held(fifo.closing) + held(fifo.opening);
  });
  return missed.some((amount) => amount !== 0) ? missed.join() : '';
}

async function overtaken(reader: Reader, made: Made): Promise<Conflict[]> {
  const { document, id, entry } = made;
  if (!('previous' in document)) return [];
  const isFifo = document.kind === 'fifo-differences';
  const strayIds = isFifo ? [] : await strayEntries(reader, document);
  const difference = isFifo ? await missedFunds(reader, document) : strayIds.join();
  if (difference === '') return [];
  const strays = (await Promise.all(strayIds.map((one) => readMade(reader, one)))).filter(
    (one) => one !== undefined,
  );
  const { number } = entry;
  const words = isFifo
    ? {
        kind: 'entry-in-valued-period',
        title: phrase(
          `Różnice kursowe nie znają wszystkich zapisów: ${number}`,
          `Exchange differences miss some entries: ${number}`,
        ),
        text: phrase(
          'Inne stanowisko dodało lub anulowało zapis w dniach, za które policzono różnice. Anuluj ten dokument wraz z następnymi i policz je ponownie.',
          'Another desk added or voided an entry on the days that the differences cover. Void this document with those after it, and book them again.',
        ),
        remedies: voiding([made]),
      }
    : {
        kind: 'entry-in-closed-report',
        title: phrase(
          `Zapis w zamkniętym raporcie: ${number}`,
          `Entry in a closed report: ${number}`,
        ),
        text: phrase(
          'Inne stanowisko dodało lub anulowało zapis w dniach, które zamyka ten raport, więc jego saldo jest nieaktualne. Otwórz go wraz z następnymi i zamknij ponownie.',
          'Another desk added or voided an entry on the days that this report closes, so its balance is out of date. Reopen it with those after it, and close them again.',
        ),
        remedies: voiding([made], phrase(`Otwórz ponownie ${number}`, `Reopen ${number}`)),
      };
  return [
    { ...words, key: `${id} ${difference}`, sides: await sidesOf(reader, [made, ...strays]) },
  ];
}

async function findIn(
  reader: Reader,
  list: Daybook<DocumentEntry>,
  accountId: Id,
  month: string,
): Promise<Conflict[]> {
  const { from, to } = monthPeriod(month);
  const near = await readEntries(reader, list, { from, test: standsOn(accountId) }, MOST_IN_VIEW);
  const next = near.find(({ date }) => date >= to);
  const touching = near.filter(
    (one) => one.date <= (next?.date ?? to) || (one.since ?? one.date) <= to,
  );
  const made = await readStanding(
    reader,
    touching.map(({ id }) => id),
  );
  const overlapping = pairsOf(made).filter(
    ([{ entry: left }, { entry: right }]) =>
      (left.since ?? '') <= right.date && (right.since ?? '') <= left.date,
  );
  const found = await Promise.all([
    ...overlapping.map(async (pair) => [await repeated(reader, CLOSED_TWICE, pair)]),
    ...made.map((one) => overtaken(reader, one)),
  ]);
  return found.flat();
}

export const closedPeriods: Detector = {
  subjects: byDocument((document) => {
    if ('moneyAccount' in document)
      return [`${document.moneyAccount.id} ${monthOf(document.issueDate)}`];
    if (!('previous' in document)) return [];
    const { account, issueDate, from } = document;
    return [from, issueDate].map((date) => `${account.id} ${monthOf(date)}`);
  }),
  async find(reader, subject) {
    const [accountId = '', month = ''] = subject.split(' ');
    const found = await Promise.all(
      [cashReportList, valuationList].map((list) => findIn(reader, list, accountId, month)),
    );
    return found.flat().map((conflict) => ({ ...conflict, explains: [`periods ${accountId}`] }));
  },
};
