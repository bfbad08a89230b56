import { Anchor, Button, Group, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import { useRef, useState, type ReactNode } from 'react';
import type { Person } from '#shared/books/users/queries';
import { attempt } from '#shared/core/result';
import type { Proof } from '#shared/domain/users/rights';
import { useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { logIn } from './session';
import { useAccess } from './use-rights';

interface Props {
  /** The till asks for a PIN first, and the login screen for a password. */
  readonly prefers: 'password' | 'pin';
  readonly onDone?: () => void;
}

function proofsOf(person: Person | undefined, prefers: Props['prefers']): Proof[] {
  const held = [
    ...(person?.hasPassword ? (['password'] as const) : []),
    ...(person?.hasPin ? (['pin'] as const) : []),
  ];
  return prefers === 'pin' ? held.toReversed() : held;
}

export function LoginForm({ prefers, onDone }: Props): ReactNode {
  const { t, say } = useWords();
  const books = useBooks();
  const { people } = useAccess();
  const lastKey = `last user ${books.companyId}`;
  const [userId, setUserId] = useState(() => localStorage.getItem(lastKey));
  const [chosen, setChosen] = useState<Proof | 'forgotten' | null>(null);
  const [secret, setSecret] = useState('');
  const [error, setError] = useState('');
  const [isBusy, setBusy] = useState(false);
  const input = useRef<HTMLInputElement>(null);
  const person = people.find(({ id }) => id === userId) ?? people[0];
  const proofs = proofsOf(person, prefers);
  const by = (chosen === 'forgotten' ? null : chosen) ?? proofs[0] ?? 'password';
  const other = proofs.find((proof) => proof !== by);

  function choose(next: typeof chosen): void {
    setChosen(next);
    setSecret('');
    setError('');
  }
  async function submit(): Promise<void> {
    if (!person || isBusy || secret === '') return;
    setBusy(true);
    const result = await attempt(() => logIn(books, person.id, by, secret));
    setBusy(false);
    setSecret('');
    if (!result.ok) return setError(result.problems.map(({ message }) => say(message)).join(' '));
    localStorage.setItem(lastKey, person.id);
    onDone?.();
  }
  const link = (label: string, next: typeof chosen): ReactNode => (
    <Anchor
      component="button"
      type="button"
      size="sm"
      onClick={() => {
        choose(next);
        input.current?.focus();
      }}
    >
      {label}
    </Anchor>
  );

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        void submit();
      }}
    >
      <Stack gap="sm">
        <NativeSelect
          size="md"
          label={t('users.user')}
          data={people.map(({ id, name }) => ({ value: id, label: name }))}
          value={person?.id}
          onChange={(event) => {
            setUserId(event.currentTarget.value);
            choose(null);
          }}
        />
        <TextInput
          ref={input}
          size="md"
          autoFocus
          data-autofocus
          label={t(`users.proofs.${by}`)}
          type={by === 'recovery-code' ? 'text' : 'password'}
          inputMode={by === 'pin' ? 'numeric' : undefined}
          autoComplete="off"
          value={secret}
          error={error || undefined}
          errorProps={{ role: 'alert' }}
          onChange={(event) => setSecret(event.currentTarget.value)}
        />
        <Button type="submit" size="md" loading={isBusy}>
          {t('users.logIn')}
        </Button>
        <Group justify="space-between">
          {other ? link(t(`users.use.${other === 'pin' ? 'pin' : 'password'}`), other) : <span />}
          {link(t('users.forgotten'), person?.hasRecoveryCode ? 'recovery-code' : 'forgotten')}
        </Group>
        {(chosen === 'forgotten' || chosen === 'recovery-code') && (
          <Text size="sm" c="dimmed">
            {t(person?.role === 'owner' ? 'users.forgottenOwner' : 'users.forgottenOther')}
          </Text>
        )}
      </Stack>
    </form>
  );
}
