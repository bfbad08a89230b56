/**
 * A revaluation, FIFO differences and an interest note store figures worked out from other
 * documents. One of those may be entered or voided later, by any route and on any desk, so the
 * figures are worked out again whenever someone asks whether they still hold.
 */
import { formatDate } from '#shared/core/dates';
import { formatMoney, sumOf, ZERO } from '#shared/core/money';
import { phrase, type Phrase } from '#shared/core/phrase';
import { interestOf, repriced } from '#shared/domain/debts/interest';
import { totalInterest, type InterestNote } from '#shared/domain/debts/letters';
import type { BookDocument } from '#shared/domain/documents/document';
import type { FifoContent, FifoDifferences } from '#shared/domain/valuation/fifo';
import { toRevalue, type Holding, type Revaluation } from '#shared/domain/valuation/revaluation';
import { CORRECTING_KINDS, debtsAmong } from '../debts/debts';
import { readInterestRates } from '../debts/rates';
import { standings } from '../documents/standing';
import type { Reader } from '../store/table';
import { redraftFifo } from '../valuation/fifo-reading';
import { readHoldings } from '../valuation/holdings';

function areAlike(left: readonly string[], right: readonly string[]): boolean {
  return left.toSorted().join() === right.toSorted().join();
}

function holdingKey(holding: Holding): string {
  const { id } = 'account' in holding ? holding.account : holding.document;
  return `${id} ${holding.amount} ${holding.home}`;
}

async function checkRevaluation(reader: Reader, record: Revaluation): Promise<Phrase | null> {
  const held = toRevalue(await readHoldings(reader, record.issueDate), record.withoutPrepayments);
  if (areAlike(held.map(holdingKey), record.lines.map(holdingKey))) return null;
  const day = formatDate(record.issueDate);
  return phrase(
    `Salda w walutach na ${day} zmieniły się po tej wycenie. Anuluj ją i sporządź ponownie.`,
    `The currency balances of ${day} have changed since this revaluation. Void it and make it again.`,
  );
}

function differenceKeys({ lines }: FifoContent): string[] {
  return lines
    .filter(({ realised, carried }) => realised !== 0 || carried !== 0)
    .map(({ source, realised, carried }) => `${source.id} ${realised} ${carried}`);
}

/** The account's own payments are locked, but those at the other end of its transfers are not. */
async function checkFifo(reader: Reader, record: FifoDifferences): Promise<Phrase | null> {
  if (areAlike(differenceKeys(await redraftFifo(reader, record)), differenceKeys(record)))
    return null;
  return phrase(
    'Po policzeniu tych różnic zmieniły się zapisy po drugiej stronie przesunięcia. Anuluj dokument i policz je ponownie.',
    'Entries at the other end of a transfer have changed since these differences were booked. Void the document and book them again.',
  );
}

async function checkNote(reader: Reader, note: InterestNote): Promise<Phrase | null> {
  const { charges, terms, until } = note.interest;
  const found = await reader.getMany(
    standings,
    charges.map(({ document }) => document.id),
  );
  const held = found.flatMap((standing) => {
    const entry = standing?.entry;
    return entry ? standing.items.map((item) => ({ item, entry, standing })) : [];
  });
  // A debt that is written off later was owed all the same, so its note stays right.
  const owing = await debtsAmong(reader, held, until, CORRECTING_KINDS);
  const debts = new Map(owing.map((one) => [one.itemId, one]));
  const table = await readInterestRates(reader);
  const owed = sumOf(charges, ({ itemId, periods }) => {
    const debt = debts.get(itemId);
    return debt ? interestOf(repriced(debt, periods, terms, table)) : ZERO;
  });
  const charged = totalInterest(note.interest);
  if (owed === charged) return null;
  const { currency } = note;
  return phrase(
    `Po późniejszych zapisach za dni z tej noty należy się ${formatMoney(owed, 'pl', currency)} odsetek, a nie ${formatMoney(charged, 'pl', currency)}. Anuluj ją i w razie potrzeby wystaw nową.`,
    `After later entries, this note’s days bear ${formatMoney(owed, 'en', currency)} of interest, not ${formatMoney(charged, 'en', currency)}. Void it, and issue another if need be.`,
  );
}

/** Why the document's figures no longer hold, and what to do. Null if they do. */
export async function checkFigures(reader: Reader, document: BookDocument): Promise<Phrase | null> {
  if (document.kind === 'revaluation') return checkRevaluation(reader, document);
  if (document.kind === 'fifo-differences') return checkFifo(reader, document);
  return document.kind === 'interest-note' ? checkNote(reader, document) : null;
}
