import { Alert, Button, Code, Group, Progress, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconDatabaseExport } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { BackupState } from '#shared/hosts/backup';
import { useBooks } from '../../app/books/hooks';
import { host } from '../../app/host';
import { useWords } from '../../app/i18n';
import { useHostState } from '../../app/news';
import { notifyDone, notifyFailure } from '../../app/notices';
import { ActionButton } from '../../components/ActionButton';
import { Empty } from '../../components/Empty';
import { Panel } from '../../components/Page';
import { formatMoment } from '../../components/RecordHistory';
import { SmallTable } from '../../components/SmallTable';
import { SettingsFrame } from '../settings/SettingsFrame';
import { BackupDialog } from './BackupDialog';

function Copies({ copies }: Pick<BackupState, 'copies'>): ReactNode {
  const { t, language } = useWords();
  if (copies.length === 0) return null;
  const megabytes = new Intl.NumberFormat(language, {
    minimumFractionDigits: 1,
    maximumFractionDigits: 1,
  });
  const columns = [
    { title: t('history.when'), width: 160 },
    { title: t('backups.file') },
    { title: t('backups.size'), figure: true, width: 120 },
  ];
  const rows = copies.map(({ at, path, size }) => [
    formatMoment(at),
    path.split(/[\\/]/).at(-1),
    `${megabytes.format(Math.max(0.1, size / 1e6))} MB`,
  ]);
  return (
    <Panel title={t('backups.copies')}>
      <SmallTable columns={columns} rows={rows} />
    </Panel>
  );
}

function Standing({ state, onEdit }: { state: BackupState; onEdit: () => void }): ReactNode {
  const { t, say } = useWords();
  const { companyId } = useBooks();
  const { settings, lastAt, progress, failure, isOnSameDisk } = state;
  const last = lastAt ? t('backups.last', { when: formatMoment(lastAt) }) : t('backups.none');
  if (!settings) {
    return (
      <Panel>
        <Empty icon={IconDatabaseExport} title={last} text={t('backups.emptyText')}>
          <Button onClick={onEdit}>{t('backups.switchOn')}</Button>
        </Empty>
      </Panel>
    );
  }
  const switchOff = (): void =>
    void host.saveBackupSettings(companyId, null, '').catch(notifyFailure);
  const actions = (
    <Group gap="xs">
      <Button variant="subtle" size="xs" onClick={switchOff}>
        {t('backups.switchOff')}
      </Button>
      <Button variant="default" size="xs" onClick={onEdit}>
        {t('common.edit')}
      </Button>
    </Group>
  );
  return (
    <Panel title={t('backups.automatic')} action={actions}>
      <Stack gap="xs">
        <Text size="sm">
          {t(settings.isEncrypted ? 'backups.dailyEncrypted' : 'backups.daily')}{' '}
          <Code fz="sm">{settings.folder}</Code>
        </Text>
        <Text size="sm" fw={600}>
          {last}
        </Text>
        {progress !== null && <Progress value={progress * 100} aria-label={t('backups.working')} />}
        {failure && (
          <Alert color="red" py="xs">{`${t('backups.failed')} ${say(failure.message)}`}</Alert>
        )}
        {isOnSameDisk && !failure && (
          <Text size="sm" c="dimmed">
            {t('backups.sameDisk')}
          </Text>
        )}
      </Stack>
    </Panel>
  );
}

export function BackupSettings(): ReactNode {
  const { t } = useWords();
  const { companyId } = useBooks();
  const [isEditing, editing] = useDisclosure();
  const state = useHostState('backup', ['backupState', companyId], () =>
    host.readBackupState(companyId),
  );
  // A failure stands on the page, as part of the state.
  const backUp = (): void =>
    void host.backUpNow(companyId).then(
      () => notifyDone(t('backups.made')),
      () => undefined,
    );
  const action = state?.settings && state.progress === null && (
    <ActionButton main icon={IconDatabaseExport} onClick={backUp}>
      {t('backups.now')}
    </ActionButton>
  );
  return (
    <SettingsFrame tab="backups" action={action}>
      {state && (
        <Stack gap={14}>
          <Standing state={state} onEdit={editing.open} />
          <Copies copies={state.copies} />
          <Text size="sm" c="dimmed">
            {t('backups.howToRestore')}
          </Text>
        </Stack>
      )}
      {isEditing && (
        <BackupDialog
          settings={state?.settings ?? null}
          onClose={(isSaved) => {
            editing.close();
            if (isSaved) backUp();
          }}
        />
      )}
    </SettingsFrame>
  );
}
