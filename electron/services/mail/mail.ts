/** Sending documents by e-mail. A company's queue starts to run when it is first looked at. */
import type { Id } from '#shared/core/ids';
import { Refusal } from '#shared/core/result';
import type { Mail } from '#shared/domain/mail/mail';
import type { MailHost } from '#shared/host';
import { readAttachment } from '../attachments';
import { companyPath } from '../data-folder';
import type { Surroundings } from '../online/asking';
import type { Secrets } from '../secrets';
import { createAccounts } from './accounts';
import { checkMail, composeMessage } from './message';
import { openOutbox, type Outbox } from './outbox';
import { mailProblem } from './problems';
import { converse, type Delivery } from './smtp';

export interface MailService {
  readonly host: MailHost;
  stop(): Promise<void>;
}

export function createMail(
  { dataFolder, now, timeout }: Surroundings,
  secrets: Secrets,
): MailService {
  const accounts = createAccounts(dataFolder, secrets);
  const outboxes = new Map<Id, Promise<Outbox>>();
  const stopping = new AbortController();

  async function deliver(
    companyId: Id,
    mail: Mail,
    beforeContent: () => Promise<void>,
  ): Promise<Delivery> {
    const login = await accounts.login(companyId);
    const pdf = await readAttachment(dataFolder, companyId, mail.attachment);
    if (pdf === null)
      return { state: 'refused', accepted: [], problem: mailProblem('attachment-missing') };
    const content = await composeMessage(mail, login, Buffer.from(pdf, 'base64'));
    const recipients = mail.to.filter((address) => !mail.accepted.includes(address));
    return converse(login, { recipients, content, beforeContent }, timeout, stopping.signal);
  }

  function outboxOf(companyId: Id): Promise<Outbox> {
    const known = outboxes.get(companyId);
    if (known) return known;
    const folder = companyPath(dataFolder, companyId, 'mail');
    const opening = openOutbox(folder, (...step) => deliver(companyId, ...step), now);
    outboxes.set(companyId, opening);
    opening.catch(() => outboxes.delete(companyId));
    return opening;
  }

  const host: MailHost = {
    readMailAccount: (companyId) => accounts.read(companyId),
    async saveMailAccount(companyId, account, password) {
      await accounts.save(companyId, account, password);
      (await outboxOf(companyId)).hurry();
    },
    async testMailAccount(companyId) {
      const { problem } = await converse(
        await accounts.login(companyId),
        null,
        timeout,
        stopping.signal,
      );
      if (problem) throw new Refusal(problem);
    },
    async queueMail(companyId, typed) {
      const mail = checkMail(typed, now().toISOString());
      await accounts.login(companyId);
      await (await outboxOf(companyId)).add(mail);
    },
    listMail: async (companyId, documentId) => (await outboxOf(companyId)).list(documentId),
    decideMail: async (companyId, mailId, decision) =>
      (await outboxOf(companyId)).decide(mailId, decision),
  };
  return {
    host,
    async stop() {
      stopping.abort();
      await Promise.allSettled(
        Array.from(outboxes.values(), async (outbox) => (await outbox).stop()),
      );
    },
  };
}
