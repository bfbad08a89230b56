/** A file's answers are kept as a draft, with the file itself, so that they outlast a crash. */
import { useEffect, useEffectEvent, useRef } from 'react';
import type { AnswersInput } from '#shared/books/statements/fields';
import { LARGEST_SCAN } from '#shared/domain/attachments/scan';
import { base64Bytes } from '#shared/formats/pdf/base64';
import { useBooks } from '../../app/books/hooks';
import { host } from '../../app/host';
import { openingParameters } from '../../app/navigation';
import { notifyFailure } from '../../app/notices';
import { readDrafts, saveDraft } from '../../components/form/drafts';
import { base64Of } from '../attachments/scan-files';
import { isQueued, putFirst, useQueue, type QueuedFile } from './import-queue';

interface Kept extends Pick<QueuedFile, 'answers' | 'mapping'> {
  readonly hash: string;
}

const FORM = 'statement';

/** NBP's rates come with their table, and nobody typed them. */
function hasTyping({ accounts, choices, rates = {} }: AnswersInput): boolean {
  return (
    Object.keys({ ...accounts, ...choices }).length > 0 ||
    Object.values(rates).some((rate) => !rate?.table)
  );
}

export function useKeptAnswers(queued: QueuedFile, bytes: Uint8Array): void {
  const { id, companyId, file, answers, mapping } = queued;
  const stored = useRef<Promise<string>>(null);
  useEffect(() => {
    if ((!mapping && !hasTyping(answers)) || bytes.length > LARGEST_SCAN) return;
    async function keep(): Promise<void> {
      stored.current ??= host.saveAttachment(companyId, base64Of(bytes));
      const values = JSON.stringify({ hash: await stored.current, answers, mapping });
      const savedAt = new Date().toISOString();
      if (isQueued(id))
        await saveDraft(companyId, { id, form: FORM, savedAt, title: file.name, values });
    }
    keep().catch((error: unknown) => {
      stored.current = null;
      notifyFailure(error);
    });
  }, [id, companyId, file, answers, mapping, bytes]);
}

/** Takes up the draft that the address names or, with no file at hand, the latest one. */
export function useResumedImport(): void {
  const books = useBooks();
  const { companyId } = books;
  const isIdle = useQueue(companyId).length === 0;
  const resume = useEffectEvent(async () => {
    const wanted = openingParameters().get('draft');
    if (wanted === null && !isIdle) return;
    const drafts = await readDrafts(books);
    const draft = drafts.find(({ id, form }) => form === FORM && id === (wanted ?? id));
    if (!draft) return;
    const { hash, ...kept } = JSON.parse(draft.values) as Kept;
    const content = (await host.readAttachment(companyId, hash)) ?? '';
    const file = new File([new Uint8Array(base64Bytes(content))], draft.title);
    putFirst({ id: draft.id, companyId, file, ...kept });
  });
  useEffect(() => void resume().catch(notifyFailure), []);
}
