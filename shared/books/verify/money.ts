/** Tills and bank accounts: closed reports and FIFO lots against the payments, and no till in debt. */
import type { CalendarDate } from '#shared/core/dates';
import { phrase, type Phrase } from '#shared/core/phrase';
import { toHome } from '#shared/domain/currencies/exchange';
import type { BookDocument } from '#shared/domain/documents/document';
import type { CashReport } from '#shared/domain/money/cash-report';
import { moneyAccountName, type MoneyAccount } from '#shared/domain/money/money-account';
import type { MoneyRecord } from '#shared/domain/money/records';
import type { FifoDifferences } from '#shared/domain/valuation/fifo';
import type { Standing } from '../documents/standing';
import { documentName, INCOMPLETE, onDay, type Findings } from './findings';
import { fingerprint, total } from './tally';

const FAULTS = {
  balances: phrase('saldo różni się od zapisów', 'its balance differs from the entries'),
  lines: phrase('pozycje różnią się od zapisów', 'its lines differ from the entries'),
  overlap: phrase('obejmuje dni innego dokumentu', 'it covers the days of another document'),
  currency: phrase('waluta różni się od waluty rachunku', 'its currency is not its account’s'),
  belowZero: phrase('saldo kasy jest ujemne', 'the till is below zero'),
};

const worthAdded = ({ lines }: FifoDifferences): number =>
  total(lines, ({ realised, carried }) => realised + carried);

/** The list that a record stands in, with its gross and its share of the running totals. */
export function listingOf(
  record: MoneyRecord,
): [list: string, gross: number, sums: Record<string, number>] {
  if (record.kind === 'advance-settlement') return ['advance-settlements', 0, {}];
  if (record.kind === 'currency-exchange') return ['valuations', 0, {}];
  if (record.kind === 'revaluation')
    return ['valuations', total(record.lines, ({ value, home }) => value - home), {}];
  const { id } = record.account;
  if (record.kind !== 'fifo-differences') return ['cash-reports', 0, { [`count ${id}`]: 1 }];
  const gross = worthAdded(record);
  return ['valuations', gross, { [`count ${id}`]: 1, [`home ${id}`]: gross }];
}

/** `posted` gives what the record debits to an account. */
export function recordAddsUp(record: MoneyRecord, posted: (account: string) => number): boolean {
  if (record.kind === 'fifo-differences')
    return posted(record.account.ledgerAccount) === worthAdded(record);
  if (record.kind === 'currency-exchange') return record.effects.postings.length === 0;
  if (record.kind === 'advance-settlement') {
    const [given, spent] = [record.advances, record.expenses].map((lines) =>
      total(lines, ({ amount }) => amount),
    );
    return given === (spent ?? 0) + record.rest;
  }
  if (record.kind === 'revaluation') {
    const { lines, rates, effects } = record;
    return (
      lines.every(({ amount, currency, value }) => toHome(amount, rates[currency]) === value) &&
      effects.postings.every(({ account }) => posted(account) === 0)
    );
  }
  const { opening, received, paid, closing } = record.turnover;
  return (['amount', 'home'] as const).every(
    (unit) =>
      received[unit] - paid[unit] === total(record.lines, (line) => line[unit]) &&
      opening[unit] + received[unit] - paid[unit] === closing[unit],
  );
}

interface Day {
  amount: number;
  home: number;
  /** The sum of the fingerprints of its documents' ids. */
  ids: number;
}

/** What a report or a FIFO document says that the account came to. */
interface Claim extends Omit<Day, 'ids'> {
  readonly ids?: number;
  readonly kind: string;
  readonly number: string;
  readonly from: CalendarDate;
  readonly to: CalendarDate;
}

function claimOf(record: CashReport | FifoDifferences): Claim {
  const { kind, number, from, issueDate: to } = record;
  if (record.kind === 'fifo-differences') {
    const [amount, home] = [
      total(record.closing, (lot) => lot.amount),
      total(record.closing, (lot) => lot.home),
    ];
    return { kind, number, from, to, amount, home };
  }
  const cited = [...record.openedBy, ...record.lines.map(({ document }) => document)];
  return {
    kind,
    number,
    from,
    to,
    ...record.turnover.closing,
    ids: total(cited, ({ id }) => fingerprint([id])),
  };
}

function faultsOfClaim(
  claim: Claim,
  claims: readonly Claim[],
  days: readonly [CalendarDate, Day][],
): Phrase[] {
  const until = days.filter(([date]) => date <= claim.to);
  const isRight = (['amount', 'home'] as const).every(
    (unit) => total(until, ([, day]) => day[unit]) === claim[unit],
  );
  const ids = total(until, ([date, day]) => (date >= claim.from ? day.ids : 0));
  const overlaps = claims.some(
    (other) =>
      other !== claim &&
      other.kind === claim.kind &&
      other.from <= claim.to &&
      other.to >= claim.to,
  );
  return [
    ...(isRight ? [] : [FAULTS.balances]),
    ...((claim.ids ?? ids) === ids ? [] : [FAULTS.lines]),
    ...(overlaps ? [FAULTS.overlap] : []),
  ];
}

export interface MoneyCheck {
  see(document: BookDocument, standing: Standing): void;
  finish(): void;
}

export function beginMoneyCheck(accounts: readonly MoneyAccount[], findings: Findings): MoneyCheck {
  const books = new Map(
    accounts.map((account) => [
      account.id,
      { account, days: new Map<CalendarDate, Day>(), claims: [] as Claim[] },
    ]),
  );
  function enter(accountId: string, document: BookDocument, amount: number, home: number): void {
    const days = books.get(accountId)?.days;
    const day = days?.get(document.issueDate) ?? { amount: 0, home: 0, ids: 0 };
    const ids = day.ids + fingerprint([document.id]);
    days?.set(document.issueDate, { amount: day.amount + amount, home: day.home + home, ids });
    if (books.get(accountId)?.account.currency !== document.currency)
      findings.add(documentName(document.number), FAULTS.currency, `periods ${accountId}`);
  }
  return {
    see(document, { followers }) {
      if (followers.some(({ kind }) => kind === 'voiding')) return;
      if ('moneyAccount' in document) {
        const sign = document.kind === 'payment-in' ? 1 : -1;
        const home = toHome(document.amount, document.exchangeRate);
        enter(document.moneyAccount.id, document, sign * document.amount, sign * home);
      } else if ('previous' in document) {
        books.get(document.account.id)?.claims.push(claimOf(document));
        const added = document.kind === 'fifo-differences' ? worthAdded(document) : 0;
        if (added !== 0) enter(document.account.id, document, 0, added);
      }
    },
    finish() {
      for (const { account, days: unsorted, claims } of books.values()) {
        const days = [...unsorted].sort(([left], [right]) => (left < right ? -1 : 1));
        for (const claim of claims) {
          for (const fault of faultsOfClaim(claim, claims, days))
            findings.add(documentName(claim.number), fault, `periods ${account.id}`, INCOMPLETE);
        }
        let balance = 0;
        const [short] = days.find(([, day]) => (balance += day.amount) < 0) ?? [];
        if (account.kind === 'cash' && short)
          findings.add(
            onDay(moneyAccountName(account), short),
            FAULTS.belowZero,
            `till ${account.id}`,
            INCOMPLETE,
          );
      }
    },
  };
}
