import { Button, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import { accept, attempt, refuse, unwrap, type Result } from '#shared/core/result';
import type { Outcome } from '#shared/formats/journal/change';
import type { BackupSettings } from '#shared/hosts/backup';
import { useBooks } from '../../app/books/hooks';
import { desktop, host } from '../../app/host';
import { useWords } from '../../app/i18n';
import { notifyFailure } from '../../app/notices';
import {
  CheckField,
  FieldRow,
  optionsOf,
  SelectField,
  TextField,
} from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { SecretField, secretProblem } from '../users/secrets';

interface Values {
  folder: string;
  keptDays: string;
  isEncrypted: boolean;
  passphrase: string;
  repeated: string;
}

const KEPT_DAYS = ['3', '7', '14', '30', '90'];

function BackupFields({ hasPassphrase }: { hasPassphrase: boolean }): ReactNode {
  const { t } = useWords();
  const { setValue, clearErrors } = useFormContext<Values>();
  const isEncrypted = useWatch<Values, 'isEncrypted'>({ name: 'isEncrypted' });
  async function browse(): Promise<void> {
    const chosen = desktop && unwrap(await desktop.chooseFolder());
    if (!chosen) return;
    setValue('folder', chosen);
    clearErrors('folder');
  }
  const placeholder = hasPassphrase ? t('users.unchanged') : undefined;
  return (
    <>
      <TextField
        first
        name="folder"
        label={t('backups.folder')}
        description={t('backups.folderText')}
      />
      {desktop && (
        <Button variant="default" onClick={() => void browse().catch(notifyFailure)}>
          {t('backups.browse')}
        </Button>
      )}
      <SelectField
        name="keptDays"
        label={t('backups.kept')}
        description={t('backups.keptText')}
        options={optionsOf(KEPT_DAYS, (days) => t('common.days', { count: Number(days) }))}
      />
      <CheckField name="isEncrypted" label={t('backups.encrypt')} />
      {isEncrypted && (
        <>
          <FieldRow widths="1fr 1fr">
            <SecretField
              name="passphrase"
              label={t('backups.passphrase')}
              placeholder={placeholder}
            />
            <SecretField
              name="repeated"
              label={t('users.repeat.password')}
              placeholder={placeholder}
            />
          </FieldRow>
          <Text size="sm">{t('backups.passphraseText')}</Text>
        </>
      )}
    </>
  );
}

interface Props {
  readonly settings: BackupSettings | null;
  readonly onClose: (isSaved: boolean) => void;
}

export function BackupDialog({ settings, onClose }: Props): ReactNode {
  const { t } = useWords();
  const { companyId } = useBooks();
  const initial: Values = {
    folder: settings?.folder ?? '',
    keptDays: String(settings?.keptDays ?? 14),
    isEncrypted: settings?.isEncrypted ?? false,
    passphrase: '',
    repeated: '',
  };
  async function send({ passphrase, repeated, ...values }: Values): Promise<Result<Outcome>> {
    if (values.isEncrypted && passphrase !== repeated)
      return refuse(secretProblem('not-repeated'), 'repeated');
    const typed = { ...values, keptDays: Number(values.keptDays) };
    const saved = await attempt(() => host.saveBackupSettings(companyId, typed, passphrase));
    return saved.ok ? accept({ id: companyId }) : saved;
  }
  return (
    <FormDialog
      holdsSecrets
      title={t('backups.automatic')}
      initial={initial}
      send={send}
      onClose={(outcome) => onClose(outcome !== null)}
    >
      <BackupFields hasPassphrase={initial.isEncrypted} />
    </FormDialog>
  );
}
