/**
 * How this desk reaches KSeF for each company. Secrets are kept for one environment and address,
 * so changing either can never carry a token to another server.
 */
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { z } from 'zod';
import { parseDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { problemIf, Refusal } from '#shared/core/result';
import { KSEF_ENVIRONMENTS, type KsefSettings } from '#shared/domain/ksef/exchange';
import type { CertificateUse } from '#shared/hosts/ksef';
import { companyPath, safeName } from '../data-folder';
import { readJsonIfSound, replaceFile } from '../files';
import { serviceProblem } from '../online/problems';
import { isAllowedAddress } from '../online/settings';
import { createSecrets, type KeyStore, type Secrets } from '../secrets';
import { credentialFromPem, type Credential } from './certificates';
import { ksefProblem } from './problems';

/** With its time stamp, a token must fit in one block of RSA-2048 under OAEP. */
const TOKEN_FORM = /^[!-~]{0,176}$/;

const OFF: KsefSettings = {
  enabled: false,
  environment: 'production',
  address: '',
  login: 'token',
};

export const ksefSettings = z.object({
  enabled: z.boolean(),
  environment: z.enum(KSEF_ENVIRONMENTS),
  address: z.string().max(2000),
  login: z.enum(['token', 'certificate']),
  receiveFrom: z.string().max(100).optional(),
});

export interface Account {
  readonly settings: KsefSettings;
  readonly secrets: Secrets;
  credential(use: CertificateUse): Promise<Credential | null>;
}

export interface Accounts {
  read(companyId: Id): Promise<Account>;
  save(companyId: Id, typed: KsefSettings, token: string): Promise<void>;
}

const isSound = ({ address }: KsefSettings): boolean => address === '' || isAllowedAddress(address);

export function createAccounts(dataFolder: string, keyStore: KeyStore | undefined): Accounts {
  const pathOf = (companyId: Id): string =>
    companyPath(dataFolder, companyId, 'ksef', 'account.json');

  function secretsOf(companyId: Id, { environment, address }: KsefSettings): Secrets {
    const server = address && `-${createHash('sha256').update(address).digest('hex').slice(0, 32)}`;
    const folder = join(dataFolder, 'secrets', 'ksef', safeName(companyId), environment + server);
    return createSecrets(folder, keyStore);
  }

  return {
    async read(companyId) {
      const saved = ksefSettings.safeParse(await readJsonIfSound(pathOf(companyId))).data;
      const settings = saved && isSound(saved) ? saved : OFF;
      const secrets = secretsOf(companyId, settings);
      return {
        settings,
        secrets,
        async credential(use) {
          const pem = await secrets.read(use);
          return pem === null ? null : credentialFromPem(pem);
        },
      };
    },

    async save(companyId, typed, typedToken) {
      const token = typedToken.trim();
      const start = typed.receiveFrom?.trim() ? parseDate(typed.receiveFrom) : undefined;
      const address = typed.address.trim().replace(/\/$/, '');
      const settings = { ...typed, address, receiveFrom: start ?? undefined };
      const problems = [
        ...problemIf(!isSound(settings), 'address', () => serviceProblem('invalid-address')),
        ...problemIf(start === null, 'receiveFrom', () => ksefProblem('ksef-invalid-start')),
        ...problemIf(!TOKEN_FORM.test(token), 'token', () => ksefProblem('not-a-ksef-token')),
      ];
      if (problems.length > 0) throw new Refusal(...problems);
      if (token !== '') await secretsOf(companyId, settings).save('token', token);
      await replaceFile(pathOf(companyId), `${JSON.stringify(settings)}\n`);
    },
  };
}
