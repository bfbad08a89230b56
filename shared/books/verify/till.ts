/** The till: each document against itself, and each daily report against the receipts it covers. */
import { Decimal } from '#shared/core/decimal';
import { phrase } from '#shared/core/phrase';
import type { BookDocument } from '#shared/domain/documents/document';
import { ACCOUNTS } from '#shared/domain/ledger/chart';
import { isTillDocument, isTillReturn } from '#shared/domain/till/documents';
import type { DailyReport, Receipt, TillDocument } from '#shared/domain/till/documents';
import type { Standing } from '../documents/standing';
import type { Reader } from '../store/table';
import { readTillState } from '../till/state';
import { documentName, INCOMPLETE, type Findings } from './findings';
import { leftOver, total } from './tally';

const FAULTS = {
  covered: phrase(
    'różni się od paragonów, które obejmuje',
    'it differs from the receipts it covers',
  ),
  twice: phrase('obejmuje paragon z innego raportu', 'it covers a receipt of another report'),
  waiting: phrase(
    'nie ma go ani w raporcie dobowym, ani wśród oczekujących',
    'it is neither in a daily report nor waiting for one',
  ),
  returned: phrase('zwrócono więcej, niż sprzedano', 'more was taken back than was sold'),
};

type ByRate = readonly { readonly rate: string; readonly gross: number }[];

function agree(left: ByRate, right: ByRate): boolean {
  const pairs = [
    ...left.map(({ rate, gross }) => [rate, gross] as const),
    ...right.map(({ rate, gross }) => [rate, -gross] as const),
  ];
  return leftOver(pairs).length === 0;
}

const grossOf = (totals: ByRate): number => total(totals, ({ gross }) => gross);
const paid = (tenders: readonly { amount: number }[]): number =>
  total(tenders, (one) => one.amount);
const depositsOn = ({ containers }: Receipt): number =>
  total(containers, ({ deposit, count }) => deposit * count);

/** `posted` gives what the document debits to an account. */
export function tillDocumentAddsUp(
  document: TillDocument,
  posted: (account: string) => number,
): boolean {
  const { effects } = document;
  if (document.kind === 'receipt') {
    const { lines, totals, payments, change } = document;
    const due = grossOf(totals) + depositsOn(document);
    return agree(lines, totals) && paid(payments) - change === due && effects.postings.length === 0;
  }
  if (document.kind !== 'daily-report' && !isTillReturn(document))
    return effects.postings.length === 0;
  const sign = document.kind === 'daily-report' ? 1 : -1;
  const invoiced = document.kind === 'daily-report' ? document.invoiced : [];
  const registered = effects.vatRows.map(({ rate, net, vat }) => ({
    rate,
    gross: sign * (net + vat),
  }));
  const vatOf = (parts: readonly { vat: number }[]): number => total(parts, ({ vat }) => vat);
  const cleared = total(
    [ACCOUNTS.cashTakings, ACCOUNTS.cardTakings, ACCOUNTS.otherTakings],
    posted,
  );
  return (
    agree([...registered, ...invoiced], document.totals) &&
    sign * vatOf(effects.vatRows) + vatOf(invoiced) === vatOf(document.totals) &&
    paid(document.tenders) === grossOf(registered) + document.deposits &&
    paid(document.tenders) === sign * cleared
  );
}

type Listing = [list: string, amounts: Record<string, number>, sums: Record<string, number>];

/** The list that a document stands in, its amounts there, and its share of the running totals. */
export function tillListingOf(document: TillDocument): Listing {
  const sums: Record<string, number> = {};
  const add = (name: string, amount: number): void =>
    void (sums[name] = (sums[name] ?? 0) + amount);
  const addTotals = (totals: DailyReport['totals'], sign: number): void => {
    for (const part of ['net', 'vat', 'gross'] as const)
      add(part, sign * total(totals, (one) => one[part]));
  };
  const sign = isTillReturn(document) ? -1 : 1;
  addTotals(document.kind === 'shift-opening' ? [] : document.totals, sign);
  let list = 'shifts';
  if (document.kind === 'receipt') {
    list = 'receipts';
    if (!document.invoice) {
      for (const { method, amount } of document.payments) add(method, amount);
      add('cash', 0 - document.change);
      add('deposits', depositsOn(document));
    }
  } else if (document.kind === 'daily-report' || isTillReturn(document)) {
    list = document.kind === 'daily-report' ? 'daily-reports' : 'till-returns';
    for (const { method, amount } of document.tenders) add(method, sign * amount);
    add('deposits', sign * document.deposits);
  } else add('difference', document.counted - document.expected);
  add(`drawer ${document.till.id}`, sums['cash'] ?? 0);
  if (document.kind === 'daily-report') {
    const { covers, source, totals } = document;
    addTotals(document.invoiced, -1);
    add(`drawer ${document.till.id}`, 0 - (covers?.cash ?? 0));
    if (covers || source !== 'typed')
      add('difference', grossOf(totals) - grossOf(covers?.totals ?? []));
  }
  const { net = 0, vat = 0, gross = 0 } = sums;
  return [list, { net, vat, gross }, sums];
}

export interface TillCheck {
  see(document: BookDocument, standing: Standing): void;
  finish(): Promise<void>;
}

type Seen = Pick<Receipt, 'id' | 'number' | 'position' | 'totals'>;

export function beginTillCheck(reader: Reader, findings: Findings): TillCheck {
  const tills = new Map<string, { receipts: Seen[]; reports: DailyReport[] }>();
  /** By receipt and line, for the receipts that anything follows: sold less taken back. */
  const left = new Map<string, { number: string; quantity: Decimal }>();
  function count(key: string, number: string, quantity: string, sign: number): void {
    const before = left.get(key)?.quantity ?? new Decimal(0);
    left.set(key, { number, quantity: before.plus(new Decimal(quantity).times(sign)) });
  }
  return {
    see(document, { followers }) {
      if (!isTillDocument(document) || followers.some(({ kind }) => kind === 'voiding')) return;
      const own = tills.get(document.till.id) ?? { receipts: [], reports: [] };
      tills.set(document.till.id, own);
      if (document.kind === 'daily-report') own.reports.push(document);
      if (isTillReturn(document)) {
        const { id, number } = document.sale;
        for (const { index, quantity } of document.lines)
          if (index !== null) count(`${id} ${index}`, number, quantity, -1);
      }
      if (document.kind !== 'receipt') return;
      const { id, number, position, totals, lines } = document;
      own.receipts.push({ id, number, position, totals });
      if (followers.length > 0)
        lines.forEach(({ quantity }, index) => count(`${id} ${index}`, number, quantity, 1));
    },
    async finish() {
      for (const { number, quantity } of left.values())
        if (quantity.lessThan(0))
          findings.add(documentName(number), FAULTS.returned, `returned ${number}`, INCOMPLETE);
      for (const [tillId, { receipts, reports }] of tills) {
        const uncovered = new Map(receipts.map((receipt) => [receipt.position, receipt]));
        for (const { covers, number } of reports) {
          if (!covers) continue;
          const own: Seen[] = [];
          for (let position = covers.from; position <= covers.to; position++) {
            const receipt = uncovered.get(position);
            if (receipt) own.push(receipt);
            else findings.add(documentName(number), FAULTS.twice, `receipts ${tillId}`, INCOMPLETE);
            uncovered.delete(position);
          }
          if (
            !agree(
              own.flatMap(({ totals }) => totals),
              covers.totals,
            )
          )
            findings.add(documentName(number), FAULTS.covered, `receipts ${tillId}`, INCOMPLETE);
        }
        const waiting = new Set(
          (await readTillState(reader, tillId)).unreported.map(({ id }) => id),
        );
        for (const { id, number } of uncovered.values())
          if (!waiting.has(id))
            findings.add(documentName(number), FAULTS.waiting, `receipts ${tillId}`, INCOMPLETE);
      }
    },
  };
}
