/** A firm that sends every business invoice, through the real client, to the stand-in. */
import { onTestFinished } from 'vitest';
import type { Books } from '#shared/books/books';
import { noteConnection, sendToKsef } from '#shared/books/ksef-outbox/sending';
import type { KsefEnvironment } from '#shared/domain/ksef/exchange';
import { createKsef } from '../../electron/services/ksef/ksef';
import { COMPANY_ID, SAMPLE_COMPANY } from './books';
import type { Changes } from './firm';
import { startKsef } from './stand-ins/ksef/ksef';
import { openWideFirm } from './wide-firm';

export const SAMPLE_LABEL = { name: SAMPLE_COMPANY.name, nip: SAMPLE_COMPANY.nip, demo: false };

export async function xmlOf(books: Books, { id }: { id: string }) {
  const file = await books.query('ksefFile', { id });
  return file && 'xml' in file ? file.xml : '';
}

export async function openKsefFirm(company: Changes<'createCompany'> = {}) {
  const firm = await openWideFirm(company);
  const { books, session, folder } = firm;
  const ksef = await startKsef({ now: session.now });
  onTestFinished(() => ksef.close());
  await firm.host.labelCompany(COMPANY_ID, SAMPLE_LABEL);
  await firm.run('saveKsefRules', { scope: 'all' });

  /** A new process: it remembers only what is on the disk. */
  const restart = (dataFolder = folder) =>
    createKsef({
      dataFolder,
      now: session.now,
      timeout: 15_000,
      announce: () => undefined,
      pause: async () => undefined,
    });
  const sender = { books, host: restart(), companyId: COMPANY_ID };
  return {
    ...firm,
    ksef,
    sender,
    restart,
    connect: async (environment: KsefEnvironment = 'production') => {
      await ksef.connect(sender.host, COMPANY_ID, SAMPLE_LABEL.nip, { environment });
      await noteConnection(sender);
    },
    send: () => sendToKsef(sender),
    xmlOf: (invoice: { id: string }) => xmlOf(books, invoice),
    ksefOf: async ({ id }: { id: string }) => (await books.query('ksefView', { id }))!,
    /** Each row of the outbox as its number and what comes next. */
    outbox: async () => (await firm.table('ksef-outbox', {}, 'number', 'step')).map(String),
  };
}
