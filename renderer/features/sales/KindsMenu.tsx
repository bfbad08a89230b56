import { Button, Menu } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import { Fragment, type ReactNode } from 'react';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { salesKindsOf, type KindGroup } from './kinds';

export function KindsMenu({ groups }: { groups: readonly KindGroup[] }): ReactNode {
  const { t } = useWords();
  const { company } = useSetup();
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button variant="default" rightSection={<IconChevronDown size={16} aria-hidden />}>
          {t('sales.otherKind')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {groups.map((group) => (
          <Fragment key={group}>
            {groups.length > 1 && <Menu.Label>{t(`sales.groups.${group}`)}</Menu.Label>}
            {salesKindsOf(group, company, t).map(({ label, path }) => (
              <Menu.Item key={path} onClick={() => navigate(path)}>
                {label}
              </Menu.Item>
            ))}
          </Fragment>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
