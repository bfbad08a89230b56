/** A text box that offers matching records as one types, and can create a missing one in place. */
import { Combobox, Group, Text, TextInput, useCombobox, type TextInputProps } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useEffect, useId, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { useChoice } from '../use-choice';
import { focusNextField } from './focus';
import classes from './form.module.css';
import { holdKeysUntil } from './type-ahead';

export interface PickerOption {
  readonly label: string;
  readonly detail: string;
  readonly choose: () => void;
}

interface Props {
  readonly input: TextInputProps & { readonly label: string | undefined };
  readonly text: string;
  readonly onType: (text: string) => void;
  /** Whether options are on offer. */
  readonly opened: boolean;
  readonly onOpenedChange: (opened: boolean) => void;
  readonly options: readonly PickerOption[];
  readonly isFresh: boolean;
  readonly create: { readonly label: string; readonly start: () => void } | null;
  /** What Enter does when nothing matches: create the record, or keep the text as it is. */
  readonly unmatched: 'create' | 'keep';
}

export function Picker({
  input,
  text,
  onType,
  opened,
  onOpenedChange,
  options,
  isFresh,
  create,
  unmatched,
}: Props): ReactNode {
  const id = useId();
  const box = useRef<HTMLInputElement>(null);
  const combobox = useCombobox({ opened, onOpenedChange });
  const count = options.length + (create ? 1 : 0);

  const choose = (index: number): void => {
    onOpenedChange(false);
    if (index === options.length && create) {
      holdKeysUntil(() => document.activeElement?.matches('[role="dialog"] input') ?? false);
      return create.start();
    }
    options[index]?.choose();
    if (box.current) focusNextField(box.current);
  };
  const first = options.length === 0 && unmatched === 'keep' ? -1 : 0;
  const choice = useChoice({ search: text, count, first, isFresh, onChoose: choose });
  useEffect(() => {
    document.getElementById(`${id}${choice.active}`)?.scrollIntoView({ block: 'nearest' });
  }, [id, choice.active]);

  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>): void => {
    if (opened && event.key === 'Escape') onOpenedChange(false);
    else if (opened && choice.onKeyDown(event)) return;
    else if (event.key === 'ArrowDown') onOpenedChange(true);
    else input.onKeyDown?.(event);
  };
  const option = (index: number, content: ReactNode): ReactNode => (
    <Combobox.Option
      key={index}
      id={`${id}${index}`}
      value={String(index)}
      className={classes['option']}
      aria-selected={index === choice.active}
      mod={{ active: index === choice.active }}
    >
      <Group gap="xs" wrap="nowrap">
        {content}
      </Group>
    </Combobox.Option>
  );

  return (
    <Combobox
      store={combobox}
      onOptionSubmit={(index) => choose(Number(index))}
      width={480}
      position="bottom-start"
      shadow="md"
      keepMounted={false}
    >
      <Combobox.Target withKeyboardNavigation={false} withAriaAttributes={false}>
        <TextInput
          {...input}
          ref={box}
          role="combobox"
          aria-expanded={opened}
          aria-controls={opened ? id : undefined}
          aria-activedescendant={opened && choice.active >= 0 ? `${id}${choice.active}` : undefined}
          data-mantine-stop-propagation={opened || undefined}
          value={text}
          onChange={(event) => {
            onType(event.currentTarget.value);
            onOpenedChange(true);
          }}
          onKeyDown={onKeyDown}
          onBlur={(event) => {
            input.onBlur?.(event);
            onOpenedChange(false);
          }}
        />
      </Combobox.Target>
      <Combobox.Dropdown hidden={count === 0}>
        <Combobox.Options
          id={id}
          aria-label={input['aria-label'] ?? input.label}
          mah={320}
          style={{ overflowY: 'auto' }}
        >
          {options.map(({ label, detail }, index) =>
            option(
              index,
              <>
                <Text size="sm" flex={1} truncate>
                  {label}
                </Text>
                <Text size="xs" c="dimmed" maw="45%" truncate>
                  {detail}
                </Text>
              </>,
            ),
          )}
          {create &&
            option(
              options.length,
              <>
                <IconPlus size={15} color="var(--accent)" aria-hidden />
                <Text size="sm" c="var(--accent)" flex={1} truncate>
                  {create.label}
                </Text>
              </>,
            )}
        </Combobox.Options>
      </Combobox.Dropdown>
    </Combobox>
  );
}
