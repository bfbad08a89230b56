/** Shows just what will be booked. The books refuse the import if it would now come out otherwise. */
import { Alert, Button, Loader } from '@mantine/core';
import { useDisclosure, useHotkeys } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { changesBooks, countStates, type ImportPlan } from '#shared/books/statements/preview';
import { attempt, unwrap, type Problem } from '#shared/core/result';
import { LARGEST_SCAN } from '#shared/domain/attachments/scan';
import { useBooks } from '../../app/books/hooks';
import { OUTSIDE_BOOKS, queryClient, refreshQueries } from '../../app/books/query-client';
import { host } from '../../app/host';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { notifyDone } from '../../app/notices';
import { paths } from '../../app/paths';
import { KeyHint } from '../../components/ActionButton';
import { base64Of } from '../attachments/scan-files';
import { useKeptAnswers } from './import-drafts';
import { amend, answer, dequeue, useQueue, type QueuedFile } from './import-queue';
import { ImportFrame } from './ImportFrame';
import { PreviewRows } from './PreviewRows';
import { ProblemList } from './ProblemList';
import { RatesDialog } from './RatesDialog';
import { SectionSummary } from './SectionSummary';
import { previewQuery, publishedRates, type ReadStatement } from './use-statement';

/** NBP's rates fill the days that have none yet. Answers whether they are still on their way. */
function usePublishedRates({ id, companyId }: QueuedFile, days: ImportPlan['rateDays']): boolean {
  return useQuery({
    queryKey: ['statementRates', id, days],
    enabled: days.length > 0,
    meta: OUTSIDE_BOOKS,
    async queryFn() {
      const rates = await publishedRates(companyId, days);
      amend(id, ({ answers }) => ({
        answers: { ...answers, rates: { ...rates, ...answers.rates } },
      }));
      return null;
    },
  }).isFetching;
}

interface Props {
  readonly queued: QueuedFile;
  readonly statement: ReadStatement;
}

export function ImportPreview({ queued, statement: { bytes, file, warnings } }: Props): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const { id, companyId, mapping, answers } = queued;
  useKeptAnswers(queued, bytes);
  const isLast = useQueue(companyId).length === 1;
  const { data: preview, isFetching } = useQuery(previewQuery(books, id, file, answers));
  const plan = preview?.ok ? preview.value : undefined;
  const awaitsRates = usePublishedRates(queued, plan?.rateDays ?? []);
  const [isTypingRates, ratesDialog] = useDisclosure();
  const [isBooking, setIsBooking] = useState(false);
  const [refusal, setRefusal] = useState<readonly Problem[]>([]);
  const planned = preview?.ok === false ? preview.problems : (plan?.problems ?? []);
  const isEmpty = plan !== undefined && !plan.sections.some(changesBooks);
  const canBook = plan !== undefined && !isEmpty && planned.every(({ warning }) => warning);

  async function book(): Promise<void> {
    setIsBooking(true);
    const result = await attempt(async () => {
      // Right after a choice, this waits for the preview that has the choice in it.
      const shown = await queryClient.ensureQueryData(previewQuery(books, id, file, answers));
      const { digest, sections } = unwrap(shown);
      // A file is always on the disk before the record that names it.
      if (bytes.length <= LARGEST_SCAN) await host.saveAttachment(companyId, base64Of(bytes));
      const input = { file, mapping, digest, ...answers };
      const { count } = unwrap(await books.execute('importStatement', input, { commandId: id }));
      return { count, ...countStates(sections.flatMap(({ rows }) => rows)) };
    });
    if (!result.ok) {
      setIsBooking(false);
      setRefusal(result.problems);
      return refreshQueries();
    }
    const { count, doubtful } = result.value;
    notifyDone(t('statements.booked', { booked: String(count), doubtful: String(doubtful) }));
    if (isLast)
      navigate(paths.money(doubtful > 0 ? 'to-explain' : 'statements'), { replace: true });
    dequeue(id);
  }
  const ask = (): void => {
    if (canBook && !isBooking && !document.querySelector('[role="dialog"]')) void book();
  };
  useHotkeys([['mod+Enter', ask]], []);

  const actions = (
    <>
      {plan && plan.rateDays.length > 0 && (
        <Button
          variant={planned.some(({ code }) => code === 'rate-missing') ? 'filled' : 'default'}
          loading={awaitsRates}
          onClick={ratesDialog.open}
        >
          {t('statements.rates')}
        </Button>
      )}
      <Button
        disabled={!canBook}
        loading={isBooking}
        onClick={ask}
        aria-keyshortcuts="Control+Enter"
        rightSection={<KeyHint>Ctrl+↵</KeyHint>}
      >
        {t('statements.book')}
      </Button>
    </>
  );
  const problems = [...refusal, ...planned, ...warnings].filter(
    ({ code }) => !awaitsRates || code !== 'rate-missing',
  );
  return (
    <ImportFrame queued={queued} action={actions}>
      {!preview && <Loader m="auto" aria-label={t('statements.title')} />}
      {plan?.sections.map((section) => (
        <SectionSummary
          key={section.key}
          section={section}
          onAccount={(accountId) => answer(id, 'accounts', { [section.key]: accountId })}
        />
      ))}
      <ProblemList problems={problems} />
      {isEmpty && (
        <Alert py={8} flex="none">
          {t('statements.nothingNew')}
        </Alert>
      )}
      {plan && (
        <PreviewRows
          plan={plan}
          isBusy={isFetching}
          onChoice={(choices) => answer(id, 'choices', choices)}
        />
      )}
      {plan && isTypingRates && (
        <RatesDialog
          days={plan.rateDays}
          rates={answers.rates ?? {}}
          onTyped={(rates) => answer(id, 'rates', rates)}
          onClose={ratesDialog.close}
        />
      )}
    </ImportFrame>
  );
}
