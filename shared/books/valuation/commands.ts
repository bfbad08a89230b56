import { z } from 'zod';
import { formatDate, yearOf, yearPeriod, type CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { HOME_CURRENCY, type Currency } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import {
  accept,
  asWarning,
  defineProblems,
  problemIf,
  refuse,
  type Problem,
} from '#shared/core/result';
import { exchangeProblem, type ExchangeRate } from '#shared/domain/currencies/exchange';
import { dateProblem } from '#shared/domain/documents/dates';
import { cite } from '#shared/domain/documents/document';
import {
  copyOfAccount,
  moneyAccountName,
  type MoneyAccount,
} from '#shared/domain/money/money-account';
import { postFifo, type FifoContent, type FifoDifferences } from '#shared/domain/valuation/fifo';
import {
  postRevaluation,
  revalue,
  toRevalue,
  type Revaluation,
} from '#shared/domain/valuation/revaluation';
import { defineCommand } from '../command';
import { readCompany } from '../company/company';
import { exchangeRate } from '../currencies/fields';
import { documentFact } from '../documents/documents';
import { cashReportList, valuationList, type DocumentEntry } from '../documents/lists';
import * as fields from '../fields';
import { readCovering } from '../money/periods';
import { takeNumber } from '../numbering/counters';
import { findRecord } from '../records/lookup';
import { readRecords } from '../records/records';
import { readEntries } from '../store/daybook-reading';
import type { Reader } from '../store/table';
import { draftFifo } from './fifo-reading';
import { readHoldings } from './holdings';

const problem = defineProblems({
  'account-in-home-currency': () =>
    phrase(
      'Wybierz kasę lub rachunek w obcej walucie.',
      'Choose a till or an account in a foreign currency.',
    ),
  'already-valued': ({ number, date }: DocumentEntry) =>
    phrase(
      `Ten dzień obejmuje już dokument ${number} z ${formatDate(date)}. Wybierz późniejszy albo anuluj tamten dokument.`,
      `${number} of ${formatDate(date)} already covers this day. Choose a later one, or void that document.`,
    ),
  'nothing-to-value': () =>
    phrase(
      'Na ten dzień nie ma niczego w obcych walutach.',
      'There is nothing in a foreign currency on that day.',
    ),
  'transfers-unpaired': (count: number) =>
    phrase(
      `Przesunięcia bez drugiej strony: ${count}. Zostaną policzone jak zwykłe wpłaty i wypłaty. Dokończ je najpierw w zakładce „W drodze”.`,
      `Transfers with no other leg: ${count}. They will count as ordinary payments. Finish them first under “In transit”.`,
    ),
  'earlier-year-not-valued': (yearEnd: CalendarDate) =>
    phrase(
      `Część różnic należy do roku ${yearOf(yearEnd)} i do jego podatku. Najpierw policz je do ${formatDate(yearEnd)}.`,
      `Some differences belong to ${yearOf(yearEnd)}, and to its tax. First book them up to ${formatDate(yearEnd)}.`,
    ),
  'earlier-year-closed': (yearEnd: CalendarDate) =>
    phrase(
      `Różnice z roku ${yearOf(yearEnd)} trafią do późniejszego roku podatkowego. Żeby ująć je we właściwym, otwórz ponownie raporty i policz je do ${formatDate(yearEnd)}.`,
      `The differences of ${yearOf(yearEnd)} will fall into a later tax year. To put them in their own, reopen the reports and book them up to ${formatDate(yearEnd)}.`,
    ),
  'revaluation-goes-stale': ({ number }: DocumentEntry) =>
    phrase(
      `Wycena ${number} powstała bez tych różnic. Anuluj ją potem i sporządź ponownie.`,
      `Revaluation ${number} was made without these differences. Void it afterwards and make it again.`,
    ),
  'revaluation-needs-ledger': () =>
    phrase(
      'Wycenę bilansową robi się tylko w księgach rachunkowych.',
      'Only a full ledger has a period-end revaluation.',
    ),
  'funds-not-valued': (account: MoneyAccount) =>
    phrase(
      `${moneyAccountName(account).pl}: nie policzono różnic od środków do tego dnia, więc różnice zrealizowane trafią do niezrealizowanych.`,
      `${moneyAccountName(account).en}: the differences on own funds are not booked up to this day, so realised ones would count as unrealised.`,
    ),
});

function readRevaluations(
  reader: Reader,
  from: CalendarDate,
  to?: CalendarDate,
): Promise<DocumentEntry[]> {
  return readEntries(reader, valuationList, {
    from,
    to,
    test: ({ kind, voided }) => kind === 'revaluation' && !voided,
  });
}

/** The document posts on its last day, which would move an earlier year's differences into this one. */
async function checkOneYear(
  reader: Reader,
  accountId: Id,
  { lines }: FifoContent,
  to: CalendarDate,
): Promise<{ problem: Problem; canBeMended: boolean } | null> {
  const first = lines.find(({ realised }) => realised !== 0)?.source.issueDate ?? to;
  const yearEnd = yearPeriod(yearOf(first)).to;
  if (yearEnd >= to) return null;
  const canBeMended = !(await readCovering(reader, cashReportList, accountId, yearEnd));
  const code = canBeMended ? 'earlier-year-not-valued' : 'earlier-year-closed';
  return { problem: problem(code, yearEnd), canBeMended };
}

/** Covers the account's days from its previous document, or from its first entry, up to `to`. */
export const bookFifoDifferences = defineCommand({
  right: 'pay',
  input: z.object({ moneyAccountId: fields.reference, to: fields.date }),
  async decide(context, { moneyAccountId, to }) {
    const { reader, today } = context;
    const found = await findRecord(reader, 'moneyAccount', moneyAccountId, 'moneyAccountId');
    if (!found.ok) return found;
    const account = found.value;
    if (account.currency === HOME_CURRENCY)
      return refuse(problem('account-in-home-currency'), 'moneyAccountId');
    if (to > today) return refuse(dateProblem('date-in-future', to), 'to');
    const covering = await readCovering(reader, valuationList, account.id, to);
    if (covering) return refuse(problem('already-valued', covering), 'to');
    const { previous, loneLegs, ...content } = await draftFifo(reader, account, to);
    if (!previous && content.lines.length + content.closing.length === 0)
      return refuse(problem('nothing-to-value'), 'to');
    const overlap = await checkOneYear(reader, account.id, content, to);
    if (overlap?.canBeMended) return refuse(overlap.problem, 'to');
    const numbered = await takeNumber(context, 'fifo-differences', to);
    if (!numbered.ok) return numbered;
    const postings = postFifo(content, account.ledgerAccount, to);
    const document: FifoDifferences = {
      ...numbered.value.identity,
      kind: 'fifo-differences',
      issueDate: to,
      currency: account.currency,
      party: null,
      account: copyOfAccount(account),
      previous: previous ? cite(previous) : null,
      ...content,
      effects: { vatRows: [], postings, openItems: [] },
    };
    const stale = postings.length > 0 ? await readRevaluations(reader, to) : [];
    return accept({
      facts: [documentFact(document)],
      outcome: { id: document.id, number: document.number },
      warnings: [
        ...problemIf(loneLegs > 0, 'to', () => problem('transfers-unpaired', loneLegs)),
        ...(overlap ? [overlap.problem] : []),
        ...stale.map((entry) => problem('revaluation-goes-stale', entry)),
      ].map(asWarning),
    });
  },
});

async function doubtFunds(reader: Reader, date: CalendarDate): Promise<Problem[]> {
  const doubts: Problem[] = [];
  for (const account of await readRecords(reader, 'moneyAccount')) {
    if (account.currency === HOME_CURRENCY) continue;
    const covering = await readCovering(reader, valuationList, account.id, date);
    const isDone = covering
      ? covering.date === date || covering.gross === 0
      : (await draftFifo(reader, account, date)).lines.length === 0;
    if (!isDone) doubts.push(asWarning(problem('funds-not-valued', account)));
  }
  return doubts;
}

export const revalueCurrencies = defineCommand({
  right: 'pay',
  input: z.object({
    date: fields.date,
    rates: z.record(z.string().max(3), exchangeRate).default({}),
    withoutPrepayments: fields.flag,
  }),
  async decide(context, { date, rates: given, withoutPrepayments }) {
    const { reader, today } = context;
    if ((await readCompany(reader)).regime !== 'ledger')
      return refuse(problem('revaluation-needs-ledger'));
    if (date > today) return refuse(dateProblem('date-in-future', date), 'date');
    const [earlier] = await readRevaluations(reader, date, date);
    if (earlier) return refuse(problem('already-valued', earlier), 'date');
    const rates: Record<Currency, ExchangeRate> = {};
    const lines = [];
    for (const holding of toRevalue(await readHoldings(reader, date), withoutPrepayments)) {
      const { currency } = holding;
      const rate = given[currency];
      if (!rate)
        return refuse(
          exchangeProblem('exchange-rate-missing', currency),
          `rates.${currency}.value`,
        );
      rates[currency] = rate;
      lines.push(revalue(holding, rate));
    }
    if (lines.length === 0) return refuse(problem('nothing-to-value'), 'date');
    const numbered = await takeNumber(context, 'revaluation', date);
    if (!numbered.ok) return numbered;
    const document: Revaluation = {
      ...numbered.value.identity,
      kind: 'revaluation',
      issueDate: date,
      currency: HOME_CURRENCY,
      party: null,
      rates,
      withoutPrepayments,
      lines,
      effects: { vatRows: [], postings: postRevaluation(lines, date), openItems: [] },
    };
    return accept({
      facts: [documentFact(document)],
      outcome: { id: document.id, number: document.number },
      warnings: await doubtFunds(reader, date),
    });
  },
});
