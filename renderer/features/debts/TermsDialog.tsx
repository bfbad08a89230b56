import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { DebtProfile } from '#shared/books/debts/queries';
import { useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { FieldRow } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { termsValues, type LetterProps } from './letter-values';
import { TermsFields } from './LetterFields';

export function TermsDialog(props: LetterProps & { profile: DebtProfile }): ReactNode {
  const { counterpartyId, title, profile, onClose } = props;
  const { t, language } = useWords();
  const books = useBooks();
  return (
    <FormDialog
      title={title}
      size={540}
      initial={{ counterpartyId, ...termsValues(profile.terms, language) }}
      send={(values, options) => books.execute('saveAgreedInterest', values, options)}
      onClose={onClose}
    >
      <Text size="sm" c="dimmed">
        {t('debts.termsText')}
      </Text>
      <FieldRow widths="1fr 130px">
        <TermsFields first />
      </FieldRow>
    </FormDialog>
  );
}
