/** Keeps the outbox moving, and warns above every page when a deadline is in danger. */
import { Alert } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatDate } from '#shared/core/dates';
import { TRIAL_NOTICES } from '#shared/domain/ksef-outbox/names';
import { useAnswer, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { useObserved } from '../../app/observable';
import { paths } from '../../app/paths';
import { useKsefAccount } from '../ksef-account/use-account';
import { useMay } from '../users/use-rights';
import { senderState, useSender } from './sender';

/** Apart from the warnings, since invoices go on being sent while the screen is locked. */
export function useKsefSending(): void {
  useSender(useAnswer('ksefOwn', undefined) ?? '');
}

export function KsefWatch(): ReactNode {
  const { t, say } = useWords();
  const { demo } = useSetup().company;
  const mayLook = useMay()(['ksef', 'view-sales']);
  const account = useKsefAccount();
  const summary = useAnswer('ksefSummary', undefined);
  const { failures } = useObserved(senderState);
  if (!summary || !account) return null;

  const { unsent, bound, rejected, late, dueToday, nextDue } = summary;
  const isStuck = unsent > bound || failures > 0;
  const coming = dueToday + late + rejected === 0 && isStuck && nextDue !== null;
  // A sample firm breaks no law.
  const warnings = demo
    ? []
    : [
        rejected > 0 && t('ksefOutbox.warnings.rejected', { invoices: String(rejected) }),
        late > 0 && t('ksefOutbox.warnings.late', { invoices: String(late) }),
        dueToday > 0 && t('ksefOutbox.warnings.today', { invoices: String(dueToday) }),
        coming &&
          t('ksefOutbox.warnings.coming', {
            invoices: String(unsent),
            date: formatDate(nextDue),
          }),
      ].filter(Boolean);
  const { enabled, environment } = account;
  const trial = enabled && environment !== 'production' && `${say(TRIAL_NOTICES[environment])}.`;
  if (warnings.length === 0 && !trial) return null;
  const isUnconnected = !enabled && unsent > bound && t('ksefOutbox.notConnected');
  const isGrave = !demo && rejected + late > 0;
  return (
    <Alert
      color={isGrave ? 'red' : 'yellow'}
      role="note"
      aria-label="KSeF"
      radius={0}
      py={6}
      flex="none"
    >
      {[trial, ...warnings, isUnconnected].filter(Boolean).join(' ')}{' '}
      {mayLook && <a href={`#${paths.ksefOutbox()}`}>{t('ksefOutbox.title')}</a>}
    </Alert>
  );
}
