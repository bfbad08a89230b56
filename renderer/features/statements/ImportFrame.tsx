import { Button, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWords } from '../../app/i18n';
import { Page } from '../../components/Page';
import { useFileDrop } from '../attachments/file-drops';
import { dequeue, enqueue, useQueue, type QueuedFile } from './import-queue';

interface Props {
  readonly queued: QueuedFile;
  readonly action?: ReactNode;
  readonly children: ReactNode;
}

export function ImportFrame({
  queued: { id, companyId, file },
  action,
  children,
}: Props): ReactNode {
  const { t } = useWords();
  const count = useQueue(companyId).length - 1;
  useFileDrop((files) => enqueue(companyId, files));
  return (
    <Page
      title={t('statements.title')}
      note={
        <Text c="dimmed" truncate flex={1}>
          {count > 0 ? t('statements.filesLeft', { name: file.name, count }) : file.name}
        </Text>
      }
      actions={
        <>
          <Button variant="default" onClick={() => dequeue(id)}>
            {t('statements.skip')}
          </Button>
          {action}
        </>
      }
    >
      {children}
    </Page>
  );
}
