/** The first run asks for the reset. A run three days later sets the password. */
import { phrase } from '#shared/core/phrase';
import { unwrap } from '#shared/core/result';
import { fold } from '#shared/core/text';
import { RESET_WAIT_HOURS } from '#shared/domain/users/user';
import { openServices } from '../services/services';
import { replayBooks } from './books';
import { findCompany } from './companies';
import { refusal, wrongUsage } from './failure';
import { say, type Context } from './terminal';

const ASKED = phrase(
  `Prośbę zapisano i widzą ją wszyscy użytkownicy. Za ${RESET_WAIT_HOURS} godziny powtórz to polecenie, z nowym hasłem w zmiennej RACHUBA_PASSWORD.`,
  `The request is on record, and every user sees it. In ${RESET_WAIT_HOURS} hours run this command again, with the new password in RACHUBA_PASSWORD.`,
);
const DONE = phrase(
  'Nadano nowe hasło. Po zalogowaniu utwórz nowy kod odzyskiwania.',
  'The new password is set. Once logged in, make a new recovery code.',
);
const NO_PASSWORD = phrase(
  'Podaj nowe hasło w zmiennej RACHUBA_PASSWORD.',
  'Put the new password in RACHUBA_PASSWORD.',
);

export async function resetPassword(context: Context): Promise<void> {
  const { user } = context;
  if (!user)
    throw wrongUsage(phrase('Podaj właściciela przez --user.', 'Name the owner with --user.'));
  const services = await openServices(context.dataFolder, 'write');
  try {
    const { host } = services;
    const books = await replayBooks(context, host, await findCompany(host, context));
    const { people } = await books.query('access', undefined);
    const person = people.find(({ name }) => fold(name) === fold(user));
    if (!person)
      throw refusal(phrase(`Nie ma użytkownika „${user}”.`, `There is no user “${user}”.`));
    const request = { id: person.id, now: new Date().toISOString() };
    if (person.resetAskedAt === null) {
      unwrap(await books.execute('askPasswordReset', request));
      return say(context, ASKED);
    }
    const typed = process.env['RACHUBA_PASSWORD'];
    if (!typed) throw refusal(NO_PASSWORD);
    const password = await host.hashSecret('password', typed);
    unwrap(await books.execute('finishPasswordReset', { ...request, password }));
    say(context, DONE);
  } finally {
    await services.close();
  }
}
