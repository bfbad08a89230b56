import { notifications } from '@mantine/notifications';
import { usualPrintLanguage } from '#shared/books/documents/print-language';
import { NO_CERTIFICATE, readKsefCodes, withKsefCodes } from '#shared/books/ksef-outbox/codes';
import { isPresent } from '#shared/core/collections';
import type { Id } from '#shared/core/ids';
import { phrase } from '#shared/core/phrase';
import { defineProblems, Refusal, unwrap, type Result } from '#shared/core/result';
import { safeFileName } from '#shared/formats/file-name';
import type { DocumentPrint } from '#shared/formats/print/model';
import type { ReportFormat } from '#shared/formats/report/write';
import type { Connection } from '../books/connection';
import { host } from '../host';
import { currentLanguage, i18n } from '../i18n';
import { notifyFailure } from '../notices';
import { chosenLanguages } from './chosen-language';
import { deliver, type Delivery } from './deliver';
import type { OutputJob } from './worker';

/** Work that ends sooner than this needs no notice. */
const NOTICE_DELAY = 700;

const problem = defineProblems({
  'pdf-cancelled': () => phrase('Przerwano tworzenie pliku PDF.', 'Making the PDF was cancelled.'),
});

/** Shows long work in a notice, whose close button cancels it. Null if it was cancelled. */
async function make(name: string, prepare: () => Promise<OutputJob>): Promise<Uint8Array | null> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const id = crypto.randomUUID();
  let timer = 0;
  const result = await new Promise<Result<Uint8Array> | null>((resolve, reject) => {
    timer = window.setTimeout(() => {
      notifications.show({
        id,
        message: i18n.t('output.preparing', { name }),
        loading: true,
        autoClose: false,
        closeButtonProps: { 'aria-label': i18n.t('common.cancel') },
        onClose: () => resolve(null),
      });
    }, NOTICE_DELAY);
    worker.addEventListener('message', (event: MessageEvent<Result<Uint8Array>>) =>
      resolve(event.data),
    );
    worker.addEventListener('error', (event) => reject(new Error(event.message)));
    prepare().then((job) => worker.postMessage(job), reject);
  }).finally(() => {
    clearTimeout(timer);
    notifications.hide(id);
    worker.terminate();
  });
  return result && unwrap(result);
}

async function produce(
  delivery: Delivery,
  name: string,
  prepare: () => Promise<OutputJob>,
): Promise<void> {
  try {
    const content = await make(name, prepare);
    if (content) await deliver(delivery, name, content);
  } catch (error) {
    notifyFailure(error);
  }
}

function warnOfCertificate(): void {
  notifications.show({
    id: 'ksef-certificate',
    message: NO_CERTIFICATE[currentLanguage()],
    color: 'yellow',
    autoClose: 20_000,
    closeButtonProps: { 'aria-label': i18n.t('common.close') },
  });
}

/** One PDF of the given documents, each in its reader's language unless one was chosen. */
async function documentsJob(books: Connection, ids: readonly Id[]): Promise<OutputJob> {
  const chosen = chosenLanguages.get();
  const { printInLanguage } = await import('#shared/formats/print/languages');
  const { company } = await books.query('setup', undefined);
  const views = await Promise.all(ids.map((id) => books.query('document', { id })));
  const prints = await Promise.all(
    views.filter(isPresent).map(async ({ document, entry }) => {
      const language = chosen[document.id] ?? (await usualPrintLanguage(books, document));
      if ('eInvoice' in document) {
        const { printOriginal } = await import('#shared/books/ksef-inbox/original');
        const options = { language: currentLanguage(), demo: company.demo, voided: entry.voided };
        const original = await printOriginal({ ...books, host }, document.id, options);
        if (original) return original;
      }
      const codes = await readKsefCodes(
        { companyId: books.companyId, query: books.query, host },
        document.id,
      );
      if (codes?.lacksCertificate && !company.demo) warnOfCertificate();
      const print = await printInLanguage(document, language, {
        demo: company.demo,
        company,
        voided: entry.voided === true,
      });
      return withKsefCodes(print, codes);
    }),
  );
  const logos: Record<string, string> = {};
  for (const hash of new Set(prints.map(({ logo }) => logo).filter(isPresent))) {
    const content = await host.readAttachment(books.companyId, hash);
    if (content) logos[hash] = content;
  }
  return { prints, logos };
}

export function outputDocuments(
  books: Connection,
  ids: readonly Id[],
  name: string,
  delivery: Delivery,
): void {
  void produce(delivery, safeFileName(name, 'pdf'), () => documentsJob(books, ids));
}

export function outputPrint(print: DocumentPrint, delivery: Delivery): void {
  const name = safeFileName(print.number, 'pdf');
  void produce(delivery, name, async () => ({ prints: [print], logos: {} }));
}

/** The same PDF as bytes. It refuses if the user cancels the wait. */
export async function documentsPdf(
  books: Connection,
  ids: readonly Id[],
  name: string,
): Promise<Uint8Array> {
  const content = await make(name, () => documentsJob(books, ids));
  if (!content) throw new Refusal(problem('pdf-cancelled'));
  return content;
}

export function outputReport(
  readReport: () => Promise<string>,
  name: string,
  format: ReportFormat,
  delivery: Delivery,
): void {
  void produce(delivery, safeFileName(name, format), async () => ({
    reportText: await readReport(),
    format,
    language: currentLanguage(),
  }));
}
