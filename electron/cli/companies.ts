/** Which company a command is about. */
import type { Id } from '#shared/core/ids';
import { phrase } from '#shared/core/phrase';
import { parseNip } from '#shared/domain/counterparties/identifiers';
import type { CompanyEntry, Host } from '#shared/host';
import { refusal } from './failure';
import { logIn } from './login';
import type { Context } from './terminal';

/** Where a NIP does not tell a company from the others, its folder's name does. */
function listing(companies: readonly CompanyEntry[]): string {
  const keyOf = ({ id, nip }: CompanyEntry): string =>
    nip !== '' && companies.filter((other) => other.nip === nip).length === 1 ? nip : id;
  return companies.map((company) => `\n  ${keyOf(company)}  ${company.name}`).join('');
}

export async function findCompany(host: Host, { dataFolder, nip }: Context): Promise<Id> {
  const companies = await host.listCompanies();
  if (companies.length === 0) {
    throw refusal(
      phrase(
        `W folderze ${dataFolder} nie ma żadnej firmy. Załóż ją poleceniem „rachuba init” lub „rachuba demo” albo wskaż inny folder przez --data.`,
        `There is no company in ${dataFolder}. Create one with “rachuba init” or “rachuba demo”, or name another folder with --data.`,
      ),
    );
  }
  const [match, ...others] = companies.filter(
    (company) => nip === undefined || company.nip === parseNip(nip) || company.id === nip,
  );
  if (match && others.length === 0) return match.id;
  const list = listing(companies);
  throw refusal(
    match
      ? phrase(
          `W tym folderze jest kilka firm. Wybierz jedną przez --company:${list}`,
          `This folder holds several companies. Pick one with --company:${list}`,
        )
      : phrase(
          `W tym folderze nie ma firmy o NIP ${nip}. Są w nim:${list}`,
          `No company in this folder has the NIP ${nip}. It holds:${list}`,
        ),
  );
}

/** Logs in to it as well, if it has users. */
export async function pickCompany(host: Host, context: Context): Promise<Id> {
  const companyId = await findCompany(host, context);
  await logIn(host, context, companyId);
  return companyId;
}

export async function refuseKnownNip(host: Host, typed: string): Promise<void> {
  const nip = parseNip(typed);
  const known = (await host.listCompanies()).find((company) => company.nip === nip);
  if (!known) return;
  throw refusal(
    phrase(
      `Firma o NIP ${nip} już jest w tym folderze (${known.name}). Niczego nie zmieniono.`,
      `A company with the NIP ${nip} is already in this folder (${known.name}). Nothing was changed.`,
    ),
  );
}
