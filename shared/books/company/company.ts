import { phrase } from '#shared/core/phrase';
import { defineProblems, Refusal } from '#shared/core/result';
import type { Company } from '#shared/domain/company/company';
import { readRecord } from '../records/records';
import type { Reader } from '../store/table';

/** Each company has books of its own, so its record needs no id of its own. */
export const COMPANY_KEY = 'company';

export const companyProblem = defineProblems({
  'no-company': () => phrase('Najpierw załóż firmę.', 'Create the company first.'),
  'company-exists': () => phrase('Ta firma jest już założona.', 'This company already exists.'),
  'nip-is-fixed': () =>
    phrase(
      'Firma ma już dokumenty, więc jej NIP nie może się zmienić. Inny NIP to nowa firma.',
      'The company has documents, so its NIP cannot change. Another NIP is a new company.',
    ),
  'invalid-register-number': (digits: string) =>
    phrase(
      `Wpisz same cyfry (${digits}), także zera na początku.`,
      `Type only its digits (${digits}), leading zeros included.`,
    ),
  'unknown-tax-office': () =>
    phrase('Nie ma urzędu skarbowego o takim kodzie.', 'No tax office has this code.'),
});

export async function readCompany(reader: Reader): Promise<Company> {
  const company = await readRecord(reader, 'company', COMPANY_KEY);
  if (!company) throw new Refusal(companyProblem('no-company'));
  return company;
}
