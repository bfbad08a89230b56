/** Inputs bound by name to the form around them. Each shows its own problem until it is edited. */
import {
  Autocomplete,
  Checkbox,
  NativeSelect,
  SegmentedControl,
  Textarea,
  TextInput,
  type ComboboxItem,
} from '@mantine/core';
import type { ReactNode } from 'react';
import { useController, useFormContext } from 'react-hook-form';
import { looksLikeThousands, parseDecimal } from '#shared/core/decimal';
import { useWords } from '../../app/i18n';
import classes from './form.module.css';
import { typedDecimal } from './typed';

export interface FieldProps<Value = string> {
  readonly name: string;
  readonly label: string;
  /** In a grid of lines: the label is only for screen readers, and the line shows the problem. */
  readonly bare?: boolean;
  readonly description?: string | undefined;
  readonly placeholder?: string | undefined;
  readonly disabled?: boolean | undefined;
  /** Gets the cursor when its page or dialog opens. */
  readonly first?: boolean | undefined;
  readonly onEdited?: ((value: Value) => void) | undefined;
}

interface InputProps {
  readonly name: string;
  readonly label: string | undefined;
  readonly 'aria-label': string | undefined;
  readonly error: string | boolean | undefined;
  readonly description: string | undefined;
  readonly placeholder: string | undefined;
  readonly disabled: boolean | undefined;
  readonly autoFocus: boolean | undefined;
  readonly 'data-autofocus': true | undefined;
}

export interface BoundField<Value> {
  readonly value: Value;
  readonly change: (value: Value) => void;
  readonly input: InputProps;
}

export function useField<Value>(props: FieldProps<Value>): BoundField<Value> {
  const { name, label, bare, description, placeholder, disabled, first, onEdited } = props;
  const { clearErrors } = useFormContext();
  const { field, fieldState } = useController({ name });
  const message = fieldState.error?.message;
  return {
    value: field.value as Value,
    change(value) {
      field.onChange(value);
      if (message) clearErrors(name);
      onEdited?.(value);
    },
    input: {
      name,
      label: bare ? undefined : label,
      'aria-label': bare ? label : undefined,
      error: bare ? message !== undefined : message,
      description,
      placeholder,
      disabled,
      autoFocus: first,
      'data-autofocus': first || undefined,
    },
  };
}

export function TextField(props: FieldProps): ReactNode {
  const { value, change, input } = useField(props);
  return (
    <TextInput {...input} value={value} onChange={(event) => change(event.currentTarget.value)} />
  );
}

export function NotesField(props: FieldProps): ReactNode {
  const { value, change, input } = useField(props);
  return (
    <Textarea
      {...input}
      autosize
      minRows={1}
      maxRows={6}
      value={value}
      onChange={(event) => change(event.currentTarget.value)}
    />
  );
}

/** Takes a number in any usual spelling, and tidies it when the cursor leaves. */
export function NumberField({ places = 0, ...props }: FieldProps & { places?: number }): ReactNode {
  const { language } = useWords();
  const { setValue } = useFormContext();
  const { value, change, input } = useField(props);
  const tidy = (): void => {
    // Left as typed, it reaches the books, which refuse it where it is an amount.
    const number = looksLikeThousands(value) && places > 0 ? null : parseDecimal(value);
    const tidied = number ? typedDecimal(number.toFixed(), language, places) : value;
    if (tidied !== value) setValue(props.name, tidied);
  };
  return (
    <TextInput
      {...input}
      inputMode="decimal"
      styles={{ input: { textAlign: 'right', fontVariantNumeric: 'tabular-nums' } }}
      value={value}
      onChange={(event) => change(event.currentTarget.value)}
      onBlur={tidy}
    />
  );
}

type Options = readonly ComboboxItem[];

export function SelectField({ options, ...props }: FieldProps & { options: Options }): ReactNode {
  const { value, change, input } = useField(props);
  // A value that is no longer offered is still shown, or the field would seem to hold another.
  const data = options.some((option) => option.value === value)
    ? options
    : [{ value, label: value }, ...options];
  return (
    <NativeSelect
      {...input}
      data={[...data]}
      rightSectionWidth={props.bare ? 20 : undefined}
      value={value}
      onChange={(event) => change(event.currentTarget.value)}
    />
  );
}

/** A few options, all in view. */
export function SwitchField({
  options,
  size = 'sm',
  ...props
}: FieldProps & { options: Options; size?: 'xs' | 'sm' }): ReactNode {
  const { value, change } = useField(props);
  return (
    <SegmentedControl
      name={props.name}
      aria-label={props.label}
      size={size}
      disabled={props.disabled}
      data={[...options]}
      value={value}
      onChange={change}
    />
  );
}

/** Free text, with common answers on offer. */
export function SuggestField({
  suggestions,
  hints,
  ...props
}: FieldProps & {
  suggestions: readonly string[];
  hints?: Readonly<Record<string, string>>;
}): ReactNode {
  const { value, change, input } = useField(props);
  return (
    <Autocomplete
      {...input}
      data={[...suggestions]}
      openOnFocus={false}
      comboboxProps={{ width: 'max-content', position: 'bottom-start' }}
      renderOption={({ option }) =>
        [option.value, hints?.[option.value]].filter(Boolean).join(' – ')
      }
      value={value}
      onChange={change}
    />
  );
}

export function CheckField(props: FieldProps<boolean>): ReactNode {
  const { value, change, input } = useField(props);
  return (
    <Checkbox
      {...input}
      radius="sm"
      checked={value}
      onChange={(event) => change(event.currentTarget.checked)}
    />
  );
}

/** Fields side by side. `widths` is a CSS track list, such as `2fr 1fr`. */
export function FieldRow({
  widths,
  skipped,
  children,
}: {
  widths: string;
  skipped?: boolean;
  children: ReactNode;
}): ReactNode {
  const tracks = widths.replace(/([\d.]+fr)/g, 'minmax(0, $1)');
  return (
    <div
      className={classes['row']}
      style={{ gridTemplateColumns: tracks }}
      data-enter-skip={skipped || undefined}
    >
      {children}
    </div>
  );
}

export function optionsOf<Value extends string>(
  values: readonly Value[],
  labelOf: (value: Value) => string,
): ComboboxItem[] {
  return values.map((value) => ({ value, label: labelOf(value) }));
}
