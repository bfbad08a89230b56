import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { accept, type Result } from '#shared/core/result';
import type { Outcome } from '#shared/formats/journal/change';
import { useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { SuggestField } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';

interface Props {
  readonly ids: readonly string[];
  readonly onClose: (outcome: Outcome | null) => void;
}

const REASONS = ['notOurs', 'private', 'elsewhere'] as const;

export function SetAsideDialog({ ids, onClose }: Props): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  async function send({ reason }: { reason: string }): Promise<Result<Outcome>> {
    const inputs = ids.map((id) => ({ id, reason }));
    const results = await books.executeEach('setEInvoiceAside', inputs);
    return results.find(({ ok }) => !ok) ?? accept({ id: '', count: ids.length });
  }
  return (
    <FormDialog
      title={t('inbox.setAsideTitle')}
      size={500}
      initial={{ reason: '' }}
      send={send}
      submitLabel={t('inbox.setAside')}
      onClose={onClose}
    >
      <Text size="sm">{t('inbox.setAsideText')}</Text>
      <SuggestField
        first
        name="reason"
        label={t('inbox.reason')}
        suggestions={REASONS.map((reason) => t(`inbox.reasons.${reason}`))}
      />
    </FormDialog>
  );
}
