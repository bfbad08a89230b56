import { Code, Stack, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { phrase } from '#shared/core/phrase';
import { defineProblems, refuse, type Result } from '#shared/core/result';
import type { Proof } from '#shared/domain/users/rights';
import type { SecretHash } from '#shared/domain/users/user';
import { host } from '../../app/host';
import { useWords } from '../../app/i18n';
import { CheckField, useField, type FieldProps } from '../../components/form/fields';
import { atField } from './session';

export const secretProblem = defineProblems({
  'not-repeated': () => phrase('Wpisz dwa razy to samo.', 'Type the same thing twice.'),
  'code-not-kept': () =>
    phrase('Zapisz kod i zaznacz to pole.', 'Write the code down, and tick this box.'),
});

export function SecretField({ isPin, ...props }: FieldProps & { isPin?: boolean }): ReactNode {
  const { value, change, input } = useField(props);
  return (
    <TextInput
      {...input}
      type="password"
      autoComplete="new-password"
      inputMode={isPin ? 'numeric' : undefined}
      value={value}
      onChange={(event) => change(event.currentTarget.value)}
    />
  );
}

export function hashAt(field: string, kind: Proof, secret: string): Promise<Result<SecretHash>> {
  return atField(field, () => host.hashSecret(kind, secret));
}

export interface Repeated {
  readonly secret: string;
  readonly repeated: string;
}

export async function hashRepeated(kind: Proof, values: Repeated): Promise<Result<SecretHash>> {
  const hash = await hashAt('secret', kind, values.secret);
  const isMistyped = hash.ok && values.secret !== values.repeated;
  return isMistyped ? refuse(secretProblem('not-repeated'), 'repeated') : hash;
}

export function RepeatedFields({
  isPin = false,
  first,
}: {
  isPin?: boolean;
  first?: boolean;
}): ReactNode {
  const { t } = useWords();
  const kind = isPin ? 'pin' : 'password';
  return (
    <>
      <SecretField
        name="secret"
        label={t(`users.new.${kind}`)}
        description={t(`users.rules.${kind}`)}
        {...{ isPin, first }}
      />
      <SecretField name="repeated" label={t(`users.repeat.${kind}`)} isPin={isPin} />
    </>
  );
}

/** With no 0, O, 1 or I, which are confused on paper. Twenty of them are 100 random bits. */
const CODE_LETTERS = '23456789ABCDEFGHJKLMNPQRSTUVWXYZ';

export function newRecoveryCode(): string {
  const group = (): string =>
    Array.from(crypto.getRandomValues(new Uint8Array(4)), (byte) =>
      CODE_LETTERS.charAt(byte % CODE_LETTERS.length),
    ).join('');
  return Array.from({ length: 5 }, group).join('-');
}

export function RecoveryCode({ code }: { code: string }): ReactNode {
  const { t } = useWords();
  return (
    <Stack gap={8} mt={4}>
      <Text size="sm">{t('users.codeText')}</Text>
      <Code fz="lg" fw={600} p="xs" ta="center" style={{ userSelect: 'all' }}>
        {code}
      </Code>
      <CheckField name="isKept" label={t('users.codeKept')} />
    </Stack>
  );
}

export async function hashKeptCode(code: string, isKept: boolean): Promise<Result<SecretHash>> {
  if (!isKept) return refuse(secretProblem('code-not-kept'), 'isKept');
  return hashAt('isKept', 'recovery-code', code);
}
