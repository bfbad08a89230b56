/** A change that the books would refuse must never enter a journal, or they could not be opened. */
import { recordTables } from '#shared/books/records/records';
import { DOCUMENT_KIND_NAMES } from '#shared/domain/documents/document';
import { FORMAT_VERSION, type Change, type Fact } from '#shared/formats/journal/change';
import { isFactType } from '../host-calls';

function isKnown(fact: Fact): boolean {
  if (fact.type === 'document') return Object.hasOwn(DOCUMENT_KIND_NAMES, fact.document.kind);
  if (fact.type === 'record') return Object.hasOwn(recordTables, fact.kind);
  return isFactType(fact.type);
}

/** Null for a change of a higher format, or with anything in it that this version does not know. */
export function readKnownChange(json: Buffer): Change | null {
  try {
    // Only names and numbers are looked at, and one-byte text is parsed much faster.
    const change = JSON.parse(json.toString('latin1')) as Change;
    const isReadable =
      change.format <= FORMAT_VERSION &&
      typeof change.command.id === 'string' &&
      Number.isSafeInteger(change.clock) &&
      Object.values(change.seen).every(Number.isSafeInteger);
    return isReadable && change.facts.every(isKnown) ? change : null;
  } catch {
    return null;
  }
}
