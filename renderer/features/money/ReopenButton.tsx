import { Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import type { Citation } from '#shared/domain/documents/base';
import { useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { TextField } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { RowButton } from './parts';

/** A report is reopened by voiding it, so it stays on record with the reason. */
export function ReopenButton({ report: { id, number } }: { report: Citation }): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const [isOpen, { open, close }] = useDisclosure();
  return (
    <>
      <RowButton onClick={open}>{t('money.reports.reopen')}</RowButton>
      {isOpen && (
        <FormDialog
          title={t('money.reports.reopenTitle', { number })}
          size={500}
          initial={{ documentId: id, reason: '' }}
          send={(values, options) => books.execute('voidDocument', values, options)}
          submitLabel={t('money.reports.reopen')}
          onClose={close}
        >
          <Text size="sm">{t('money.reports.reopenText')}</Text>
          <TextField first name="reason" label={t('documents.voidReason')} />
        </FormDialog>
      )}
    </>
  );
}
