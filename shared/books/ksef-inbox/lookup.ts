/** Finds the documents in the books that an e-invoice names, or that it may itself be. */
import { isPresent } from '#shared/core/collections';
import { yearOf, type CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { isPurchase, isSale } from '#shared/domain/documents/document';
import type { Invoice } from '#shared/domain/ksef-inbox/booking';
import type { InvoiceTerms } from '#shared/domain/ksef-inbox/terms';
import { ksefNumberOf } from '#shared/domain/ksef-outbox/course';
import { documents } from '../documents/documents';
import { compactNumber, readNumberedIds } from '../documents/issuer-numbers';
import { purchaseList, salesList, type DocumentEntry } from '../documents/lists';
import { isVoided, standings, type Standing } from '../documents/standing';
import { daybookDays, dayKey } from '../store/daybook';
import type { Reader } from '../store/table';

export interface Found {
  readonly document: Invoice;
  readonly standing: Standing;
  readonly ksefNumber: string;
}

export interface Search {
  readonly reader: Reader;
  readonly terms: InvoiceTerms;
  /** The counterparty on file, if there is one. */
  readonly partyId: Id | undefined;
}

/** Without those that are voided, and oldest first. */
export async function readLive(reader: Reader, wanted: readonly Id[]): Promise<Found[]> {
  const ids = [...new Set(wanted)];
  if (ids.length === 0) return [];
  const [stored, found] = await Promise.all([
    reader.getMany(documents, ids),
    reader.getMany(standings, ids),
  ]);
  const live = ids.map((_, index): Found | undefined => {
    const [document, standing] = [stored[index]?.document, found[index]];
    if (!document || !standing || isVoided(standing)) return undefined;
    if (!isPurchase(document) && !isSale(document)) return undefined;
    const typed = isPurchase(document) ? document.ksefNumber : undefined;
    return { document, standing, ksefNumber: ksefNumberOf(standing.ksef) || (typed ?? '') };
  });
  const order = ({ standing }: Found): number => standing.entry?.order ?? 0;
  return live.filter(isPresent).sort((left, right) => order(left) - order(right));
}

/** The day's documents of the same issuer: any sale, or a purchase from the same supplier. */
export async function readDay(
  { reader, terms: { side, party }, partyId }: Search,
  date: CalendarDate,
): Promise<DocumentEntry[]> {
  const key = dayKey(side === 'sale' ? salesList : purchaseList, date);
  const day = ((await reader.get(daybookDays, key)) ?? []) as readonly DocumentEntry[];
  return day.filter(
    (entry) => side === 'sale' || entry.taxId === party.taxId || entry.partyId === partyId,
  );
}

/** With no date, this year's and last year's. The firm's own invoices are found only by their day. */
export async function readNumbered(
  search: Search,
  number: string,
  date: CalendarDate | null,
): Promise<Found[]> {
  const { reader, terms } = search;
  if (number === '') return [];
  const year = yearOf(date ?? terms.issueDate);
  const compact = compactNumber(number);
  const ids = (date ? await readDay(search, date) : [])
    .filter((entry) => compactNumber(entry.number) === compact)
    .map(({ id }) => id);
  for (const one of date ? [year] : [year, year - 1])
    ids.push(...(await readNumberedIds(reader, terms.side, terms.party.taxId, one, number)));
  return readLive(reader, ids);
}
