import { Badge, UnstyledButton } from '@mantine/core';
import { spotlight } from '@mantine/spotlight';
import {
  IconAlertTriangle,
  IconDevices,
  IconHistory,
  IconMail,
  IconSearch,
  IconSelector,
  IconSettings,
} from '@tabler/icons-react';
import { Fragment, type ReactNode } from 'react';
import { isFinished } from '#shared/domain/mail/mail';
import { Logo } from '../../components/Logo';
import { InboxCount } from '../../features/ksef-inbox/InboxCount';
import { useMails } from '../../features/mail/use-mail';
import { SETTINGS_TABS } from '../../features/settings/tabs';
import { useActor } from '../../features/users/use-rights';
import { useAnswer, useSetup } from '../books/hooks';
import { useWords } from '../i18n';
import { chooseCompany } from '../launcher';
import { usePlace } from '../navigation';
import { onDemand } from '../on-demand';
import { mayOpen } from '../page-rights';
import { paths } from '../paths';
import { menuFor, type Destination } from './menu';
import classes from './shell.module.css';

const UserMenu = onDemand(async () => (await import('../../features/users/UserMenu')).UserMenu);

function MenuLink({
  label,
  path,
  icon: Icon,
  area = path,
  children,
}: Destination & { area?: string; children?: ReactNode }): ReactNode {
  const { path: here } = usePlace();
  if (!mayOpen(useActor(), path)) return null;
  const isCurrent = here === area || here.startsWith(`${area}/`);
  return (
    <a href={`#${path}`} className={classes['link']} aria-current={isCurrent ? 'page' : undefined}>
      <Icon size={18} stroke={1.6} aria-hidden />
      {label}
      {children}
    </a>
  );
}

/** Shown only while some mail has yet to go. It is red if one needs the user. */
function MailLink(): ReactNode {
  const { t } = useWords();
  const open = (useMails(null) ?? []).filter((mail) => !isFinished(mail));
  if (open.length === 0) return null;
  const needsUser = open.some(({ state }) => state === 'refused' || state === 'unknown');
  return (
    <MenuLink label={t('mail.menu')} path={paths.mail} icon={IconMail}>
      <Badge size="sm" px={6} ml="auto" flex="none" color={needsUser ? 'red.9' : 'gray.7'}>
        {open.length}
      </Badge>
    </MenuLink>
  );
}

/** Shown only while there are any, and at the top, where a long menu cannot push it out of sight. */
function ConflictsLink(): ReactNode {
  const { t } = useWords();
  const count = useAnswer('conflictCount', undefined) ?? 0;
  if (count === 0) return null;
  return (
    <MenuLink label={t('conflicts.title')} path={paths.conflicts} icon={IconAlertTriangle}>
      <Badge size="sm" px={6} ml="auto" flex="none" color="red.9">
        {count}
      </Badge>
    </MenuLink>
  );
}

export function Sidebar(): ReactNode {
  const { t } = useWords();
  const actor = useActor();
  const isOpen = ({ path }: Pick<Destination, 'path'>): boolean => mayOpen(actor, path);
  const settings = SETTINGS_TABS.map((tab) => paths.settings(tab)).find((path) => isOpen({ path }));
  const { company, hasOtherDesks } = useSetup();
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
      {hasOtherDesks && <ConflictsLink />}
      {menuFor(company, t).map(({ label, destinations }) => (
        <Fragment key={label}>
          {label && destinations.some(isOpen) && <div className={classes['group']}>{label}</div>}
          {destinations.map((destination) => (
            <MenuLink key={destination.path} {...destination}>
              {destination.path === paths.inbox() && <InboxCount />}
            </MenuLink>
          ))}
        </Fragment>
      ))}
      {actor.userId !== undefined && (
        <MenuLink label={t('users.audit')} path={paths.report('audit')} icon={IconHistory} />
      )}
      <div className={classes['spacer']} />
      <div className={classes['foot']}>
        <MailLink />
        {hasOtherDesks && (
          <MenuLink label={t('desks.title')} path={paths.desks} icon={IconDevices} />
        )}
        <MenuLink
          label={t('menu.settings')}
          path={settings ?? paths.settings()}
          area="/settings"
          icon={IconSettings}
        />
        {actor.userId !== undefined && <UserMenu />}
      </div>
    </nav>
  );
}
