import { Alert, Button, Group, SimpleGrid, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import { formatDate, laterOf } from '#shared/core/dates';
import { attempt, type Result } from '#shared/core/result';
import { API_ADDRESSES, KSEF_ENVIRONMENTS, KSEF_START } from '#shared/domain/ksef/exchange';
import type { KsefAccount } from '#shared/domain/ksef/exchange';
import type { Outcome } from '#shared/formats/journal/change';
import type { CertificateUse } from '#shared/hosts/ksef';
import { useBooks, useSetup } from '../../app/books/hooks';
import { host } from '../../app/host';
import { useWords } from '../../app/i18n';
import { notifyDone } from '../../app/notices';
import { CommandForm, FormProblems, SubmitButton } from '../../components/form/CommandForm';
import { DateField } from '../../components/form/DateField';
import {
  CheckField,
  FieldRow,
  optionsOf,
  SelectField,
  TextField,
} from '../../components/form/fields';
import { Panel } from '../../components/Page';
import { ErrandFailure } from '../online/ErrandFailure';
import { useErrand } from '../online/use-online';
import { SettingsFrame } from '../settings/SettingsFrame';
import { CertificateDialog } from './CertificateDialog';
import { CertificateRow } from './CertificateRow';
import { SecretField } from '../../components/form/SecretField';
import { useKsefAccount } from './use-account';

const LOGINS = ['token', 'certificate'] as const;

/** Never stashed in the browser, because it holds a token. */
function AccountForm({ account }: { account: KsefAccount }): ReactNode {
  const { t } = useWords();
  const { companyId } = useBooks();
  const { company } = useSetup();
  const form = useForm({
    defaultValues: {
      enabled: account.enabled,
      environment: account.environment,
      address: account.address,
      login: account.login,
      receiveFrom: formatDate(account.receiveFrom ?? laterOf(company.startDate, KSEF_START)),
      token: '',
    },
  });
  const [enabled, environment, address, login] = useWatch({
    control: form.control,
    name: ['enabled', 'environment', 'address', 'login'],
  });
  const [loading, setLoading] = useState<CertificateUse | null>(null);
  const testing = useErrand<void>();
  const errand = useErrand<void>();
  // The saved secrets belong to the saved server.
  const saved = environment === account.environment && address === account.address ? account : null;

  async function save(): Promise<Outcome> {
    const { token, ...settings } = form.getValues();
    await host.saveKsefAccount(companyId, settings, token);
    form.setValue('token', '');
    form.setValue('address', (await host.readKsefAccount(companyId)).address);
    return { id: companyId };
  }
  const send = (): Promise<Result<Outcome>> => attempt(save);
  const forget = (secret: CertificateUse | 'token'): void =>
    errand.run(() => host.forgetKsefSecret(companyId, secret));
  const certificate = (use: CertificateUse): ReactNode => (
    <CertificateRow
      name={t(`ksefAccount.certificates.${use}`)}
      label={saved?.[`${use}Certificate`] ?? null}
      onLoad={() => errand.run(() => save().then(() => setLoading(use)))}
      onForget={() => forget(use)}
    />
  );

  const connection = (
    <Stack gap={10}>
      <CheckField
        name="enabled"
        label={t('ksefAccount.enable')}
        description={t('ksefAccount.enableText')}
      />
      <FieldRow widths="1fr 1fr">
        <SelectField
          name="environment"
          label={t('ksefAccount.environment')}
          options={optionsOf(KSEF_ENVIRONMENTS, (one) => t(`ksefAccount.environments.${one}`))}
        />
        <DateField name="receiveFrom" label={t('ksefAccount.receiveFrom')} />
      </FieldRow>
      {environment !== 'production' && (
        <Alert color="yellow" p="xs">
          {t(`ksefAccount.warnings.${environment}`)}
        </Alert>
      )}
      <TextField
        name="address"
        label={t('online.address')}
        placeholder={API_ADDRESSES[environment]}
      />
    </Stack>
  );
  const loggingIn = (
    <Stack gap={10}>
      <SelectField
        name="login"
        label={t('ksefAccount.loginBy')}
        description={t(`ksefAccount.loginTexts.${login}`)}
        options={optionsOf(LOGINS, (one) => t(`ksefAccount.logins.${one}`))}
      />
      {login === 'certificate' ? (
        certificate('login')
      ) : (
        <SecretField
          name="token"
          label={t('ksefAccount.token')}
          placeholder={saved?.hasToken ? t('ksefAccount.tokenSaved') : undefined}
        />
      )}
      <Group gap="xs">
        <Button
          variant="default"
          disabled={!enabled}
          loading={testing.isBusy}
          onClick={() => testing.run(() => save().then(() => host.testKsefAccount(companyId)))}
        >
          {t('ksefAccount.test')}
        </Button>
        {saved?.hasToken && (
          <Button variant="subtle" color="gray" onClick={() => forget('token')}>
            {t('ksefAccount.forgetToken')}
          </Button>
        )}
      </Group>
      {testing.result?.ok && (
        <Text size="sm" role="status">
          {t('ksefAccount.works')}
        </Text>
      )}
      <ErrandFailure result={testing.result} />
    </Stack>
  );

  return (
    <>
      <CommandForm form={form} send={send} onDone={() => notifyDone(t('settings.saved'))}>
        <SettingsFrame tab="ksef" action={<SubmitButton>{t('common.save')}</SubmitButton>}>
          <Stack gap={12}>
            <FormProblems />
            <ErrandFailure result={errand.result} />
            <SimpleGrid cols={2} spacing={14} style={{ alignItems: 'start' }}>
              <Stack gap={12}>
                <Panel title={t('ksefAccount.connection')}>{connection}</Panel>
                <Panel title={t('ksefAccount.certificates.offline')}>
                  <Stack gap={10}>
                    <Text size="sm" c="dimmed">
                      {t('ksefAccount.offlineText')}
                    </Text>
                    {certificate('offline')}
                  </Stack>
                </Panel>
              </Stack>
              <Panel title={t('ksefAccount.login')}>{loggingIn}</Panel>
            </SimpleGrid>
          </Stack>
        </SettingsFrame>
      </CommandForm>
      {loading && <CertificateDialog use={loading} onClose={() => setLoading(null)} />}
    </>
  );
}

export function KsefSettings(): ReactNode {
  const account = useKsefAccount();
  return account ? <AccountForm account={account} /> : null;
}
