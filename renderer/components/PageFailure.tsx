import { Button } from '@mantine/core';
import { IconAlertTriangle, IconMapQuestion } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Problem } from '#shared/core/result';
import { useWords } from '../app/i18n';
import { navigate } from '../app/navigation';
import { paths } from '../app/paths';
import { Empty } from './Empty';

export function PageFailure({ problems }: { problems: readonly Problem[] }): ReactNode {
  const { t, say } = useWords();
  const text = problems.map((problem) => say(problem.message)).join(' ');
  return (
    <Empty icon={IconAlertTriangle} title={t('common.pageFailed')} text={text}>
      <Button onClick={() => location.reload()}>{t('common.tryAgain')}</Button>
    </Empty>
  );
}

export function NotFound(): ReactNode {
  const { t } = useWords();
  return (
    <Empty icon={IconMapQuestion} title={t('common.notFound')} text={t('common.notFoundText')}>
      <Button onClick={() => navigate(paths.dashboard)}>{t('menu.dashboard')}</Button>
    </Empty>
  );
}
