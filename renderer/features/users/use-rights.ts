import { createContext, use } from 'react';
import type { AccessView } from '#shared/books/users/queries';
import { may, type Actor, type Need } from '#shared/domain/users/rights';
import { mayOpen } from '../../app/page-rights';

export const AccessContext = createContext<AccessView>({
  actor: { name: '', rights: 'all' },
  state: 'no-logins',
  people: [],
});

/** What the buttons of the page on screen ask for. */
export const WorkContext = createContext<Need>('anyone');

export function useAccess(): AccessView {
  return use(AccessContext);
}

/** Whoever is logged in. In a firm with no users, someone who may do everything. */
export function useActor(): Actor {
  return useAccess().actor;
}

/**
 * For hiding what would be refused. The books and the main process check for themselves. With no
 * need, it answers for the work of the page on screen.
 */
export function useMay(): (need?: Need) => boolean {
  const actor = useActor();
  const work = use(WorkContext);
  return (need = work) => may(actor, need);
}

export function useMayOpen(): (address: string) => boolean {
  const actor = useActor();
  return (address) => mayOpen(actor, address);
}
