import { UnstyledButton } from '@mantine/core';
import { spotlight } from '@mantine/spotlight';
import { IconSearch, IconSelector, IconSettings } from '@tabler/icons-react';
import { Fragment, type ReactNode } from 'react';
import { Logo } from '../../components/Logo';
import { useSetup } from '../books/hooks';
import { useWords } from '../i18n';
import { chooseCompany } from '../launcher';
import { usePlace } from '../navigation';
import { paths } from '../paths';
import { menuFor, type Destination } from './menu';
import classes from './shell.module.css';

function MenuLink({
  label,
  path,
  icon: Icon,
  area = path,
}: Destination & { area?: string }): ReactNode {
  const { path: here } = usePlace();
  const isCurrent = here === area || here.startsWith(`${area}/`);
  return (
    <a href={`#${path}`} className={classes['link']} aria-current={isCurrent ? 'page' : undefined}>
      <Icon size={18} stroke={1.6} aria-hidden />
      {label}
    </a>
  );
}

export function Sidebar(): ReactNode {
  const { t } = useWords();
  const { company } = useSetup();
  return (
    <nav className={classes['sidebar']} aria-label={t('menu.title')}>
      <UnstyledButton
        className={classes['company']}
        title={t('menu.switchCompany')}
        onClick={() => void chooseCompany()}
      >
        <Logo size={30} />
        <span className={classes['spacer']}>
          <span className={classes['companyName']}>{company.name}</span>
          <span className={classes['hint']}>
            {company.demo ? t('start.demoMark') : `NIP ${company.nip}`}
          </span>
        </span>
        <IconSelector size={15} aria-hidden style={{ flex: 'none' }} />
      </UnstyledButton>
      <UnstyledButton className={classes['search']} onClick={spotlight.open}>
        <IconSearch size={16} aria-hidden />
        {t('common.search')}
        <span className={classes['hint']}>Ctrl+K</span>
      </UnstyledButton>
      {menuFor(company, t).map(({ label, destinations }) => (
        <Fragment key={label}>
          {label && <div className={classes['group']}>{label}</div>}
          {destinations.map((destination) => (
            <MenuLink key={destination.path} {...destination} />
          ))}
        </Fragment>
      ))}
      <div className={classes['spacer']} />
      <MenuLink
        label={t('menu.settings')}
        path={paths.settings()}
        area="/settings"
        icon={IconSettings}
      />
    </nav>
  );
}
