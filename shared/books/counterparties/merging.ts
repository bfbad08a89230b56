/**
 * Documents never change, so a duplicate is not deleted: it points to the record that survives it
 * and is archived. A survivor and everything merged into it are one family.
 */
import type { Id } from '#shared/core/ids';
import { compareExactly } from '#shared/core/text';
import { readRecord, recordTables } from '../records/records';
import type { Reader } from '../store/table';

/** The record that stands for this one now: itself, unless it has been merged. */
export async function survivorOf(reader: Reader, id: Id): Promise<Id> {
  const passed: Id[] = [];
  let current = id;
  while (!passed.includes(current)) {
    passed.push(current);
    const next = (await readRecord(reader, 'counterparty', current))?.mergedInto;
    if (!next) return current;
    current = next;
  }
  // Two desks merged the same records in opposite directions. Every desk picks the same one.
  return passed.slice(passed.indexOf(current)).sort(compareExactly)[0] ?? current;
}

/** The survivor first, and then each record merged into it, directly or through others. */
export async function familyOf(reader: Reader, id: Id): Promise<Id[]> {
  const survivor = await survivorOf(reader, id);
  const family = [survivor];
  for (const { value } of await reader.all(recordTables.counterparty)) {
    if (!value.mergedInto || value.id === survivor) continue;
    if ((await survivorOf(reader, value.id)) === survivor) family.push(value.id);
  }
  return family;
}

/** A family has at most one tax number, which need not be its survivor's. */
export async function taxIdOfFamily(reader: Reader, id: Id): Promise<string> {
  for (const member of await familyOf(reader, id)) {
    const taxId = (await readRecord(reader, 'counterparty', member))?.taxId;
    if (taxId) return taxId;
  }
  return '';
}
