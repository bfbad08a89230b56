import { Loader } from '@mantine/core';
import { IconFileImport } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { Empty } from '../../components/Empty';
import { Page } from '../../components/Page';
import { ChooseFiles } from './ChooseFiles';
import { useResumedImport } from './import-drafts';
import { amend, enqueue, useQueue, type QueuedFile } from './import-queue';
import { ImportFrame } from './ImportFrame';
import { ImportPreview } from './ImportPreview';
import { MappingStep } from './MappingStep';
import { ProblemList } from './ProblemList';
import { useReading } from './use-statement';

function QueuedImport({ queued }: { queued: QueuedFile }): ReactNode {
  const { t } = useWords();
  const reading = useReading(queued);
  if (reading && 'file' in reading) return <ImportPreview queued={queued} statement={reading} />;
  return (
    <ImportFrame queued={queued}>
      {!reading && <Loader m="auto" aria-label={t('statements.title')} />}
      {reading && <ProblemList title={t('statements.unreadable')} problems={reading.problems} />}
      {reading?.outline && (
        <MappingStep
          outline={reading.outline}
          onMapped={(mapping) => amend(queued.id, () => ({ mapping }))}
        />
      )}
    </ImportFrame>
  );
}

/** Takes the files one at a time, so each preview knows of the ones booked before it. */
export function ImportPage(): ReactNode {
  const { t } = useWords();
  const { companyId } = useBooks();
  const [queued] = useQueue(companyId);
  useResumedImport();
  if (queued) return <QueuedImport key={queued.id} queued={queued} />;
  return (
    <Page title={t('statements.title')}>
      <Empty
        icon={IconFileImport}
        title={t('statements.dropTitle')}
        text={t('statements.dropText')}
      >
        <ChooseFiles
          label={t('statements.chooseFiles')}
          onFiles={(files) => enqueue(companyId, files)}
        />
      </Empty>
    </Page>
  );
}
