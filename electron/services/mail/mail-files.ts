/** A mail is one file. Once finished it moves to its document's folder, so the queue stays short. */
import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { ID_PATTERN, type Id } from '#shared/core/ids';
import { isFinished, MAIL_STATES, type Mail } from '#shared/domain/mail/mail';
import { safeName } from '../data-folder';
import { ensureFolder, listFolder, readJsonIfSound, replaceFile } from '../files';

export const newMail = z.object({
  id: z.string().regex(ID_PATTERN),
  documentId: z.string().regex(ID_PATTERN),
  documentNumber: z.string().max(1000),
  to: z.string(),
  subject: z.string(),
  text: z.string(),
  fileName: z.string(),
  attachment: z.string().regex(/^[0-9a-f]{64}$/),
});

const mailFile = newMail.extend({
  to: z.array(z.string()),
  accepted: z.array(z.string()),
  state: z.enum(MAIL_STATES),
  queuedAt: z.string(),
  changedAt: z.string(),
  failures: z.int(),
  reason: z.object({ pl: z.string(), en: z.string() }).nullable(),
});

async function readMails(folder: string): Promise<Mail[]> {
  const mails: Mail[] = [];
  for (const name of (await listFolder(folder)).filter((one) => one.endsWith('.json'))) {
    const mail = mailFile.safeParse(await readJsonIfSound(join(folder, name))).data;
    if (mail) mails.push(mail);
  }
  return mails;
}

export function readQueued(folder: string): Promise<Mail[]> {
  return readMails(join(folder, 'queue'));
}

export function readFinished(folder: string, documentId: Id): Promise<Mail[]> {
  return readMails(join(folder, 'finished', safeName(documentId)));
}

/** The state is written before the move, so no crash leaves an older state in the queue. */
export async function writeMail(folder: string, mail: Mail): Promise<void> {
  const name = `${safeName(mail.id)}.json`;
  const queued = join(folder, 'queue', name);
  await replaceFile(queued, `${JSON.stringify(mail)}\n`);
  if (!isFinished(mail)) return;
  const shelf = join(folder, 'finished', safeName(mail.documentId));
  await ensureFolder(shelf);
  await rename(queued, join(shelf, name));
}
