import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useField, type FieldProps } from './fields';

export function SecretField(props: FieldProps): ReactNode {
  const { value, change, input } = useField(props);
  return (
    <TextInput
      {...input}
      type="password"
      autoComplete="new-password"
      value={value}
      onChange={(event) => change(event.currentTarget.value)}
    />
  );
}
