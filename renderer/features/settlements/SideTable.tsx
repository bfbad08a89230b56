import { Checkbox, Text, TextInput } from '@mantine/core';
import type { KeyboardEvent, ReactNode } from 'react';
import { useFormState } from 'react-hook-form';
import type { ListedItem } from '#shared/books/settlements/listed-items';
import { formatDate } from '#shared/core/dates';
import { formatMoney, magnitude } from '#shared/core/money';
import { nameOfKind } from '#shared/domain/documents/variants';
import { useWords } from '../../app/i18n';
import { SmallTable } from '../../components/SmallTable';
import type { SideValues } from './side-values';

/** More would make typing slow. What is ticked is always shown. */
const MOST_SHOWN = 100;

interface Props {
  readonly items: readonly ListedItem[];
  readonly values: SideValues;
  readonly showsParty: boolean;
  readonly onToggled: (item: ListedItem) => void;
  readonly onTyped: (item: ListedItem, text: string) => void;
}

/** Up and down go to the neighbouring row's amount. */
function moveFrom({ key, currentTarget }: KeyboardEvent<HTMLInputElement>): void {
  const row = currentTarget.closest('tr');
  const next = key === 'ArrowDown' ? row?.nextElementSibling : row?.previousElementSibling;
  const input = next?.querySelector<HTMLInputElement>('input[inputmode]');
  input?.focus();
  input?.select();
}

export function SideTable({ items, values, showsParty, onToggled, onTyped }: Props): ReactNode {
  const { t, say, language, amount } = useWords();
  const { errors } = useFormState<SideValues>();
  const shown = items.filter(({ id }, index) => index < MOST_SHOWN || values.ticked.includes(id));
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>, item: ListedItem): void => {
    const { key, currentTarget: input } = event;
    // A space between typed digits only groups them.
    const isTyping = values.typed.includes(item.id) && input.selectionStart === input.selectionEnd;
    if (key === 'ArrowDown' || key === 'ArrowUp') moveFrom(event);
    else if (key === ' ' && !isTyping) onToggled(item);
    else return;
    event.preventDefault();
  };
  const rows = shown.map((item) => {
    const open = magnitude(item.openForeign);
    const error = errors.amounts?.[item.id]?.message;
    return [
      <Checkbox
        key="tick"
        radius="sm"
        tabIndex={-1}
        label={item.number}
        description={showsParty ? item.party : say(nameOfKind(item))}
        styles={{ description: { marginTop: 0 } }}
        checked={values.ticked.includes(item.id)}
        onChange={() => onToggled(item)}
      />,
      formatDate(item.due),
      item.foreign ? formatMoney(open, language, item.foreign.currency) : amount(open),
      <TextInput
        key="amount"
        name={`amounts.${item.id}`}
        aria-label={t('settlements.amountFor', { number: item.number })}
        inputMode="decimal"
        styles={{ input: { textAlign: 'right' }, error: { whiteSpace: 'normal' } }}
        error={error}
        value={values.amounts[item.id] ?? ''}
        onChange={(event) => onTyped(item, event.currentTarget.value)}
        onKeyDown={(event) => onKeyDown(event, item)}
      />,
    ];
  });
  const columns = [
    { title: t('fields.document') },
    { title: t('settlements.due') },
    { title: t('payments.open'), figure: true },
    { title: t('payments.settled'), figure: true, width: 120 },
  ];
  return (
    <>
      {rows.length > 0 && <SmallTable columns={columns} rows={rows} />}
      {(rows.length === 0 || shown.length < items.length) && (
        <Text size="sm" c="dimmed" mt={6}>
          {rows.length === 0
            ? t('settlements.emptySide')
            : t('settlements.moreItems', { number: String(items.length - shown.length) })}
        </Text>
      )}
    </>
  );
}
