import {
  Alert,
  Button,
  Checkbox,
  FileInput,
  Group,
  Modal,
  Progress,
  Stack,
  Text,
  TextInput,
} from '@mantine/core';
import { useRef, useState, type ReactNode } from 'react';
import { attempt, type Problem } from '#shared/core/result';
import type { Restored } from '#shared/hosts/backup';
import { host } from '../../app/host';
import { useWords } from '../../app/i18n';
import { chooseCompany, openCompany } from '../../app/launcher';
import { formatMoment } from '../../components/RecordHistory';

const PART_SIZE = 6 * 1024 * 1024;
const ABOUT_PASSPHRASE = ['passphrase-needed', 'wrong-passphrase'];
const ABOUT_BOTH = ['damaged-books-exist', 'same-nip-exists'];

function inBase64(part: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.addEventListener('load', () => {
      const address = reader.result as string;
      resolve(part.size === 0 ? '' : address.slice(address.lastIndexOf(',') + 1));
    });
    reader.addEventListener('error', () => reject(reader.error ?? new Error('unreadable')));
    reader.readAsDataURL(part);
  });
}

function Done({ restored }: { restored: Restored }): ReactNode {
  const { t, say } = useWords();
  const { companies, madeAt, skipped } = restored;
  const [only] = companies.length === 1 ? companies : [];
  return (
    <Stack gap="sm">
      <Alert color="brand">
        {t('backups.restored', {
          names: companies.map(({ name }) => name).join(', '),
          when: formatMoment(madeAt),
        })}
      </Alert>
      {skipped.length > 0 && (
        <Alert color="yellow">{skipped.map(({ message }) => say(message)).join(' ')}</Alert>
      )}
      <Text size="sm">{t('backups.afterRestore')}</Text>
      <Button autoFocus onClick={() => void (only ? openCompany(only.id) : chooseCompany())}>
        {t(only ? 'backups.openBooks' : 'start.choose')}
      </Button>
    </Stack>
  );
}

function RestoreForm({
  onDone,
  onCancel,
}: {
  onDone: (restored: Restored) => void;
  onCancel: () => void;
}): ReactNode {
  const { t, say } = useWords();
  const [file, setFile] = useState<File | null>(null);
  const [choices, setChoices] = useState({ passphrase: '', keepsBoth: false });
  const [problems, setProblems] = useState<readonly Problem[]>([]);
  const [isEncrypted, setEncrypted] = useState(false);
  /** How much has been handed over. At 1 the main process is checking and unpacking. */
  const [progress, setProgress] = useState<number | null>(null);
  const sent = useRef<File | null>(null);

  async function restore(archive: File): Promise<Restored> {
    for (let offset = 0; sent.current !== archive; offset += PART_SIZE) {
      setProgress(offset / (archive.size || 1));
      await host.sendArchivePart(offset, await inBase64(archive.slice(offset, offset + PART_SIZE)));
      sent.current = offset + PART_SIZE >= archive.size ? archive : null;
    }
    setProgress(1);
    return host.restoreArchive(choices);
  }
  async function submit(): Promise<void> {
    if (!file || progress !== null) return;
    setProblems([]);
    const result = await attempt(() => restore(file));
    setProgress(null);
    if (result.ok) return onDone(result.value);
    setProblems(result.problems);
    if (result.problems.some(({ code }) => ABOUT_PASSPHRASE.includes(code))) setEncrypted(true);
  }
  const has = (codes: readonly string[]): boolean =>
    problems.some(({ code }) => codes.includes(code));
  const message = problems.map((problem) => say(problem.message)).join(' ');

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        void submit();
      }}
    >
      <Stack gap="sm">
        <FileInput
          data-autofocus
          label={t('backups.archive')}
          placeholder={t('backups.chooseFile')}
          disabled={progress !== null}
          value={file}
          onChange={(chosen) => {
            setFile(chosen);
            setProblems([]);
          }}
        />
        {isEncrypted && (
          <TextInput
            autoFocus
            type="password"
            autoComplete="off"
            label={t('backups.passphrase')}
            error={has(['wrong-passphrase']) && message}
            description={t('backups.isEncrypted')}
            value={choices.passphrase}
            onChange={({ currentTarget }) =>
              setChoices({ ...choices, passphrase: currentTarget.value })
            }
          />
        )}
        {message !== '' && !has(ABOUT_PASSPHRASE) && <Alert color="red">{message}</Alert>}
        {(has(ABOUT_BOTH) || choices.keepsBoth) && (
          <Checkbox
            radius="sm"
            label={t('backups.keepBoth')}
            checked={choices.keepsBoth}
            onChange={({ currentTarget }) =>
              setChoices({ ...choices, keepsBoth: currentTarget.checked })
            }
          />
        )}
        {progress !== null && (
          <Progress
            value={progress * 100}
            animated={progress === 1}
            aria-label={t('backups.restoring')}
          />
        )}
        <Group justify="end" gap="xs">
          <Button variant="default" disabled={progress === 1} onClick={onCancel}>
            {t('common.cancel')}
          </Button>
          <Button type="submit" disabled={!file} loading={progress !== null}>
            {t('backups.restoreNow')}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}

export function RestoreDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { t } = useWords();
  const [restored, setRestored] = useState<Restored | null>(null);
  // Dropping the archive also stops its sending, since the next part then has nothing to follow.
  // The list is read again, in case the restore was too far on to stop.
  const close = (): void => {
    onClose();
    void host
      .dropArchive()
      .catch(() => undefined)
      .then(chooseCompany);
  };
  return (
    <Modal
      opened
      size={520}
      title={t('backups.restore')}
      onClose={close}
      closeOnClickOutside={false}
      closeButtonProps={{ 'aria-label': t('common.close') }}
    >
      {restored ? (
        <Done restored={restored} />
      ) : (
        <RestoreForm onDone={setRestored} onCancel={close} />
      )}
    </Modal>
  );
}
