/** A firm with an owner, whose books and host are reached as a window reaches them. */
import type { CommandInput } from '#shared/books/commands';
import { identifyBy } from '#shared/books/users/users';
import { unwrap } from '#shared/core/result';
import type { Proof } from '#shared/domain/users/rights';
import { withRights } from '../../electron/services/users/call-rights';
import { COMPANY_ID, openFirm } from './books';
import { cheapHash, firstOwner, PASSWORD } from './secrets';

export async function openFirmWithUsers() {
  const firm = await openFirm();
  await firm.run('switchLoginsOn', await firstOwner());
  const host = withRights(firm.host);
  const identify = identifyBy(async () => (await host.readAccess(COMPANY_ID)).login, 'system');
  const books = await firm.open({ host, identify });
  const logIn = (user: string, by: Proof = 'password', secret = PASSWORD) =>
    host.logIn(COMPANY_ID, user, by, secret);
  /** Adds the user, who chooses a password and stays logged in. */
  async function become(user: Omit<CommandInput<'saveUser'>, 'password'>) {
    await logIn('owner');
    const password = await cheapHash('password', 'tymczasowe');
    const { id } = unwrap(await books.execute('saveUser', { ...user, password }));
    await logIn(id, 'password', 'tymczasowe');
    unwrap(
      await books.execute('changeOwnSecrets', { password: await cheapHash('password', PASSWORD) }),
    );
    return id;
  }
  await logIn('owner');
  const { folder, customerId, session, open } = firm;
  return { folder, customerId, session, open, host, books, logIn, become };
}
