import { Button } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconUser } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useWords } from '../../app/i18n';
import { SwitchDialog } from './SwitchDialog';
import { useActor } from './use-rights';

/**
 * For the till's own bar: who is selling, and a way to hand over by PIN with the page left as it
 * is. It shows nothing in a firm with no users.
 */
export function UserSwitch(): ReactNode {
  const { t } = useWords();
  const { userId, name } = useActor();
  const [isSwitching, switching] = useDisclosure();
  if (userId === undefined) return null;
  return (
    <>
      <Button
        variant="default"
        maw={220}
        title={t('users.switch')}
        leftSection={<IconUser size={16} aria-hidden />}
        onClick={switching.open}
      >
        {name}
      </Button>
      {isSwitching && <SwitchDialog onClose={switching.close} />}
    </>
  );
}
