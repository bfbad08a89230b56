import { Button } from '@mantine/core';
import { IconFileImport } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Refusal } from '#shared/core/result';
import { phraseBy } from '#shared/core/phrase';
import { safeFileName } from '#shared/formats/file-name';
import { base64Bytes } from '#shared/formats/pdf/base64';
import type { Row } from '#shared/formats/report/model';
import { useBooks } from '../../app/books/hooks';
import { host } from '../../app/host';
import { useWords } from '../../app/i18n';
import { notifyFailure } from '../../app/notices';
import { deliver } from '../../app/output/deliver';
import { Empty } from '../../components/Empty';
import { DraftsMenu } from '../../components/form/DraftsMenu';
import { ReportList } from '../../components/list/ReportList';
import { MoneyFrame } from '../money/MoneyFrame';
import { ChooseFiles } from './ChooseFiles';
import { startImport } from './import-queue';

export function StatementsPage(): ReactNode {
  const { t } = useWords();
  const { companyId } = useBooks();

  async function saveOriginals(rows: readonly Row[]): Promise<void> {
    for (const { hash, file: name } of rows.map(({ cells }) => cells)) {
      if (typeof hash !== 'string' || typeof name !== 'string') continue;
      const content = hash === '' ? null : await host.readAttachment(companyId, hash);
      if (content === null) {
        const message = phraseBy((lng) => t('statements.originalMissing', { name, lng }));
        throw new Refusal({ code: 'original-missing', message });
      }
      // Whatever it was called, a statement is text and must not be saved as a program.
      const [, stem = name, extension = 'txt'] =
        /^(.*)\.(sta|mt94\d|xml|csv|txt)$/i.exec(name) ?? [];
      await deliver('save', safeFileName(stem, extension), base64Bytes(content));
    }
  }

  return (
    <MoneyFrame
      tab="statements"
      actions={
        <>
          <DraftsMenu forms={['statement']} />
          <ChooseFiles
            label={t('statements.import')}
            onFiles={(files) => startImport(companyId, files)}
          />
        </>
      }
    >
      <ReportList
        report="statements"
        empty={
          <Empty
            icon={IconFileImport}
            title={t('statements.dropTitle')}
            text={t('statements.dropText')}
          />
        }
        selectionActions={(rows) => (
          <Button
            variant="default"
            size="xs"
            onClick={() => void saveOriginals(rows).catch(notifyFailure)}
          >
            {t('statements.saveOriginal')}
          </Button>
        )}
      />
    </MoneyFrame>
  );
}
