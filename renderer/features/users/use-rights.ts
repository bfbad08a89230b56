import { createContext, use } from 'react';
import { may, type Actor, type Need } from '#shared/domain/users/rights';

export const ActorContext = createContext<Actor>({ name: '', rights: 'all' });

/** Whoever is logged in. In a firm with no users, someone who may do everything. */
export function useActor(): Actor {
  return use(ActorContext);
}

/** For hiding what would be refused. The books and the main process check for themselves. */
export function useMay(): (need: Need) => boolean {
  const actor = useActor();
  return (need) => may(actor, need);
}
