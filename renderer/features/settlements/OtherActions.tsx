import { ActionIcon, Menu } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconDots } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { DraftsMenu } from '../../components/form/DraftsMenu';
import { settlementActions } from './actions';
import { RulesDialog } from './RulesDialog';

/** Everything that settles without money, beside a tab's main action. */
export function OtherActions({ children }: { children: ReactNode }): ReactNode {
  const { t } = useWords();
  const [isChoosing, rules] = useDisclosure();
  return (
    <>
      <DraftsMenu forms={['setOff', 'writeOff', 'plan', 'keyedItem']} />
      {children}
      <Menu>
        <Menu.Target>
          <ActionIcon variant="default" size={36} aria-label={t('common.more')}>
            <IconDots size={18} aria-hidden />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          {settlementActions(t).map(({ label, path }) => (
            <Menu.Item key={path} onClick={() => navigate(path)}>
              {label}
            </Menu.Item>
          ))}
          <Menu.Divider />
          <Menu.Item onClick={rules.open}>{t('settlements.rules')}</Menu.Item>
        </Menu.Dropdown>
      </Menu>
      {isChoosing && <RulesDialog onClose={rules.close} />}
    </>
  );
}
