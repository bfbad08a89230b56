import { Menu, Text, UnstyledButton } from '@mantine/core';
import { IconLock, IconUserCircle } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { may, type Proof } from '#shared/domain/users/rights';
import { useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { notifyFailure } from '../../app/notices';
import classes from '../../app/shell/shell.module.css';
import { OwnSecretDialog } from './OwnSecretDialog';
import { lock } from './session';
import { useActor } from './use-rights';

/** At the foot of the side bar, while someone is logged in. */
export function UserMenu(): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const actor = useActor();
  const [changing, setChanging] = useState<Proof | null>(null);
  const kinds: Proof[] = [
    ...(actor.provedBy === 'pin' ? [] : (['password'] as const)),
    ...(may(actor, 'till') ? (['pin'] as const) : []),
    ...(may(actor, 'manage-users') ? (['recovery-code'] as const) : []),
  ];
  return (
    <>
      <Menu position="top-start">
        <Menu.Target>
          <UnstyledButton className={classes['link']}>
            <IconUserCircle size={18} stroke={1.6} aria-hidden style={{ flex: 'none' }} />
            <Text span inherit truncate>
              {actor.name}
            </Text>
          </UnstyledButton>
        </Menu.Target>
        <Menu.Dropdown>
          {kinds.map((kind) => (
            <Menu.Item key={kind} onClick={() => setChanging(kind)}>
              {t(`users.change.${kind}`)}
            </Menu.Item>
          ))}
          <Menu.Divider />
          <Menu.Item
            leftSection={<IconLock size={16} aria-hidden />}
            onClick={() => void lock(books).catch(notifyFailure)}
          >
            {t('users.lock')}
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
      {changing && <OwnSecretDialog kind={changing} onClose={() => setChanging(null)} />}
    </>
  );
}
