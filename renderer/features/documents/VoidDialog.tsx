import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Id } from '#shared/core/ids';
import { useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { TextField } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';

export function VoidDialog({
  command = 'voidDocument',
  documentId,
  number,
  onClose,
}: {
  command?: 'voidDocument' | 'voidTillDocument';
  documentId: Id;
  number: string;
  onClose: () => void;
}): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  return (
    <FormDialog
      title={t('documents.voidTitle', { number })}
      size={500}
      initial={{ documentId, reason: '' }}
      send={(values, options) => books.execute(command, values, options)}
      submitLabel={t('documents.void')}
      submitColor="red.9"
      onClose={onClose}
    >
      <Text size="sm">{t('documents.voidText')}</Text>
      <TextField first name="reason" label={t('documents.voidReason')} />
    </FormDialog>
  );
}
