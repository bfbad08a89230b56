import { IconLock } from '@tabler/icons-react';
import { useEffect, type ReactNode } from 'react';
import { missingRight } from '#shared/domain/users/rights';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate, usePlace } from '../../app/navigation';
import { mayOpen, rightsOfPage } from '../../app/page-rights';
import { paths } from '../../app/paths';
import { menuFor } from '../../app/shell/menu';
import { Empty } from '../../components/Empty';
import { useActor, WorkContext } from './use-rights';

/** Whoever has no dashboard starts on the first page of their menu. */
function GoHome(): ReactNode {
  const { t } = useWords();
  const { company } = useSetup();
  const actor = useActor();
  const all = menuFor(company, t).flatMap(({ destinations }) => destinations);
  const home = all.find(({ path }) => mayOpen(actor, path))?.path ?? paths.settings('program');
  useEffect(() => navigate(home, { replace: true }), [home]);
  return null;
}

export function PageGate({ children }: { children: ReactNode }): ReactNode {
  const { t, say } = useWords();
  const { path } = usePlace();
  const { see, work } = rightsOfPage(path);
  const missing = missingRight(useActor(), see);
  if (!missing) return <WorkContext value={work}>{children}</WorkContext>;
  if (path === paths.dashboard) return <GoHome />;
  return <Empty icon={IconLock} title={t('users.noAccess')} text={say(missing.message)} />;
}
