import { Button, FileInput, Group, Modal, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { attempt } from '#shared/core/result';
import type { CertificateUse } from '#shared/hosts/ksef';
import { useBooks } from '../../app/books/hooks';
import { host } from '../../app/host';
import { useWords } from '../../app/i18n';
import { CommandForm, FormProblems, SubmitButton } from '../../components/form/CommandForm';
import { useField, type FieldProps } from '../../components/form/fields';
import { base64Of } from '../attachments/scan-files';
import { SecretField } from '../../components/form/SecretField';

/** Far more than any certificate or key, so that a file picked by mistake is not read whole. */
const LARGEST_FILE = 100_000;

interface Values {
  certificate: File | null;
  key: File | null;
  password: string;
}

function FileField({ accept, ...props }: FieldProps<File | null> & { accept: string }): ReactNode {
  const { value, change, input } = useField(props);
  return <FileInput {...input} accept={accept} value={value} onChange={change} />;
}

async function contentOf(file: File | null): Promise<string> {
  return file ? base64Of(new Uint8Array(await file.slice(0, LARGEST_FILE).arrayBuffer())) : '';
}

/** Not a `FormDialog`, which would stash the password in the browser. */
export function CertificateDialog({
  use,
  onClose,
}: {
  use: CertificateUse;
  onClose: () => void;
}): ReactNode {
  const { t } = useWords();
  const { companyId } = useBooks();
  const form = useForm<Values>({ defaultValues: { certificate: null, key: null, password: '' } });
  const send = async ({ certificate, key, password }: Values): Promise<{ id: string }> => {
    const files = {
      certificate: await contentOf(certificate),
      key: await contentOf(key),
      password,
    };
    await host.saveKsefCertificate(companyId, use, files);
    return { id: companyId };
  };
  const placeholder = t('ksefAccount.pickFile');
  return (
    <Modal
      opened
      onClose={onClose}
      title={t(`ksefAccount.certificates.${use}`)}
      closeOnClickOutside={false}
      closeButtonProps={{ 'aria-label': t('common.close') }}
    >
      <CommandForm form={form} send={(values) => attempt(() => send(values))} onDone={onClose}>
        <Stack gap={10}>
          <FormProblems />
          <FileField
            name="certificate"
            label={t('ksefAccount.certificateFile')}
            placeholder={placeholder}
            accept=".crt,.cer,.pem,.der"
          />
          <FileField
            name="key"
            label={t('ksefAccount.keyFile')}
            placeholder={placeholder}
            accept=".key,.pem,.der"
          />
          <SecretField name="password" label={t('ksefAccount.keyPassword')} />
          <Group justify="end" gap="xs" mt={6}>
            <Button variant="default" onClick={onClose}>
              {t('common.cancel')}
            </Button>
            <SubmitButton>{t('ksefAccount.load')}</SubmitButton>
          </Group>
        </Stack>
      </CommandForm>
    </Modal>
  );
}
