import type { ReactNode } from 'react';
import { useFormContext } from 'react-hook-form';
import { MAIL_SECURITIES, USUAL_PORTS, type MailSecurity } from '#shared/domain/mail/account';
import { useWords } from '../../app/i18n';
import {
  CheckField,
  FieldRow,
  optionsOf,
  SelectField,
  TextField,
} from '../../components/form/fields';
import { SecretField } from '../../components/form/SecretField';

export function MailAccountFields({ hasPassword }: { hasPassword: boolean }): ReactNode {
  const { t } = useWords();
  const { getValues, setValue } = useFormContext();
  const proposePort = (security: string): void => {
    const isUsual = Object.values(USUAL_PORTS).includes(getValues('mail.port') as string);
    if (isUsual) setValue('mail.port', USUAL_PORTS[security as MailSecurity]);
  };
  return (
    <>
      <CheckField name="mail.enabled" label={t('mail.enable')} />
      <FieldRow widths="1fr 1fr">
        <TextField name="mail.senderName" label={t('mail.senderName')} />
        <TextField name="mail.senderAddress" label={t('mail.senderAddress')} />
      </FieldRow>
      <FieldRow widths="1fr 140px 90px">
        <TextField name="mail.host" label={t('mail.host')} placeholder="smtp.example.com" />
        <SelectField
          name="mail.security"
          label={t('mail.security')}
          options={optionsOf(MAIL_SECURITIES, (one) => t(`mail.securities.${one}`))}
          onEdited={proposePort}
        />
        <TextField name="mail.port" label={t('mail.port')} />
      </FieldRow>
      <FieldRow widths="1fr 1fr">
        <TextField name="mail.user" label={t('mail.user')} />
        <SecretField
          name="mail.password"
          label={t('mail.password')}
          placeholder={hasPassword ? t('mail.passwordSaved') : undefined}
        />
      </FieldRow>
    </>
  );
}
