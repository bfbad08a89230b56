/** The whole-window states in which no books are on screen. */
import { Button, Group, Progress } from '@mantine/core';
import { IconAlertTriangle, IconAppWindow, IconHourglass } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Id } from '#shared/core/ids';
import type { Problem } from '#shared/core/result';
import { useWords } from '../../app/i18n';
import { chooseCompany, openCompany } from '../../app/launcher';
import { Empty } from '../../components/Empty';
import classes from './start.module.css';

export function WorkingScreen({
  task,
  done,
}: {
  task: 'replay' | 'demo';
  done: number;
}): ReactNode {
  const { t } = useWords();
  const title = t(`start.working.${task}`);
  return (
    <main className={classes['centre']}>
      <Empty icon={IconHourglass} title={title} text={t(`start.workingText.${task}`)}>
        <Progress value={done * 100} w={360} mb="sm" aria-label={title} />
        <Button variant="default" onClick={() => void chooseCompany()}>
          {t('common.cancel')}
        </Button>
      </Empty>
    </main>
  );
}

export function ElsewhereScreen({ companyId }: { companyId: Id }): ReactNode {
  const { t } = useWords();
  return (
    <main className={classes['centre']}>
      <Empty icon={IconAppWindow} title={t('start.elsewhere')} text={t('start.elsewhereText')}>
        <Button autoFocus onClick={() => void openCompany(companyId)}>
          {t('start.useHere')}
        </Button>
      </Empty>
    </main>
  );
}

export function FailureScreen({ problems }: { problems: readonly Problem[] }): ReactNode {
  const { t, say } = useWords();
  return (
    <main className={classes['centre']} role="alert">
      <Empty
        icon={IconAlertTriangle}
        title={t('start.failed')}
        text={problems.map(({ message }) => say(message)).join(' ')}
      >
        <Group gap="xs">
          <Button variant="default" onClick={() => void chooseCompany()}>
            {t('menu.switchCompany')}
          </Button>
          <Button autoFocus onClick={() => location.reload()}>
            {t('common.tryAgain')}
          </Button>
        </Group>
      </Empty>
    </main>
  );
}
