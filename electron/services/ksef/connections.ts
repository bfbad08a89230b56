/** One logged-in client for each company, for as long as its account stays the same. */
import type { Id } from '#shared/core/ids';
import { invariant, Refusal } from '#shared/core/result';
import { API_ADDRESSES } from '#shared/domain/ksef/exchange';
import { listCompanies } from '../companies';
import { guardHost } from '../online/asking';
import type { Account } from './accounts';
import { expiryOf, type Credential } from './certificates';
import { createClient, type Client } from './client';
import { ksefProblem } from './problems';
import type { Timing } from './wire';

export type Connect = (companyId: Id, account: Account) => Promise<Client>;

export async function nipOf(dataFolder: string, companyId: Id): Promise<string> {
  const company = (await listCompanies(dataFolder)).find(({ id }) => id === companyId);
  invariant(company, 'KSeF is used only by a company in the data folder');
  return company.nip;
}

async function secretOf(account: Account, now: Date): Promise<string | Credential> {
  if (account.settings.login === 'token') {
    const token = await account.secrets.read('token');
    if (token === null) throw new Refusal(ksefProblem('ksef-no-token'));
    return token;
  }
  const credential = await account.credential('login');
  if (!credential) throw new Refusal(ksefProblem('ksef-no-certificate'));
  const expiry = expiryOf(credential, now);
  if (expiry) throw new Refusal(expiry);
  return credential;
}

export function createConnections(dataFolder: string, timing: Timing): Connect {
  const clients = new Map<Id, { login: string; client: Client }>();
  return async (companyId, account) => {
    const { enabled, environment } = account.settings;
    if (!enabled) throw new Refusal(ksefProblem('ksef-off'));
    const address = account.settings.address || API_ADDRESSES[environment];
    await guardHost(dataFolder, companyId, new URL(address).hostname);
    const secret = await secretOf(account, timing.now());
    const nip = await nipOf(dataFolder, companyId);
    const login = [address, nip, typeof secret === 'string' ? secret : secret.certificate].join(
      ' ',
    );
    const kept = clients.get(companyId);
    if (kept?.login === login) return kept.client;
    const client = createClient({ address, nip, secret }, timing);
    clients.set(companyId, { login, client });
    return client;
  };
}
