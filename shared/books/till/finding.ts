import type { Id } from '#shared/core/ids';
import type { Item } from '#shared/domain/items/item';
import { asSoldBy, lineOfItem, lineOfLabel, readScaleLabel } from '#shared/domain/till/barcodes';
import type { BasketLine } from '#shared/domain/till/basket';
import { readCompany } from '../company/company';
import { readItemsByCode, readQuickItems, searchItems } from '../items/finder';
import type { QueryContext } from '../query';
import { readRecord } from '../records/records';
import type { Reader } from '../store/table';

async function forSale(reader: Reader, found: Promise<Item[]>): Promise<Item[]> {
  const [company, items] = await Promise.all([readCompany(reader), found]);
  return items.map((item) => asSoldBy(company, item));
}

async function findByCode(reader: Reader, codes: readonly string[]): Promise<Item | undefined> {
  for (const code of codes) {
    const items = await forSale(reader, readItemsByCode(reader, code));
    const item = items.find(({ archived }) => !archived);
    if (item) return item;
  }
  return undefined;
}

/** Scanners differ on whether a UPC-A comes with the zero that makes it an EAN-13. */
function spellingsOf(code: string): string[] {
  if (/^\d{12}$/.test(code)) return [code, `0${code}`];
  return /^0\d{12}$/.test(code) ? [code, code.slice(1)] : [code];
}

/** The line that a scanned or typed code stands for: an item's code or barcode, or a scale's label. */
export async function scanItem(
  { store }: QueryContext,
  { tillId, code }: { tillId: Id; code: string },
): Promise<BasketLine | null> {
  const item = await findByCode(store, spellingsOf(code.trim()));
  if (item) return lineOfItem(item);
  const till = await readRecord(store, 'till', tillId);
  const label = readScaleLabel(code.trim(), till?.scaleRules ?? []);
  const weighed = label && (await findByCode(store, label.codes));
  return weighed ? lineOfLabel(weighed, label) : null;
}

export function searchTillItems(
  { store }: QueryContext,
  { search, limit }: { search: string; limit: number },
): Promise<Item[]> {
  return forSale(store, searchItems(store, search, limit));
}

export function quickKeyItems({ store }: QueryContext): Promise<Item[]> {
  return forSale(store, readQuickItems(store));
}
