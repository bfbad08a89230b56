import { cp, readdir, readFile, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import type { MailAccount } from '#shared/domain/mail/account';
import type { NewMail } from '#shared/domain/mail/mail';
import { COMPANY_ID, temporaryFolder } from '../../../test/support/books';
import { closedLater, openOnlineDesk, refusalOf } from '../../../test/support/online';
import { attachedPdf, SMTP_LOGIN, startSmtp } from '../../../test/support/stand-ins/smtp';

const PDF = Buffer.from('%PDF-1.3 sample');
const PATIENTLY = { timeout: 20_000 };
vi.setConfig({ testTimeout: 30_000 });

async function openDesk(options: Parameters<typeof openOnlineDesk>[0] = {}) {
  const desk = await openOnlineDesk(options);
  const { host } = desk;
  const attachment = await host.saveAttachment(COMPANY_ID, PDF.toString('base64'));
  const usual = {
    id: 'first',
    documentId: 'invoice',
    documentNumber: 'FV/1',
    to: 'odbiorca@example.com',
    subject: 'Faktura FV/1',
    text: 'Tekst',
    fileName: 'FV-1.pdf',
    attachment,
  };
  const find = async (id: string) =>
    (await host.listMail(COMPANY_ID, 'invoice')).find((mail) => mail.id === id)!;
  return {
    ...desk,
    queue: (changes: Partial<NewMail> = {}) => host.queueMail(COMPANY_ID, { ...usual, ...changes }),
    decide: (decision: Parameters<typeof host.decideMail>[2]) =>
      host.decideMail(COMPANY_ID, 'first', decision),
    reaches: async (expected: object, id = 'first') => {
      await expect.poll(() => find(id), PATIENTLY).toMatchObject(expected);
      return find(id);
    },
  };
}

async function openPost(
  options: Parameters<typeof openDesk>[0] = {},
  server: Parameters<typeof startSmtp>[0] = {},
) {
  const smtp = await closedLater(startSmtp(server));
  const desk = await openDesk(options);
  const account: MailAccount = {
    enabled: true,
    host: '127.0.0.1',
    port: String(smtp.port),
    security: 'none',
    user: SMTP_LOGIN.user,
    senderName: 'Firma',
    senderAddress: 'biuro@example.com',
  };
  const configure = (changes: Partial<MailAccount> = {}, password = SMTP_LOGIN.password) =>
    desk.host.saveMailAccount(COMPANY_ID, { ...account, ...changes }, password);
  await configure();
  return { ...desk, smtp, configure };
}

test('a mail goes once with its PDF, however often it is queued, and is remembered', async () => {
  const { queue, reaches, smtp, services, folder } = await openPost();
  await Promise.all([queue(), queue()]);
  await reaches({ state: 'sent' });
  await services.close();
  const again = await openDesk({ folder });
  await again.queue();
  expect(await again.host.listMail(COMPANY_ID, null)).toEqual([]);
  await again.reaches({ state: 'sent', accepted: ['odbiorca@example.com'] });
  expect(smtp.received.map(({ content }) => attachedPdf(content))).toEqual([PDF]);
});

test('offline, a mail waits through a restart and then goes', async () => {
  const { queue, reaches, smtp, services, folder } = await openPost();
  await smtp.close();
  await queue();
  await reaches({ state: 'waiting', failures: 1 });
  await services.close();
  const back = await closedLater(startSmtp({ port: smtp.port }));
  await (await openDesk({ folder })).reaches({ state: 'sent', reason: null });
  expect(back.received).toHaveLength(1);
});

test.each([
  [451, 'waiting'],
  [554, 'refused'],
])('after the reply %i a mail is %s, says why, and can be tried again', async (code, state) => {
  const { queue, reaches, smtp, decide } = await openPost();
  smtp.failNext(code);
  await queue();
  expect((await reaches({ state, failures: 1 })).reason?.en).toContain(`${code} Not accepted`);
  await decide('retry');
  await reaches({ state: 'sent' });
  expect(smtp.received).toHaveLength(1);
});

test.each([
  ['silence', 400],
  ['hang-up', 15_000],
] as const)('after %s the state is unknown, and only the user resends', async (fault, timeout) => {
  const { queue, reaches, smtp, decide, configure } = await openPost({ timeout });
  smtp.failNext(fault);
  await queue();
  await reaches({ state: 'unknown' });
  await configure();
  expect(await refusalOf(decide('retry'))).toEqual(['mail-moved-on']);
  await queue({ id: 'second' });
  await reaches({ state: 'sent' }, 'second');
  expect(smtp.received).toHaveLength(2);
  await decide('resend');
  await reaches({ state: 'sent' });
  expect(smtp.received).toHaveLength(3);
});

test('the disk as it is while the server holds the message opens with the state unknown', async () => {
  const { queue, smtp, folder } = await openPost();
  smtp.failNext('silence');
  await queue();
  await expect.poll(() => smtp.received, PATIENTLY).toHaveLength(1);
  const copy = await temporaryFolder();
  await cp(folder, copy, { recursive: true });
  const after = await openDesk({ folder: copy });
  await after.queue({ id: 'second' });
  await after.reaches({ state: 'sent' }, 'second');
  await after.reaches({ state: 'unknown' });
  await after.decide('confirm');
  await after.reaches({ state: 'sent' });
  expect(smtp.received).toHaveLength(2);
  await smtp.close();
});

test('a mail cancelled while the server is being greeted never leaves', async () => {
  const greetings: (() => void)[] = [];
  const onConnect = (_: unknown, greet: () => void) =>
    greetings.push(greet) > 1 ? greet() : undefined;
  const { queue, reaches, smtp, decide } = await openPost({}, { onConnect });
  await queue();
  await expect.poll(() => greetings, PATIENTLY).toHaveLength(1);
  await decide('cancel');
  greetings[0]!();
  await queue({ id: 'second', to: 'drugi@example.com' });
  await reaches({ state: 'sent' }, 'second');
  await reaches({ state: 'cancelled' });
  expect(smtp.received.map(({ to }) => to)).toEqual([['drugi@example.com']]);
});

test('a refused address is named, and a retry spares those already reached', async () => {
  const { queue, reaches, smtp, decide } = await openPost();
  await queue({ to: 'odbiorca@example.com; nobody@example.com' });
  const { reason } = await reaches({ state: 'refused', accepted: ['odbiorca@example.com'] });
  expect(reason?.en).toBe(
    'The mail server refused the address nobody@example.com: “550 No such user”.',
  );
  await decide('retry');
  await reaches({ state: 'refused', reason });
  expect(smtp.received.map(({ to }) => to)).toEqual([['odbiorca@example.com']]);
});

test('a wrong password and a lost PDF each explain themselves', async () => {
  const { queue, reaches, configure, decide, host, folder } = await openPost();
  await configure({}, 'wrong');
  expect(await refusalOf(host.testMailAccount(COMPANY_ID))).toEqual(['login-refused']);
  await queue();
  expect((await reaches({ state: 'refused' })).reason?.en).toContain('login or password');
  await rm(join(folder, 'companies', COMPANY_ID, 'attachments'), { recursive: true });
  await decide('retry');
  expect((await reaches({ state: 'refused' })).reason?.en).toContain('PDF');
});

test('typed text adds no header and no recipient', async () => {
  const { queue, reaches, smtp, configure } = await openPost();
  await configure({ senderName: 'A" <obcy@example.com>,\r\nCc: obcy@example.com' });
  const subject = 'Faktura\r\nBcc: obcy@example.com =?utf-8?B?eA==?=';
  await queue({ subject, text: 'a\r\n.\r\nRSET\r\nkoniec', fileName: 'a"\r\nX-Own: 1.pdf' });
  await reaches({ state: 'sent' });
  const [{ to, content }] = smtp.received as [(typeof smtp.received)[number]];
  expect(to).toEqual(['odbiorca@example.com']);
  expect(content).not.toMatch(/^(Bcc|Cc|X-Own):|=\?utf-8\?B\?eA==\?=/m);
  expect(content).toContain('\r\n.\r\nRSET\r\nkoniec');
});

test.each([
  [{ to: '' }, 'invalid-email@to'],
  [{ to: 'a@example.com>\r\nRCPT TO:<b@example.com' }, 'invalid-email@to'],
  [{ subject: ' ' }, 'required@subject'],
])('a mail with %j meets %s', async (changes, expected) => {
  expect(await refusalOf((await openPost()).queue(changes))).toEqual([expected]);
});

test('nothing is queued until sending is switched on', async () => {
  expect(await refusalOf((await openDesk()).queue())).toEqual(['mail-off']);
});

test.each([
  ['offers no STARTTLS', 'starttls', {}],
  ['does not speak TLS', 'tls', {}],
  ['has a certificate that nobody vouches for', 'starttls', { disabledCommands: [] }],
  ['has such a certificate from the start', 'tls', { secure: true }],
] as const)('a server that %s never sees the login', async (_, security, server) => {
  const { configure, host, smtp } = await openPost({}, server as object);
  await configure({ security });
  expect(await refusalOf(host.testMailAccount(COMPANY_ID))).toEqual(['not-encrypted']);
  expect(smtp.logins).toEqual([]);
});

test('another server needs encryption, and does not inherit the password', async () => {
  const { configure, host } = await openPost();
  expect(await refusalOf(configure({ host: 'smtp.example' }, ''))).toEqual([
    'encryption-required@security',
    'password-required@password',
  ]);
  await configure({ senderName: 'Inna nazwa' }, '');
  expect(await refusalOf(host.testMailAccount(COMPANY_ID))).toEqual([]);
});

test('the password is in one private file, encrypted where there is a key store', async () => {
  const keyStore = {
    isAsyncEncryptionAvailable: async () => true,
    encryptStringAsync: async (plain: string) => Buffer.from(plain).reverse(),
    decryptStringAsync: async (encrypted: Buffer) => ({ result: encrypted.reverse().toString() }),
  };
  const { host, folder, queue, reaches, services } = await openPost({ keyStore });
  await queue();
  await reaches({ state: 'sent' });
  const secretPath = join(folder, 'secrets', 'mail', `${COMPANY_ID}.json`);
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  const files = entries.filter((one) => one.isFile()).map((one) => join(one.parentPath, one.name));
  const seen = [
    JSON.stringify(await host.readMailAccount(COMPANY_ID)),
    atob(JSON.parse(await readFile(secretPath, 'utf8')).content),
    ...(await Promise.all(files.map((path) => readFile(path, 'utf8')))),
  ];
  expect(seen.join()).not.toContain(SMTP_LOGIN.password);
  expect((await stat(secretPath)).mode & 0o077).toBe(0);
  await services.close();
  expect(await refusalOf((await openDesk({ folder })).host.testMailAccount(COMPANY_ID))).toEqual([
    'password-required',
  ]);
});
