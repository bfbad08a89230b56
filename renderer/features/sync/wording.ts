import { useEffect, useState } from 'react';
import { formatDate, localDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import type { SyncStatus } from '#shared/hosts/sync';
import { useAnswer } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';

const MINUTE = 60_000;

export const TONES = {
  starting: 'muted',
  working: 'muted',
  connected: 'good',
  same: 'good',
  offline: 'attention',
  'needs-code': 'bad',
  failed: 'bad',
  behind: 'attention',
  ahead: 'attention',
  'different-books': 'bad',
  unknown: 'muted',
} as const;

/** "In sync" only when every other desk has reported the very changes that this one holds. */
export function overallState(status: SyncStatus): SyncStatus['state'] | 'same' {
  const { state, desks, waitingChanges, waitingFiles, heldChanges } = status;
  const isLevel = desks.every(({ isRevoked, agreement }) => isRevoked || agreement === 'same');
  const isIdle = waitingChanges + waitingFiles + heldChanges === 0;
  return state === 'connected' && isLevel && isIdle ? 'same' : state;
}

export function formatMoment(moment: string): string {
  const date = new Date(moment);
  return `${formatDate(localDate(date))} ${date.toTimeString().slice(0, 5)}`;
}

export function useAgo(): (moment: string | null) => string {
  const { t, language } = useWords();
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), MINUTE / 2);
    return () => clearInterval(timer);
  }, []);
  return (moment) => {
    if (moment === null) return t('sync.never');
    const minutes = Math.floor((now - Date.parse(moment)) / MINUTE);
    if (minutes < 1) return t('sync.justNow');
    if (minutes >= 24 * 60) return formatMoment(moment);
    const relative = new Intl.RelativeTimeFormat(language, { style: 'short' });
    return minutes < 60
      ? relative.format(-minutes, 'minute')
      : relative.format(-Math.floor(minutes / 60), 'hour');
  };
}

/** The books name a desk once it has written anything. Until then its computer does. */
export function useDeskNames({ desks }: SyncStatus): (id: Id) => string {
  const { t, say } = useWords();
  const named = useAnswer('deskNames', undefined);
  return (id) => {
    const name = named?.[id];
    const computer = desks.find(({ deskId }) => deskId === id)?.computer;
    return name ? say(name) : computer || t('sync.newDesk');
  };
}

export function useWaiting({ waitingChanges, waitingFiles }: SyncStatus): string[] {
  const { t } = useWords();
  return [
    ...(waitingChanges > 0 ? [t('sync.waitingChanges', { total: String(waitingChanges) })] : []),
    ...(waitingFiles > 0 ? [t('sync.waitingFiles', { total: String(waitingFiles) })] : []),
  ];
}
