import { Alert, Anchor } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useBooks } from '../../app/books/hooks';
import { host } from '../../app/host';
import { useWords } from '../../app/i18n';
import { usePlace } from '../../app/navigation';
import { useHostState } from '../../app/news';
import { paths } from '../../app/paths';
import { useMay } from '../users/use-rights';

/** Anyone can plug a drive in, so a failure is shown to all. The rest is for those who can act on it. */
export function BackupNotice(): ReactNode {
  const { t, say } = useWords();
  const { companyId } = useBooks();
  const mayBackUp = useMay()('backup');
  const settings = paths.settings('backups');
  const isOnSettings = usePlace().path === settings;
  const [dismissed, setDismissed] = useState('');
  const warning = useHostState('backup', ['backupWarning', companyId], () =>
    host.readBackupWarning(companyId),
  );
  if (!warning || isOnSettings || dismissed === warning.kind) return null;
  if (warning.kind !== 'failed' && !mayBackUp) return null;
  return (
    <Alert
      color={warning.kind === 'failed' ? 'red' : 'yellow'}
      radius={0}
      py="xs"
      flex="none"
      withCloseButton
      closeButtonLabel={t('common.close')}
      onClose={() => setDismissed(warning.kind)}
    >
      {warning.kind === 'none' && t('backups.none')}
      {warning.kind === 'old' && t('backups.old', { days: String(warning.days) })}
      {warning.kind === 'failed' && `${t('backups.failed')} ${say(warning.problem.message)}`}{' '}
      {mayBackUp && (
        <Anchor href={`#${settings}`} inherit c="inherit" underline="always">
          {t('backups.open')}
        </Anchor>
      )}
    </Alert>
  );
}
