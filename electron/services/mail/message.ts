/** From a mail as typed to the bytes that are sent. */
import MailComposer from 'nodemailer/lib/mail-composer';
import { encodeWord } from 'nodemailer/lib/mime-funcs';
import { z } from 'zod';
import * as fields from '#shared/books/fields';
import { accept, refuse, unwrap } from '#shared/core/result';
import { isMailAddress, type MailAccount } from '#shared/domain/mail/account';
import type { Mail, NewMail } from '#shared/domain/mail/mail';

const MOST_RECIPIENTS = 10;

const typedParts = z.object({
  to: fields.field((typed) => {
    const addresses = [...new Set(typed.split(/[,;\s]+/).filter(Boolean))];
    if (addresses.length > MOST_RECIPIENTS)
      return refuse(fields.fieldProblem('too-many', MOST_RECIPIENTS));
    const isSound = addresses.length > 0 && addresses.every(isMailAddress);
    return isSound ? accept(addresses) : refuse(fields.fieldProblem('invalid-email'));
  }),
  subject: fields.text(900),
  text: fields.notes(10_000),
  fileName: fields.text(255),
});

export function checkMail(typed: NewMail, queuedAt: string): Mail {
  const parts = unwrap(fields.parseInput(typedParts, typed));
  return {
    ...typed,
    ...parts,
    accepted: [],
    state: 'waiting',
    queuedAt,
    changedAt: queuedAt,
    failures: 0,
    reason: null,
  };
}

export function composeMessage(mail: Mail, account: MailAccount, pdf: Buffer): Promise<Buffer> {
  const domain = account.senderAddress.split('@')[1] ?? '';
  return new MailComposer({
    from: { name: account.senderName, address: account.senderAddress },
    to: mail.to.map((address) => ({ name: '', address })),
    // Text that only looks like an encoded word would be decoded by the reader, unless encoded itself.
    subject: mail.subject.includes('=?') ? encodeWord(mail.subject, 'B', 52) : mail.subject,
    text: mail.text,
    // The same at every attempt, which lets a mailbox recognise a second copy.
    messageId: `<${mail.id}@${domain}>`,
    attachments: [{ filename: mail.fileName, content: pdf, contentType: 'application/pdf' }],
    disableFileAccess: true,
    disableUrlAccess: true,
  })
    .compile()
    .build();
}
