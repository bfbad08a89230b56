import type { Id } from '#shared/core/ids';
import { accept, invariant, refuse, type Result } from '#shared/core/result';
import { compareExactly } from '#shared/core/text';
import { withOrigin, type Origin } from '#shared/domain/desks/origin';
import {
  predecessorsOf,
  type BookDocument,
  type DocumentKind,
} from '#shared/domain/documents/document';
import { isBalanced } from '#shared/domain/ledger/postings';
import type { DocumentFact, NewChange } from '#shared/formats/journal/change';
import { noteForInbox } from '../ksef-inbox/books';
import { noteTakenNumber } from '../ksef-outbox/books';
import { postDocument } from '../ledger/books';
import { countDocument } from '../numbering/counters';
import { lookupProblem } from '../records/lookup';
import { noteWaiting } from '../statements/waiting';
import { definePackedTable, type Reader } from '../store/table';
import type { Transaction } from '../store/transaction';
import { noteAtTill } from '../till/state';
import { registerDocument } from '../vat/books';
import { noteAdvance } from './advances';
import { noteIssuerNumber } from './issuer-numbers';
import { headingOf } from './heading';
import { entryOf } from './lists';
import { changeStanding } from './standing';

export interface StoredDocument {
  readonly document: BookDocument;
  readonly author: string;
  readonly at: string;
  readonly origin?: Origin;
}

export const documents = definePackedTable<StoredDocument>('documents', 200);

export function documentFact(document: BookDocument): DocumentFact {
  invariant(isBalanced(document.effects.postings), `the postings of ${document.number} balance`);
  return { type: 'document', document };
}

export async function applyDocument(
  transaction: Transaction,
  { document }: DocumentFact,
  change: NewChange,
): Promise<void> {
  const { clock, author, at } = change;
  const { id, kind, effects } = document;
  const heading = headingOf(document, clock);
  const entry = entryOf(document, clock);
  noteWaiting(transaction, document);
  await Promise.all([
    transaction.update(documents, id, () => ({ document, author, at, ...withOrigin(change) })),
    changeStanding(transaction, id, () => ({ entry, items: effects.openItems })),
    countDocument(transaction, document),
    postDocument(transaction, heading, effects.postings),
    registerDocument(transaction, heading, document),
    noteIssuerNumber(transaction, document),
    noteAdvance(transaction, document),
    noteTakenNumber(transaction, document),
    noteAtTill(transaction, document, clock),
    noteForInbox(transaction, document, clock),
  ]);
  for (const predecessor of predecessorsOf(document)) {
    await changeStanding(transaction, predecessor.id, (standing) => ({
      followers: [...standing.followers, { id, kind, order: clock }].sort(
        (left, right) => left.order - right.order || compareExactly(left.id, right.id),
      ),
    }));
  }
}

type OfKind<Document, Kind> = Document extends { kind: infer Own }
  ? [Extract<Own, Kind>] extends [never]
    ? never
    : Document
  : never;

/** The document that a command's field refers to, if it is of one of the given kinds. */
export async function findDocument<Kind extends DocumentKind>(
  reader: Reader,
  id: Id,
  kinds: readonly Kind[],
  field: string,
): Promise<Result<OfKind<BookDocument, Kind>>> {
  const document = (await reader.get(documents, id))?.document;
  if (!kinds.some((kind) => kind === document?.kind)) {
    return refuse(lookupProblem('not-found'), field);
  }
  return accept(document as OfKind<BookDocument, Kind>);
}
