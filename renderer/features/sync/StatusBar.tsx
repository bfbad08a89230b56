import { UnstyledButton } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import type { ReactNode } from 'react';
import type { SyncStatus } from '#shared/hosts/sync';
import { useBooks } from '../../app/books/hooks';
import { host } from '../../app/host';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths } from '../../app/paths';
import { useMayOpen } from '../users/use-rights';
import classes from './sync.module.css';
import { useReportedHash } from './use-books-hash';
import { overallState, TONES, useAgo, useDeskNames, useWaiting } from './wording';

export function StatusBar({ status }: { status: SyncStatus }): ReactNode {
  const { t, say } = useWords();
  const { companyId } = useBooks();
  const mayManage = useMayOpen()(paths.settings('sync'));
  const ago = useAgo();
  const nameOf = useDeskNames(status);
  const waiting = useWaiting(status);
  const { problem, progress, heldChanges, desks } = status;
  const state = overallState(status);
  const others = desks.filter(({ isThisDesk, isRevoked }) => !isThisDesk && !isRevoked);
  const notice =
    (state !== 'offline' && problem && say(problem.message)) ||
    (others.some(({ agreement }) => agreement === 'different-books') && t('sync.differentBooks')) ||
    (heldChanges > 0 && t('sync.held', { total: String(heldChanges) }));

  // A failure shows in the status itself.
  const syncNow = (): void => void host.syncNow(companyId).catch(() => undefined);
  useWindowEvent('online', syncNow);
  useReportedHash();

  return (
    <section className={classes['bar']} aria-label={t('settings.tabs.sync')}>
      <UnstyledButton
        className={classes['state']}
        data-tone={TONES[state]}
        title={problem ? say(problem.message) : undefined}
        onClick={mayManage ? () => navigate(paths.settings('sync')) : syncNow}
      >
        {t(`sync.states.${state}`)}
        {progress !== null && progress < 1 && ` ${Math.floor(progress * 100)}%`}
      </UnstyledButton>
      {waiting.map((text) => (
        <span key={text}>{text}</span>
      ))}
      {notice && (
        <span className={classes['notice']} data-tone="attention" title={notice}>
          {notice}
        </span>
      )}
      <span className={classes['desks']}>
        {others.map(({ deskId, agreement, lastSeen }) => (
          <span
            key={deskId}
            className={classes['mark']}
            data-tone={TONES[agreement]}
            title={t(`sync.agreements.${agreement}`)}
          >
            {nameOf(deskId)}: {ago(lastSeen)}
          </span>
        ))}
      </span>
    </section>
  );
}
