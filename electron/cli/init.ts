import type { CalendarDate } from '#shared/core/dates';
import { phrase } from '#shared/core/phrase';
import { at, Refusal } from '#shared/core/result';
import type { Regime } from '#shared/domain/company/company';
import { splitAddress } from '#shared/domain/counterparties/address';
import { foundCompany } from './books';
import { say, type Context } from './terminal';

export interface InitOptions {
  readonly nip: string;
  readonly name: string;
  readonly regime: Regime;
  readonly address?: string;
  readonly taxOffice?: string;
  readonly email?: string;
  readonly start?: CalendarDate;
  readonly bankAccount?: string;
}

/** A problem names a field of the command. The user typed a flag. */
const FLAGS: Readonly<Record<string, string>> = {
  nip: '--nip',
  name: '--name',
  street: '--address',
  postalCode: '--address',
  city: '--address',
  taxOffice: '--tax-office',
  email: '--email',
  startDate: '--start',
  'bankAccounts.0.iban': '--bank-account',
};

const NO_POSTAL_CODE = phrase(
  'W adresie nie ma kodu pocztowego, więc cały zapisano jako ulicę. Możesz go poprawić w ustawieniach firmy.',
  'The address has no postal code, so all of it was saved as the street. You can mend it in the company’s settings.',
);

export async function init(context: Context, options: InitOptions): Promise<void> {
  const { nip, name, regime, taxOffice, email, start, bankAccount } = options;
  const address = splitAddress(options.address ?? '');
  const bankAccounts = bankAccount === undefined ? [] : [{ iban: bankAccount }];
  const company = { nip, name, regime, taxOffice, email, startDate: start, bankAccounts };
  await foundCompany(context, nip, async (books) => {
    const result = await books.execute('createCompany', { ...company, ...address });
    if (result.ok) return;
    throw new Refusal(
      ...result.problems.map((problem) => at(FLAGS[problem.field ?? ''] ?? '', problem)),
    );
  });
  if (address.street !== '' && address.postalCode === '') say(context, NO_POSTAL_CODE);
}
