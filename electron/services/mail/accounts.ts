import { z } from 'zod';
import { fieldProblem } from '#shared/books/fields';
import type { Id } from '#shared/core/ids';
import { at, Refusal, type Problem } from '#shared/core/result';
import { cleanText } from '#shared/core/text';
import {
  isMailAddress,
  MAIL_SECURITIES,
  NO_MAIL_ACCOUNT,
  type MailAccount,
} from '#shared/domain/mail/account';
import { isLoopback } from '#shared/domain/online/settings';
import { companyPath } from '../data-folder';
import { readJsonIfSound, replaceFile } from '../files';
import { guardHost } from '../online/asking';
import type { Secrets } from '../secrets';
import { mailProblem } from './problems';

const text = z.string().max(1000);
export const mailAccount = z.object({
  enabled: z.boolean(),
  host: text,
  port: text,
  security: z.enum(MAIL_SECURITIES),
  user: text,
  senderName: text,
  senderAddress: text,
});

export interface Login extends MailAccount {
  readonly password: string;
}

export interface Accounts {
  read(companyId: Id): Promise<MailAccount & { hasPassword: boolean }>;
  save(companyId: Id, account: MailAccount, password: string): Promise<void>;
  /** Refuses unless the company may send now. */
  login(companyId: Id): Promise<Login>;
}

function checkAccount({ enabled, host, port, security, senderAddress }: MailAccount): Problem[] {
  if (!enabled) return [];
  const problems: Problem[] = [];
  if (!/^[a-z\d]([a-z\d.-]*[a-z\d])?$/i.test(host))
    problems.push(at('host', mailProblem('invalid-host')));
  if (!/^[1-9]\d{0,4}$/.test(port) || Number(port) > 65_535)
    problems.push(at('port', fieldProblem('invalid-value')));
  if (security === 'none' && !isLoopback(host))
    problems.push(at('security', mailProblem('encryption-required')));
  if (!isMailAddress(senderAddress))
    problems.push(at('senderAddress', fieldProblem('invalid-email')));
  return problems;
}

/** A password is kept with its server and login, so that no change of settings can send it elsewhere. */
const ownerOf = ({ host, user }: MailAccount): string => `${host}\n${user}\n`;

export function createAccounts(dataFolder: string, secrets: Secrets): Accounts {
  const pathOf = (companyId: Id): string =>
    companyPath(dataFolder, companyId, 'mail', 'account.json');

  async function read(companyId: Id): Promise<MailAccount> {
    const saved = mailAccount.safeParse(await readJsonIfSound(pathOf(companyId))).data;
    return saved && checkAccount(saved).length === 0 ? saved : NO_MAIL_ACCOUNT;
  }

  async function passwordFor(companyId: Id, account: MailAccount): Promise<string> {
    const secret = await secrets.read(companyId);
    return secret?.startsWith(ownerOf(account)) ? secret.slice(ownerOf(account).length) : '';
  }

  return {
    async read(companyId) {
      const account = await read(companyId);
      return { ...account, hasPassword: (await passwordFor(companyId, account)) !== '' };
    },
    async save(companyId, typed, typedPassword) {
      const account = {
        ...typed,
        host: cleanText(typed.host),
        port: cleanText(typed.port),
        user: cleanText(typed.user),
        senderName: cleanText(typed.senderName),
        senderAddress: cleanText(typed.senderAddress),
      };
      const password = account.user && (typedPassword || (await passwordFor(companyId, account)));
      const problems = checkAccount(account);
      if (account.enabled && account.user && !password)
        problems.push(at('password', mailProblem('password-required')));
      if (problems.length > 0) throw new Refusal(...problems);
      if (password) await secrets.save(companyId, ownerOf(account) + password);
      else await secrets.forget(companyId);
      await replaceFile(pathOf(companyId), `${JSON.stringify(account)}\n`);
    },
    async login(companyId) {
      const account = await read(companyId);
      if (!account.enabled) throw new Refusal(mailProblem('mail-off'));
      await guardHost(dataFolder, companyId, account.host);
      const password = await passwordFor(companyId, account);
      if (account.user && !password) throw new Refusal(mailProblem('password-required'));
      return { ...account, password };
    },
  };
}
