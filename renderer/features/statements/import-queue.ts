/** The files waiting to be imported. They and the answers given so far outlast a visit to another page. */
import type { AnswersInput } from '#shared/books/statements/fields';
import type { Id } from '#shared/core/ids';
import type { ColumnMapping } from '#shared/formats/bank-csv/mapping';
import { navigate } from '../../app/navigation';
import { notifyFailure } from '../../app/notices';
import { observable, useObserved } from '../../app/observable';
import { paths } from '../../app/paths';
import { deleteDraft } from '../../components/form/drafts';
import { newFormId } from '../../components/form/form-id';

export interface QueuedFile {
  /** Also the id of the command that books it. */
  readonly id: Id;
  readonly companyId: Id;
  readonly file: File;
  readonly answers: AnswersInput;
  readonly mapping?: ColumnMapping;
}

const queue = observable<readonly QueuedFile[]>([]);

export function useQueue(companyId: Id): QueuedFile[] {
  return useObserved(queue).filter((one) => one.companyId === companyId);
}

export function enqueue(companyId: Id, files: readonly File[]): void {
  // Banks put the date in the name, and the earlier statement should go first.
  const added = files
    .toSorted((left, right) => left.name.localeCompare(right.name, 'pl', { numeric: true }))
    .map((file) => ({ id: newFormId(), companyId, file, answers: {} }));
  queue.set([...queue.get(), ...added]);
}

export function startImport(companyId: Id, files: readonly File[]): void {
  enqueue(companyId, files);
  navigate(paths.statementImport);
}

export function amend(id: Id, change: (queued: QueuedFile) => Partial<QueuedFile>): void {
  queue.set(queue.get().map((one) => (one.id === id ? { ...one, ...change(one) } : one)));
}

export function answer(id: Id, part: keyof AnswersInput, added: AnswersInput[typeof part]): void {
  amend(id, ({ answers }) => ({ answers: { ...answers, [part]: { ...answers[part], ...added } } }));
}

export function isQueued(id: Id): boolean {
  return queue.get().some((one) => one.id === id);
}

/** If it is still at hand, it keeps the answers that it has. */
export function putFirst(queued: QueuedFile): void {
  const others = queue.get().filter(({ id }) => id !== queued.id);
  queue.set([queue.get().find(({ id }) => id === queued.id) ?? queued, ...others]);
}

export function dequeue(id: Id): void {
  const companyId = queue.get().find((one) => one.id === id)?.companyId;
  if (companyId) deleteDraft(companyId, id).catch(notifyFailure);
  queue.set(queue.get().filter((one) => one.id !== id));
}
