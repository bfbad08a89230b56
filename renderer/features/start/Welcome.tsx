/** The first run, and the choice among several companies. */
import {
  ActionIcon,
  Button,
  Group,
  Popover,
  Text,
  ThemeIcon,
  Title,
  UnstyledButton,
} from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import {
  IconBuilding,
  IconCheck,
  IconChevronRight,
  IconKey,
  IconPlus,
  IconRestore,
  IconSparkles,
  IconTrash,
  type Icon,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { compareText } from '#shared/core/text';
import type { CompanyEntry } from '#shared/host';
import { useWords } from '../../app/i18n';
import { createDemoCompany, deleteDemoCompany, openCompany } from '../../app/launcher';
import { onDemand } from '../../app/on-demand';
import { Logo } from '../../components/Logo';
import { RestoreDialog } from '../backup/RestoreDialog';
import { LanguageSwitch } from '../settings/LanguageSwitch';
import { NewCompany } from './NewCompany';
import classes from './start.module.css';

const JoinFirm = onDemand(async () => (await import('../sync/JoinFirm')).JoinFirm);

interface ChoiceProps {
  readonly icon: Icon;
  readonly title: string;
  readonly text: string;
  readonly first: boolean;
  readonly onClick: () => void;
}

function Choice({ icon: Icon, title, text, first, onClick }: ChoiceProps): ReactNode {
  return (
    <UnstyledButton className={classes['choice']} autoFocus={first} onClick={onClick}>
      <ThemeIcon variant="light" size={40}>
        <Icon size={21} stroke={1.6} aria-hidden />
      </ThemeIcon>
      <span style={{ flex: 1 }}>
        <Text span fw={600} display="block">
          {title}
        </Text>
        <Text span size="sm" c="dimmed">
          {text}
        </Text>
      </span>
      <IconChevronRight size={18} color="var(--mantine-color-dimmed)" aria-hidden />
    </UnstyledButton>
  );
}

function DeleteDemo({ id, name }: Pick<CompanyEntry, 'id' | 'name'>): ReactNode {
  const { t } = useWords();
  return (
    <Popover shadow="md" trapFocus returnFocus>
      <Popover.Target>
        <ActionIcon
          className={classes['delete']}
          variant="subtle"
          color="gray"
          aria-label={t('start.deleteDemo', { name })}
        >
          <IconTrash size={17} aria-hidden />
        </ActionIcon>
      </Popover.Target>
      <Popover.Dropdown p="xs">
        <Button color="red.9" size="xs" onClick={() => void deleteDemoCompany(id)}>
          {t('start.confirmDelete')}
        </Button>
      </Popover.Dropdown>
    </Popover>
  );
}

export function Welcome({ companies }: { companies: readonly CompanyEntry[] }): ReactNode {
  const { t } = useWords();
  const [isCreating, creating] = useDisclosure();
  const [isRestoring, restoring] = useDisclosure();
  const [isJoining, joining] = useDisclosure();
  if (isCreating) return <NewCompany companies={companies} onCancel={creating.close} />;
  const isFirstRun = companies.length === 0;
  return (
    <main className={classes['screen']}>
      <div className={classes['brand']}>
        <div className={classes['name']}>
          <Logo size={44} />
          Rachuba
        </div>
        <p className={classes['claim']}>{t('start.claim')}</p>
        {(['once', 'offline', 'safe'] as const).map((point) => (
          <div key={point} className={classes['point']}>
            <IconCheck size={19} aria-hidden />
            {t(`start.points.${point}`)}
          </div>
        ))}
      </div>
      <div className={classes['side']}>
        <Group justify="end">
          <LanguageSwitch />
        </Group>
        <div className={classes['choices']}>
          <Title order={1} mb={6}>
            {t(isFirstRun ? 'start.welcome' : 'start.choose')}
          </Title>
          {companies
            .toSorted((left, right) => compareText(left.name, right.name))
            .map(({ id, name, nip, demo }, index) => (
              <div key={id} className={classes['company']}>
                <Choice
                  icon={IconBuilding}
                  title={name}
                  text={demo ? t('start.demoMark') : nip && `NIP ${nip}`}
                  first={index === 0}
                  onClick={() => void openCompany(id)}
                />
                {demo && <DeleteDemo id={id} name={name} />}
              </div>
            ))}
          <Choice
            icon={IconPlus}
            title={t('start.create')}
            text={t('start.createText')}
            first={isFirstRun}
            onClick={creating.open}
          />
          <Choice
            icon={IconSparkles}
            title={t('start.demo')}
            text={t('start.demoText')}
            first={false}
            onClick={() => void createDemoCompany(companies.map(({ nip }) => nip))}
          />
          <Choice
            icon={IconKey}
            title={t('sync.join')}
            text={t('sync.joinText')}
            first={false}
            onClick={joining.open}
          />
          {isJoining && <JoinFirm onClose={joining.close} />}
          <Choice
            icon={IconRestore}
            title={t('backups.restore')}
            text={t('backups.restoreText')}
            first={false}
            onClick={restoring.open}
          />
          {isRestoring && <RestoreDialog onClose={restoring.close} />}
        </div>
      </div>
    </main>
  );
}
