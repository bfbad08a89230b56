/** The command line logs in as the window does. In a firm with no users nothing is asked. */
import { demand } from '#shared/books/users/needs';
import type { Id } from '#shared/core/ids';
import { phrase } from '#shared/core/phrase';
import type { Need } from '#shared/domain/users/rights';
import type { Host } from '#shared/host';
import { refusal } from './failure';
import type { Context } from './terminal';

export async function logIn(host: Host, { user }: Context, companyId: Id): Promise<void> {
  const { actor } = await host.readAccess(companyId);
  if (actor.rights === 'all' || actor.userId !== undefined) return;
  // Never a flag, which other users of the computer could read in the list of processes.
  const { RACHUBA_PASSWORD: password, RACHUBA_PIN: pin } = process.env;
  const secret = password || pin;
  if (!user || !secret) {
    throw refusal(
      phrase(
        'Ta firma wymaga logowania. Podaj użytkownika przez --user, a hasło w zmiennej RACHUBA_PASSWORD.',
        'This company needs a login. Name the user with --user, and put the password in RACHUBA_PASSWORD.',
      ),
    );
  }
  await host.logIn(companyId, user, password ? 'password' : 'pin', secret);
  if ((await host.readAccess(companyId)).actor.rights.length > 0) return;
  throw refusal(
    phrase(
      'Ten użytkownik nie ma jeszcze żadnych uprawnień. Hasło tymczasowe trzeba najpierw zmienić w oknie programu.',
      'This user has no rights yet. A temporary password must first be changed in the app’s window.',
    ),
  );
}

/** For work that goes past the books' own commands and queries. */
export async function requireRight(host: Host, companyId: Id, ...needs: Need[]): Promise<void> {
  const { actor } = await host.readAccess(companyId);
  for (const need of needs) demand(actor, need);
}
