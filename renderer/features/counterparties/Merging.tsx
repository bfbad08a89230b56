import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Id } from '#shared/core/ids';
import type { Counterparty } from '#shared/domain/counterparties/counterparty';
import { useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths } from '../../app/paths';
import { FormDialog } from '../../components/form/FormDialog';
import { CounterpartyPicker } from './CounterpartyPicker';

export function MergeDialog({
  duplicate,
  onClose,
}: {
  duplicate: Counterparty;
  onClose: () => void;
}): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  return (
    <FormDialog
      title={t('counterparties.merge')}
      initial={{ duplicateId: duplicate.id, counterpartyId: '', counterpartyName: '' }}
      submitLabel={t('counterparties.mergeSubmit')}
      send={(values, options) => books.execute('mergeCounterparties', values, options)}
      onClose={(outcome) => (outcome ? navigate(paths.counterparty(outcome.id)) : onClose())}
    >
      <Text size="sm">{t('counterparties.mergeText', { name: duplicate.name })}</Text>
      <CounterpartyPicker first label={t('counterparties.survivor')} />
    </FormDialog>
  );
}

/** On a survivor's card, its duplicates. On a duplicate's, its survivor. */
export function FamilyNote({ id, family }: { id: Id; family: readonly Counterparty[] }): ReactNode {
  const { t } = useWords();
  const [survivor, ...duplicates] = family;
  if (!survivor || duplicates.length === 0) return null;
  const isSurvivor = survivor.id === id;
  return (
    <Text size="sm" mt={10}>
      {t(isSurvivor ? 'counterparties.includes' : 'counterparties.mergedInto')}:{' '}
      {(isSurvivor ? duplicates : [survivor]).map((other, index) => (
        <span key={other.id}>
          {index > 0 && ', '}
          <a href={`#${paths.counterparty(other.id)}`}>{other.name}</a>
        </span>
      ))}
    </Text>
  );
}
