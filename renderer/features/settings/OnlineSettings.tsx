import { Button, Group, SimpleGrid, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import { formatDate, type CalendarDate } from '#shared/core/dates';
import { at, attempt, refuseAll, unwrap, type Result } from '#shared/core/result';
import {
  DEFAULT_ONLINE_SETTINGS,
  ONLINE_SERVICES,
  type OnlineSettings as Services,
} from '#shared/domain/online/settings';
import type { Outcome } from '#shared/formats/journal/change';
import { useBooks, useSetup } from '../../app/books/hooks';
import { queryClient } from '../../app/books/query-client';
import { host } from '../../app/host';
import { useWords } from '../../app/i18n';
import { notifyDone } from '../../app/notices';
import { paths } from '../../app/paths';
import { CommandForm, FormProblems, SubmitButton } from '../../components/form/CommandForm';
import { CheckField, TextField } from '../../components/form/fields';
import { Panel } from '../../components/Page';
import { MailAccountFields } from '../mail/MailAccountFields';
import { useMailAccount, type SavedAccount } from '../mail/use-mail';
import { ErrandFailure } from '../online/ErrandFailure';
import { useErrand, useOnlineSettings } from '../online/use-online';
import { SettingsFrame } from './SettingsFrame';

/** Unlike other forms, this one is never stashed in the browser, because it holds a password. */
function OnlineForm({
  services,
  account,
}: {
  services: Services;
  account: SavedAccount;
}): ReactNode {
  const { t } = useWords();
  const { companyId } = useBooks();
  const { company } = useSetup();
  const sender = account.host === '' && { senderName: company.name, senderAddress: company.email };
  const form = useForm({
    defaultValues: { ...services, mail: { ...account, ...sender, password: '' } },
  });
  const [hasRates, hasMail] = useWatch({
    control: form.control,
    name: ['rates.enabled', 'mail.enabled'],
  });
  const fetching = useErrand<CalendarDate | null>();
  const testing = useErrand<void>();

  async function save(): Promise<Result<Outcome>> {
    const { mail, ...typed } = form.getValues();
    const saved = await attempt(() =>
      host.saveOnlineSettings(typed).then(() => ({ id: companyId })),
    );
    const mailSaved = await attempt(() => host.saveMailAccount(companyId, mail, mail.password));
    void queryClient.invalidateQueries();
    if (mailSaved.ok) {
      form.setValue('mail.password', '');
      return saved;
    }
    const mailProblems = mailSaved.problems.map((problem) =>
      problem.field ? at(`mail.${problem.field}`, problem) : problem,
    );
    return refuseAll([...(saved.ok ? [] : saved.problems), ...mailProblems]);
  }
  const afterSaving =
    <Value,>(work: () => Promise<Value>) =>
    (): Promise<Value> =>
      save().then(unwrap).then(work);

  const fetchRates = (
    <Button
      size="compact-sm"
      variant="default"
      disabled={!hasRates}
      loading={fetching.isBusy}
      onClick={() => fetching.run(afterSaving(() => host.updateRates(companyId)))}
    >
      {t('online.fetchRates')}
    </Button>
  );
  const fetched = fetching.result?.ok && (
    <Text size="sm" role="status">
      {fetching.result.value
        ? t('online.ratesUpTo', { date: formatDate(fetching.result.value) })
        : t('online.noRates')}
    </Text>
  );
  return (
    <CommandForm form={form} send={save} onDone={() => notifyDone(t('settings.saved'))}>
      <SettingsFrame tab="online" action={<SubmitButton>{t('common.save')}</SubmitButton>}>
        <Stack gap={12}>
          <FormProblems />
          <Text size="sm" c="dimmed">
            {t('online.intro')}
          </Text>
          <SimpleGrid cols={2} spacing={14} style={{ alignItems: 'start' }}>
            <Stack gap={12}>
              {ONLINE_SERVICES.map((service) => (
                <Panel
                  key={service}
                  title={t(`online.${service}.title`)}
                  action={service === 'rates' && fetchRates}
                >
                  <Stack gap={8}>
                    <CheckField
                      name={`${service}.enabled`}
                      label={t(`online.${service}.enable`)}
                      description={t(`online.${service}.text`)}
                    />
                    <TextField
                      name={`${service}.address`}
                      label={t('online.address')}
                      placeholder={DEFAULT_ONLINE_SETTINGS[service].address}
                    />
                    {service === 'rates' && (fetched || <ErrandFailure result={fetching.result} />)}
                  </Stack>
                </Panel>
              ))}
            </Stack>
            <Panel title={t('mail.account')}>
              <Stack gap={10}>
                <MailAccountFields hasPassword={account.hasPassword} />
                <Group gap="sm">
                  <Button
                    variant="default"
                    disabled={!hasMail}
                    loading={testing.isBusy}
                    onClick={() => testing.run(afterSaving(() => host.testMailAccount(companyId)))}
                  >
                    {t('mail.test')}
                  </Button>
                  <a href={`#${paths.mail}`}>{t('mail.title')}</a>
                </Group>
                {testing.result?.ok && (
                  <Text size="sm" role="status">
                    {t('mail.works')}
                  </Text>
                )}
                <ErrandFailure result={testing.result} />
              </Stack>
            </Panel>
          </SimpleGrid>
        </Stack>
      </SettingsFrame>
    </CommandForm>
  );
}

export function OnlineSettings(): ReactNode {
  const services = useOnlineSettings();
  const account = useMailAccount();
  return services && account ? <OnlineForm services={services} account={account} /> : null;
}
