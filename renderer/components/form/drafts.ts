import { useQuery } from '@tanstack/react-query';
import type { Id } from '#shared/core/ids';
import type { Draft } from '#shared/host';
import type { Connection } from '../../app/books/connection';
import { useBooks } from '../../app/books/hooks';
import { queryClient } from '../../app/books/query-client';
import { host } from '../../app/host';

/** Newest first. A crash can leave the draft of a document that was issued; that one is dropped. */
export async function readDrafts(books: Connection): Promise<Draft[]> {
  const drafts = await host.listDrafts(books.companyId);
  if (drafts.length === 0) return [];
  const done = await books.query('doneCommands', { ids: drafts.map(({ id }) => id) });
  await Promise.all(done.map((id) => host.deleteDraft(books.companyId, id)));
  return drafts
    .filter(({ id }) => !done.includes(id))
    .sort((a, b) => b.savedAt.localeCompare(a.savedAt));
}

export function useDrafts(): readonly Draft[] {
  const books = useBooks();
  return (
    useQuery({
      queryKey: ['drafts'],
      queryFn: () => readDrafts(books),
      gcTime: 0,
      throwOnError: false,
    }).data ?? []
  );
}

export async function saveDraft(companyId: Id, draft: Draft): Promise<void> {
  await host.saveDraft(companyId, draft);
  void queryClient.invalidateQueries({ queryKey: ['drafts'] });
}

export async function deleteDraft(companyId: Id, draftId: Id): Promise<void> {
  await host.deleteDraft(companyId, draftId);
  void queryClient.invalidateQueries({ queryKey: ['drafts'] });
}
