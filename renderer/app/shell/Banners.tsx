/** What the user must know about the state of the books, above every page. */
import { Alert, Progress } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';
import type { Books } from '#shared/books/books';
import { problemsOf, type Problem } from '#shared/core/result';
import { BackupNotice } from '../../features/backup/BackupNotice';
import { KsefWatch } from '../../features/ksef-outbox/KsefWatch';
import { ResetNotices } from '../../features/users/ResetNotices';
import { useBooks, useSetup } from '../books/hooks';
import { host } from '../host';
import { isHostUnreachable } from '../host-over-http';
import { useWords } from '../i18n';
import { repair } from '../launcher';
import { useObserved } from '../observable';
import { onDemand } from '../on-demand';

const DeskNotices = onDemand(
  async () => (await import('../../features/desks/DeskNotices')).DeskNotices,
);

/** Opening reads only the journal's end. The rest is checked once the first page has settled. */
const CHECK_DELAY = 1500;

function useJournalDamage(): readonly Problem[] {
  const { companyId } = useBooks();
  const [damage, setDamage] = useState<readonly Problem[]>([]);
  useEffect(() => {
    let isWanted = true;
    const check = (): void => {
      if (!isWanted) return;
      host.checkJournal(companyId).catch((error: unknown) => {
        const problems = problemsOf(error);
        // A process that is down says nothing about the journal, so it is asked again.
        if (problems.some(isHostUnreachable)) setTimeout(check, CHECK_DELAY);
        else setDamage(problems);
      });
    };
    setTimeout(check, CHECK_DELAY);
    return () => {
      isWanted = false;
    };
  }, [companyId]);
  return damage;
}

function Banner({
  color,
  onClose,
  children,
}: {
  color: string;
  onClose?: () => void;
  children: ReactNode;
}): ReactNode {
  const { t } = useWords();
  return (
    <Alert
      color={color}
      radius={0}
      py="xs"
      flex="none"
      withCloseButton={onClose !== undefined}
      onClose={onClose}
      closeButtonLabel={t('common.close')}
    >
      {children}
    </Alert>
  );
}

export function Banners({ opened }: { opened: Books['opened'] }): ReactNode {
  const { t, say } = useWords();
  const { hasOtherDesks } = useSetup();
  const damage = useJournalDamage();
  const repaired = useObserved(repair);
  const [dismissed, setDismissed] = useState(false);
  const notices = [
    ...opened.setAside.map((file) => t('start.setAside', { file })),
    ...(opened.wasAhead ? [t('start.wasAhead')] : []),
  ];
  return (
    <>
      {damage.map((problem) => (
        <Banner key={problem.code} color="red">
          {say(problem.message)}
        </Banner>
      ))}
      <ResetNotices />
      {hasOtherDesks && <DeskNotices />}
      <BackupNotice />
      <KsefWatch />
      {notices.length > 0 && !dismissed && (
        <Banner color="yellow" onClose={() => setDismissed(true)}>
          {notices.join(' ')}
        </Banner>
      )}
      {repaired !== null && (
        <Banner color="brand">
          {t('start.working.replay')}
          <Progress value={repaired * 100} mt={6} aria-label={t('start.working.replay')} />
        </Banner>
      )}
    </>
  );
}
