import { Checkbox, SimpleGrid, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import type { ExecuteOptions } from '#shared/books/batch';
import type { UserView } from '#shared/books/users/queries';
import { accept, type Result } from '#shared/core/result';
import { RIGHT_NAMES, RIGHTS, type Right } from '#shared/domain/users/rights';
import {
  GRANTABLE_RIGHTS,
  ROLE_NAMES,
  ROLE_RIGHTS,
  ROLES,
  withImplied,
  type Role,
} from '#shared/domain/users/user';
import type { Outcome } from '#shared/formats/journal/change';
import { useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import {
  CheckField,
  FieldRow,
  NumberField,
  optionsOf,
  SelectField,
  TextField,
} from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { typedDecimal } from '../../components/form/typed';
import { hashAt, SecretField } from './secrets';
import { useActor } from './use-rights';

interface Values {
  name: string;
  role: Role;
  rights: Right[];
  discountLimit: string;
  password: string;
  pin: string;
  dropsPin: boolean;
  archived: boolean;
}

/** Each group runs from its first right to the next group's. */
const GROUPS = [
  { title: 'users.groups.viewing', first: 'view-sales' },
  { title: 'users.groups.working', first: 'sell' },
  { title: 'users.groups.till', first: 'till' },
  { title: 'users.groups.running', first: 'configure' },
] as const;

function RightGroup({ index }: { index: 0 | 1 | 2 | 3 }): ReactNode {
  const { t, say } = useWords();
  const { setValue } = useFormContext<Values>();
  const rights = useWatch<Values, 'rights'>({ name: 'rights' });
  const next = GROUPS[index + 1];
  const shown = GRANTABLE_RIGHTS.slice(
    GRANTABLE_RIGHTS.indexOf(GROUPS[index].first),
    next && GRANTABLE_RIGHTS.indexOf(next.first),
  );
  // Taking a right away takes with it whatever cannot be done without it.
  const turn = (right: Right, isOn: boolean): Right[] =>
    isOn
      ? withImplied([...rights, right])
      : rights.filter((one) => !withImplied([one]).includes(right));
  return (
    <Stack gap={6} role="group" aria-label={t(GROUPS[index].title)}>
      <Text size="xs" c="dimmed" fw={600}>
        {t(GROUPS[index].title)}
      </Text>
      {shown.map((right) => (
        <Checkbox
          key={right}
          radius="sm"
          label={say(RIGHT_NAMES[right])}
          checked={rights.includes(right)}
          onChange={(event) => setValue('rights', turn(right, event.currentTarget.checked))}
        />
      ))}
    </Stack>
  );
}

function UserFields({ user }: { user: UserView | undefined }): ReactNode {
  const { t, say } = useWords();
  const { setValue } = useFormContext<Values>();
  const role = useWatch<Values, 'role'>({ name: 'role' });
  const isSelf = useActor().userId === user?.id;
  const kept = (isSet: boolean | undefined): string | undefined =>
    isSet ? t('users.unchanged') : undefined;
  return (
    <>
      <FieldRow widths="2fr 1fr 1fr">
        <TextField first name="name" label={t('users.name')} />
        <SelectField
          name="role"
          label={t('users.role')}
          options={optionsOf(ROLES, (one) => say(ROLE_NAMES[one]))}
          onEdited={(chosen) => setValue('rights', [...ROLE_RIGHTS[chosen as Role]])}
        />
        <NumberField
          name="discountLimit"
          label={t('users.discountLimit')}
          placeholder={t('users.noLimit')}
          disabled={role === 'owner'}
        />
      </FieldRow>
      <FieldRow widths="1fr 1fr">
        <SecretField
          name="password"
          label={t('users.temporary')}
          description={t('users.temporaryText')}
          placeholder={kept(user?.hasPassword)}
          disabled={isSelf}
        />
        <SecretField
          isPin
          name="pin"
          label={t('users.proofs.pin')}
          description={t('users.rules.pin')}
          placeholder={kept(user?.hasPin)}
        />
      </FieldRow>
      {role === 'owner' ? (
        <Text size="sm">{t('users.ownerText')}</Text>
      ) : (
        <SimpleGrid cols={3} mt={4}>
          <RightGroup index={0} />
          <RightGroup index={1} />
          <Stack gap="sm">
            <RightGroup index={2} />
            <RightGroup index={3} />
          </Stack>
        </SimpleGrid>
      )}
      {user?.hasPin && <CheckField name="dropsPin" label={t('users.dropPin')} />}
      {user && <CheckField name="archived" label={t('users.block')} />}
    </>
  );
}

export function UserDialog({
  user,
  onClose,
}: {
  user?: UserView | undefined;
  onClose: () => void;
}): ReactNode {
  const { t, language } = useWords();
  const books = useBooks();
  const initial: Values = {
    name: user?.name ?? '',
    role: user?.role ?? 'cashier',
    rights: [...(user?.rights ?? ROLE_RIGHTS.cashier)],
    discountLimit: user?.discountLimit ? typedDecimal(user.discountLimit, language, 0) : '',
    password: '',
    pin: '',
    dropsPin: false,
    archived: user?.archived ?? false,
  };
  const [openedRights] = useState(initial.rights);
  async function send(
    { dropsPin, ...values }: Values,
    options: ExecuteOptions,
  ): Promise<Result<Outcome>> {
    const hashOf = async (kind: 'password' | 'pin'): Promise<Result<string | undefined>> =>
      values[kind] === '' ? accept(undefined) : hashAt(kind, kind, values[kind]);
    const [password, pin] = await Promise.all([hashOf('password'), hashOf('pin')]);
    if (!password.ok) return password;
    if (!pin.ok) return pin;
    const secrets = { password: password.value, pin: pin.value ?? (dropsPin ? null : undefined) };
    const sameRights = RIGHTS.filter(
      (right) => values.rights.includes(right) === openedRights.includes(right),
    );
    const untouched = [
      ...(options.untouched ?? []),
      ...sameRights.map((right) => `rights.${right}`),
    ];
    return books.execute(
      'saveUser',
      { ...values, id: user?.id ?? '', ...secrets },
      { ...options, untouched },
    );
  }
  return (
    <FormDialog
      holdsSecrets
      size={1020}
      title={user?.name ?? t('users.newUser')}
      initial={initial}
      send={send}
      onClose={onClose}
    >
      <UserFields user={user} />
    </FormDialog>
  );
}
