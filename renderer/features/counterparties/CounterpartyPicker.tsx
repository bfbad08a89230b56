import { ActionIcon } from '@mantine/core';
import { IconPencil } from '@tabler/icons-react';
import { useRef, useState, type ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import type { Id } from '#shared/core/ids';
import {
  formatAddress,
  formatTaxId,
  type Counterparty,
  type CounterpartyKind,
} from '#shared/domain/counterparties/counterparty';
import { useAnswer, useBooks, useFreshAnswer } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { notifyFailure } from '../../app/notices';
import { useField } from '../../components/form/fields';
import { focusNextField } from '../../components/form/focus';
import { Picker } from '../../components/form/Picker';
import { useMay } from '../users/use-rights';
import { CounterpartyDialog } from './CounterpartyDialog';

const OPTIONS_SHOWN = 8;

interface Props {
  readonly label: string;
  /** The stem of its two fields: `employee` gives `employeeId` and `employeeName`. */
  readonly name?: string;
  /** The only kind that is offered, and the kind of one created here. */
  readonly kind?: CounterpartyKind | undefined;
  readonly placeholder?: string;
  readonly first?: boolean;
  readonly disabled?: boolean;
  readonly onPicked?: (counterparty: Counterparty) => void;
}

export function useCounterparty(id: Id): Counterparty | undefined {
  const record = useAnswer('counterparty', id === '' ? null : { id })?.value;
  return record?.id === id ? record : undefined;
}

/** Fills the form's `counterpartyId`, and keeps the typed text in its `counterpartyName`. */
export function CounterpartyPicker(props: Props): ReactNode {
  const may = useMay();
  const { label, name = 'counterparty', kind, placeholder, first, disabled, onPicked } = props;
  const { t } = useWords();
  const books = useBooks();
  const { setValue } = useFormContext();
  const holder = useRef<HTMLDivElement>(null);
  const text = useWatch({ name: `${name}Name` }) as string;
  const {
    value: id,
    change,
    input,
  } = useField<string>({
    name: `${name}Id`,
    label,
    first,
    disabled,
    placeholder: placeholder ?? t('counterparties.pickHint'),
  });
  const chosen = useCounterparty(id);
  const [opened, setOpened] = useState(false);
  const [editing, setEditing] = useState<Counterparty | string | null>(null);
  const search = id === '' ? text : '';
  const found = useFreshAnswer(
    'findCounterparties',
    opened ? { search, kind, limit: OPTIONS_SHOWN } : null,
  );

  const pick = (counterparty: Counterparty): void => {
    change(counterparty.id);
    setValue(`${name}Name`, counterparty.name);
    if (counterparty.id !== id) onPicked?.(counterparty);
  };
  const closeDialog = async (savedId: Id | null): Promise<void> => {
    const saved = savedId === null ? null : await books.query('counterparty', { id: savedId });
    const box = holder.current?.querySelector('input');
    setEditing(null);
    if (saved) pick(saved.value);
    if (saved && box) focusNextField(box);
    else box?.focus();
  };
  const edit = chosen && (
    <ActionIcon
      variant="subtle"
      color="gray"
      aria-label={t('counterparties.edit')}
      onClick={() => setEditing(chosen)}
    >
      <IconPencil size={16} aria-hidden />
    </ActionIcon>
  );
  const details =
    chosen && [formatTaxId(chosen), formatAddress(chosen)].filter(Boolean).join(' · ');

  return (
    <div ref={holder}>
      <Picker
        input={{
          ...input,
          description: details,
          rightSection: edit,
          onClick: () => setOpened(true),
        }}
        text={text}
        onType={(typed) => {
          setValue(`${name}Name`, typed);
          change('');
        }}
        opened={opened}
        onOpenedChange={setOpened}
        options={(found.answer ?? []).map((one) => ({
          label: one.name,
          detail: [one.taxId, one.city].filter(Boolean).join(' · '),
          choose: () => pick(one),
        }))}
        isFresh={found.isFresh}
        create={
          may('edit-records')
            ? {
                label: search.trim()
                  ? t('counterparties.createNamed', { name: search })
                  : t('counterparties.new'),
                start: () => setEditing(search.trim()),
              }
            : null
        }
        unmatched="create"
      />
      {editing !== null && (
        <CounterpartyDialog
          start={editing}
          kind={kind}
          onClose={(savedId) => void closeDialog(savedId).catch(notifyFailure)}
        />
      )}
    </div>
  );
}
