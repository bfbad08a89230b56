import { Button, Group, Stack, Text } from '@mantine/core';
import { IconPlus, IconUsers } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { UserView } from '#shared/books/users/queries';
import { unwrap } from '#shared/core/result';
import { ROLE_NAMES, ROLE_RIGHTS } from '#shared/domain/users/user';
import { useAnswer, useBooks } from '../../app/books/hooks';
import { useWords, type Words } from '../../app/i18n';
import { notifyFailure } from '../../app/notices';
import { paths } from '../../app/paths';
import { ActionButton } from '../../components/ActionButton';
import { Empty } from '../../components/Empty';
import { typedDecimal } from '../../components/form/typed';
import { Panel } from '../../components/Page';
import { SmallTable } from '../../components/SmallTable';
import { SettingsFrame } from '../settings/SettingsFrame';
import { FirstOwnerDialog } from './FirstOwnerDialog';
import { useAccess } from './use-rights';
import { UserDialog } from './UserDialog';

function describeRole({ role, rights }: UserView, { t, say }: Words): string {
  const usual = ROLE_RIGHTS[role];
  const isUsual = usual.length === rights.length && usual.every((one) => rights.includes(one));
  return isUsual ? say(ROLE_NAMES[role]) : t('users.adjusted', { role: say(ROLE_NAMES[role]) });
}

function describeSecrets(user: UserView, { t }: Words): string {
  if (user.archived) return t('users.blocked');
  const password = t(user.hasTemporaryPassword ? 'users.temporary' : 'users.proofs.password');
  return [
    user.hasPassword && password,
    user.hasPin && t('users.proofs.pin'),
    user.hasRecoveryCode && t('users.proofs.recovery-code'),
  ]
    .filter(Boolean)
    .join(' · ');
}

function UserTable({ onEdit }: { onEdit: (user: UserView) => void }): ReactNode {
  const words = useWords();
  const { t, language } = words;
  const columns = [
    { title: t('users.name') },
    { title: t('users.role') },
    { title: t('users.entersBy') },
    { title: t('users.discountLimit'), figure: true },
    { title: t('common.edit'), untitled: true, figure: true, width: 90 },
  ];
  const rows = (useAnswer('userList', undefined) ?? []).map((user) => [
    user.name,
    describeRole(user, words),
    describeSecrets(user, words),
    user.discountLimit === null || user.role === 'owner'
      ? t('users.noLimit')
      : typedDecimal(user.discountLimit, language, 0),
    <Button
      key="edit"
      variant="subtle"
      size="compact-sm"
      aria-label={`${t('common.edit')}: ${user.name}`}
      onClick={() => onEdit(user)}
    >
      {t('common.edit')}
    </Button>,
  ]);
  return <SmallTable columns={columns} rows={rows} />;
}

export function UserSettings(): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const { state, people } = useAccess();
  const [dialog, setDialog] = useState<UserView | 'new' | 'first' | null>(null);
  const close = (): void => setDialog(null);
  const isOn = state !== 'no-logins';
  const action = isOn && (
    <ActionButton main hotkey="N" icon={IconPlus} onClick={() => setDialog('new')}>
      {t('users.newUser')}
    </ActionButton>
  );
  const switchOff = (): void =>
    void books.execute('switchLoginsOff', {}).then(unwrap).catch(notifyFailure);
  return (
    <SettingsFrame tab="users" action={action}>
      <Stack gap={14}>
        <Panel>
          {isOn ? (
            <UserTable onEdit={setDialog} />
          ) : (
            <Empty icon={IconUsers} title={t('users.emptyTitle')} text={t('users.emptyText')}>
              <Button onClick={() => setDialog('first')}>{t('users.switchOn')}</Button>
            </Empty>
          )}
        </Panel>
        <Group justify="space-between" align="start" wrap="nowrap">
          <Text size="sm" c="dimmed" maw={760}>
            {t('users.limits')}{' '}
            <a href={`#${paths.report('audit')}`} style={{ textDecoration: 'underline' }}>
              {t('users.audit')}
            </a>
          </Text>
          {isOn && people.length === 1 && (
            <Button variant="default" flex="none" onClick={switchOff}>
              {t('users.switchOff')}
            </Button>
          )}
        </Group>
      </Stack>
      {dialog === 'first' && <FirstOwnerDialog onClose={close} />}
      {dialog !== null && dialog !== 'first' && (
        <UserDialog user={dialog === 'new' ? undefined : dialog} onClose={close} />
      )}
    </SettingsFrame>
  );
}
