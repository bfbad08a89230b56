/** Logging in and out. The main process decides, and the books and pages then ask it again. */
import type { Id } from '#shared/core/ids';
import { at, attempt, refuseAll, type Result } from '#shared/core/result';
import type { Proof } from '#shared/domain/users/rights';
import type { Connection } from '../../app/books/connection';
import { queryClient, refreshQueries } from '../../app/books/query-client';
import { host } from '../../app/host';
import { navigate } from '../../app/navigation';
import { mayOpen } from '../../app/page-rights';
import { paths } from '../../app/paths';

async function showNewUser(books: Connection): Promise<void> {
  await books.noteLogin();
  const answer = await books.query('access', undefined);
  // No answer that was given to the last user may be shown to the next.
  refreshQueries();
  queryClient.setQueryData(['access', undefined], { answer });
  const isLost =
    answer.state === 'logged-in' && !mayOpen(answer.actor, location.hash.slice(1) || '/');
  if (isLost) navigate(paths.dashboard, { replace: true });
}

export async function logIn(
  books: Connection,
  userId: Id,
  by: Proof,
  secret: string,
): Promise<void> {
  await host.logIn(books.companyId, userId, by, secret);
  await showNewUser(books);
}

export async function lock(books: Connection): Promise<void> {
  await host.logOut(books.companyId);
  await showNewUser(books);
}

/** Work for the main process whose refusal belongs at one field of a form. */
export async function atField<Value>(
  field: string,
  work: () => Promise<Value>,
): Promise<Result<Value>> {
  const result = await attempt(work);
  return result.ok ? result : refuseAll(result.problems.map((problem) => at(field, problem)));
}
