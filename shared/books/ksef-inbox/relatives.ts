/**
 * The invoices that an e-invoice corrects or settles, and those that correct or settle it but were
 * booked first. Looking both ways is what lets files come in any order.
 */
import { sumOf } from '#shared/core/money';
import { asWarning, problemIf, type Problem } from '#shared/core/result';
import { isPurchase, publicNumber } from '#shared/domain/documents/document';
import type { Family, Invoice, Relatives } from '#shared/domain/ksef-inbox/booking';
import type { ECitation } from '#shared/domain/ksef-inbox/e-invoice';
import { inboxProblem } from '#shared/domain/ksef-inbox/problems';
import { legalNumberOf, type ReceivedInvoice } from '#shared/domain/ksef-inbox/received';
import { sumTotals } from '#shared/domain/vat/calculator';
import { familyOf } from '../counterparties/merging';
import { readAdvanceIds } from '../documents/advances';
import { compactNumber } from '../documents/issuer-numbers';
import { readRecord } from '../records/records';
import type { Reader } from '../store/table';
import { citers, liveDocumentIds, partyKey, type Citer } from './books';
import { readLive, readNumbered, type Found, type Search } from './lookup';

const isCorrection = ({ kind }: Invoice): boolean => kind.endsWith('correction');

function isAdvance(document: Invoice): boolean {
  return isPurchase(document) ? document.isAdvance : document.form === 'advance';
}

function names(cited: ECitation, own: ECitation): boolean {
  if (cited.ksefNumber !== '' && cited.ksefNumber === own.ksefNumber) return true;
  const isSameDay = cited.issueDate === null || cited.issueDate === own.issueDate;
  return isSameDay && compactNumber(cited.number) === compactNumber(own.number);
}

function citationOf({ document, ksefNumber }: Found): ECitation {
  return { number: publicNumber(document), issueDate: document.issueDate, ksefNumber };
}

/** The corrections and the final invoice of a document, however they came to be linked. */
async function readLater(reader: Reader, { document, standing }: Found): Promise<Invoice[]> {
  const ids = [...(document.eInvoice?.citedBy ?? []), ...standing.followers.map(({ id }) => id)];
  return (await readLive(reader, ids)).map((found) => found.document);
}

const finalAmong = (later: readonly Invoice[]): Invoice | undefined =>
  later.find((one) => !isCorrection(one) && !isAdvance(one));

export async function findOriginals(search: Search): Promise<Found[]> {
  const originals = new Map<string, Found>();
  for (const cited of search.terms.corrects) {
    const numbered = await readNumbered(search, cited.number, cited.issueDate);
    const invoices = numbered.filter(({ document }) => !isCorrection(document));
    const found =
      invoices.find(({ ksefNumber }) => ksefNumber !== '' && ksefNumber === cited.ksefNumber) ??
      invoices.find(({ document }) => document.issueDate === cited.issueDate) ??
      invoices[0];
    if (found) originals.set(found.document.id, found);
  }
  return [...originals.values()];
}

async function findAdvances(search: Search): Promise<{ families: Family[]; doubts: Problem[] }> {
  const { reader, terms, partyId } = search;
  if (terms.advances.length === 0) return { families: [], doubts: [] };
  const partyIds = partyId ? await familyOf(reader, partyId) : [];
  const all = await readLive(reader, await readAdvanceIds(reader, `${terms.side}s`, partyIds));
  const open: { found: Found; family: Family }[] = [];
  for (const found of all) {
    const later = await readLater(reader, found);
    if (!finalAmong(later))
      open.push({ found, family: [found.document, ...later.filter(isCorrection)] });
  }
  const isCited = (found: Found): boolean =>
    terms.advances.some((cited) => names(cited, citationOf(found)));
  const unknown = terms.advances.filter(
    (cited) => !all.some((found) => names(cited, citationOf(found))),
  );
  // A file does not hold its own KSeF number, so an advance that was dropped in has none.
  const unnumbered = open.filter(
    ({ found }) =>
      found.ksefNumber === '' && !isCited(found) && found.document.issueDate <= terms.issueDate,
  );
  const size = sumOf(
    unnumbered.flatMap(({ family }) => family),
    ({ totals }) => sumTotals(totals).gross,
  );
  const fits =
    unnumbered.length <= unknown.filter(({ number }) => number === '').length &&
    size <= (terms.advanced ?? size);
  const guessed = fits ? unnumbered : [];
  return {
    families: [...open.filter(({ found }) => isCited(found)), ...guessed].map((one) => one.family),
    doubts: [
      ...guessed.map(({ found }) =>
        inboxProblem('advance-guessed', publicNumber(found.document), terms.number),
      ),
      ...problemIf(unknown.length > guessed.length, '', () => inboxProblem('advance-missing')),
    ],
  };
}

interface BookedCiter {
  readonly document: Invoice;
  readonly received: ReceivedInvoice;
}

async function readBooked(reader: Reader, wanted: readonly Citer[]): Promise<BookedCiter[]> {
  const booked = new Map<string, BookedCiter>();
  for (const { id } of wanted) {
    const received = await readRecord(reader, 'eInvoice', id);
    if (!received) continue;
    for (const { document } of await readLive(reader, await liveDocumentIds(reader, received)))
      booked.set(document.id, { document, received });
  }
  return [...booked.values()];
}

function countSettled(final: Invoice): number {
  return isPurchase(final) ? final.settledAdvances.length : final.deductions.length;
}

async function findEarlyFinal(
  { reader, terms }: Search,
  own: ECitation,
  known: readonly Citer[],
): Promise<{ final: Invoice | null; doubts: Problem[] }> {
  const finalsWhere = (test: (cited: ECitation) => boolean): Promise<BookedCiter[]> =>
    readBooked(
      reader,
      known.filter(({ advances }) => advances.some(test)),
    );
  const [named] = await finalsWhere((cited) => names(cited, own));
  if (named || own.ksefNumber !== '') return { final: named?.document ?? null, doubts: [] };
  const [guessed, rival] = (await finalsWhere(({ number }) => number === '')).filter(
    ({ document, received }) =>
      document.issueDate >= terms.issueDate &&
      countSettled(document) < (received.terms?.advances.length ?? 0) &&
      terms.gross <= (received.terms?.advanced ?? terms.gross),
  );
  if (!guessed || rival) return { final: null, doubts: [] };
  const doubt = inboxProblem('advance-guessed', terms.number, publicNumber(guessed.document));
  return { final: guessed.document, doubts: [doubt] };
}

export async function findRelatives(
  search: Search,
  received: ReceivedInvoice,
): Promise<{ relatives: Relatives; doubts: Problem[] }> {
  const { reader, terms } = search;
  const { number, issueDate, corrects, kind } = terms;
  const own = { number, issueDate, ksefNumber: legalNumberOf(received) };
  const originals = await findOriginals(search);
  const later = (await Promise.all(originals.map((found) => readLater(reader, found)))).flat();
  const known =
    corrects.length > 0
      ? []
      : ((await reader.get(citers, partyKey(terms.side, terms.party))) ?? []);
  const correcting = await readBooked(
    reader,
    known.filter((citer) => citer.corrects.some((cited) => names(cited, own))),
  );
  const early = kind === 'ZAL' ? await findEarlyFinal(search, own, known) : null;
  const advances = await findAdvances(search);
  const [first] = originals;
  return {
    relatives: {
      originals: originals.map(({ document }) => document),
      siblings: [...new Map(later.filter(isCorrection).map((one) => [one.id, one])).values()],
      earlyCorrections: correcting.map(({ document }) => document),
      advances: advances.families,
      final: early?.final ?? ((first && isAdvance(first.document) && finalAmong(later)) || null),
    },
    doubts: [
      ...problemIf(corrects.length > 0 && !first, '', () =>
        inboxProblem('original-missing', corrects[0]?.number ?? ''),
      ),
      ...advances.doubts,
      ...(early?.doubts ?? []),
    ].map(asWarning),
  };
}
