/** Whether an e-invoice is already in the books: issued here, typed by hand or read from another file. */
import { asWarning, type Problem } from '#shared/core/result';
import { isPurchase } from '#shared/domain/documents/document';
import type { Invoice } from '#shared/domain/ksef-inbox/booking';
import { isCorrectionKind } from '#shared/domain/ksef-inbox/e-invoice';
import { inboxProblem } from '#shared/domain/ksef-inbox/problems';
import { legalNumberOf, type ReceivedInvoice } from '#shared/domain/ksef-inbox/received';
import type { InvoiceTerms } from '#shared/domain/ksef-inbox/terms';
import { grossOfTotals } from '#shared/domain/ksef-inbox/totals';
import { sumTotals } from '#shared/domain/vat/calculator';
import { readRecord } from '../records/records';
import { filesOf } from './books';
import { readDay, readLive, readNumbered, type Found, type Search } from './lookup';

export interface Twins {
  readonly same?: Found;
  /** With `same`, why joining the two needs a look. Without, what only resembles the invoice. */
  readonly doubts: readonly Problem[];
}

export function isIssuedHere(document: Invoice): boolean {
  return isPurchase(document) ? document.issuer !== null : document.buyerNumber === '';
}

function hasSameAmount({ totals, currency }: Invoice, terms: InvoiceTerms): boolean {
  const { gross } = sumTotals(totals);
  const readings = [terms.gross, grossOfTotals(terms.totals), terms.gross + terms.adjustment];
  return currency === terms.currency && readings.includes(gross);
}

function essenceOf({ kind, issueDate, currency, totals, party }: InvoiceTerms): string {
  const amounts = totals.map(({ rate, net, vat, homeVat }) => [rate, net, vat, homeVat]);
  return [kind, issueDate, currency, party.taxId, ...amounts].join();
}

async function judge(search: Search, found: Found, ksefNumber: string): Promise<Twins | null> {
  const { reader, terms } = search;
  const { document, standing } = found;
  if (ksefNumber !== '' && found.ksefNumber !== '' && found.ksefNumber !== ksefNumber) return null;
  if (document.kind.endsWith('correction') !== isCorrectionKind(terms.kind)) return null;
  const isEqual = hasSameAmount(document, terms);
  if (isIssuedHere(document)) return isEqual ? { same: found, doubts: [] } : null;
  const [file] = filesOf(standing);
  if (file !== undefined) {
    const other = (await readRecord(reader, 'eInvoice', file))?.terms;
    if (!other || essenceOf(other) !== essenceOf(terms)) return null;
    return { same: found, doubts: [asWarning(inboxProblem('other-file', document.number))] };
  }
  const { number, totals, currency } = document;
  const differs = inboxProblem('typed-differently', number, sumTotals(totals).gross, currency);
  return { same: found, doubts: isEqual ? [] : [asWarning(differs)] };
}

export async function findTwins(search: Search, received: ReceivedInvoice): Promise<Twins> {
  const { reader, terms } = search;
  const ksefNumber = legalNumberOf(received);
  const numbered = await readNumbered(search, terms.number, terms.issueDate);
  // A number can be mistyped, so the day's documents of the same amount are looked at too.
  const ofAmount = (await readDay(search, terms.issueDate)).filter(
    (entry) =>
      terms.side === 'purchase' &&
      (entry.foreign?.gross ?? entry.gross) === terms.gross &&
      entry.ksef?.state === undefined,
  );
  const typed = await readLive(
    reader,
    ofAmount.map(({ id }) => id),
  );
  const stamped = typed.filter((one) => ksefNumber !== '' && one.ksefNumber === ksefNumber);
  for (const found of [...stamped, ...numbered]) {
    const twins = await judge(search, found, ksefNumber);
    if (twins) return twins;
  }
  const [repeated, alike] = [numbered[0], typed.find((one) => one.ksefNumber === '')];
  const doubts = [
    ...(repeated ? [inboxProblem('number-repeated', repeated.document.number)] : []),
    ...(alike && !repeated ? [inboxProblem('looks-typed', alike.document.number)] : []),
  ];
  return { doubts: doubts.map(asWarning) };
}
