import { Button, SimpleGrid, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { localDate } from '#shared/core/dates';
import { createIdSource } from '#shared/core/ids';
import { phrase } from '#shared/core/phrase';
import { attempt, defineProblems, refuse, type Result } from '#shared/core/result';
import { parseNip } from '#shared/domain/counterparties/identifiers';
import type { Outcome } from '#shared/formats/journal/change';
import type { CompanyEntry } from '#shared/host';
import { useWords } from '../../app/i18n';
import { createCompany } from '../../app/launcher';
import { withoutBlankLines } from '../../components/form/blank-lines';
import { CommandForm, FormProblems, SubmitButton } from '../../components/form/CommandForm';
import { TextField } from '../../components/form/fields';
import { LineGrid } from '../../components/form/LineGrid';
import { useStash } from '../../components/form/use-stash';
import { Page, Panel } from '../../components/Page';
import { blankCompany, type CompanyValues } from '../company/company-values';
import { IdentityFields, LogoField, TaxFields } from '../company/CompanyFields';
import { withSavedLogo } from '../company/logo';
import { FillFromWhiteList } from './FillFromWhiteList';
import classes from './start.module.css';

interface AccountValues {
  iban: string;
  name: string;
}

type Values = CompanyValues & { bankAccounts: AccountValues[] };

const blankAccount = (): AccountValues => ({ iban: '', name: '' });
const isBlankAccount = ({ iban, name }: AccountValues): boolean => (iban + name).trim() === '';

const problem = defineProblems({
  'nip-in-folder': (name: string) =>
    phrase(
      `Firma o tym NIP już tu jest: „${name}”.`,
      `A company with this NIP is already here: “${name}”.`,
    ),
});

function BankAccounts(): ReactNode {
  const { t } = useWords();
  return (
    <LineGrid
      name="bankAccounts"
      columns={[
        { field: 'iban', title: t('fields.iban'), width: 'minmax(0, 1fr)' },
        { field: 'name', title: t('company.accountName'), width: '190px' },
      ]}
      addLabel={t('company.addAccount')}
      newLine={blankAccount}
      isBlank={isBlankAccount}
      renderCells={(path) => (
        <>
          <TextField bare name={`${path}.iban`} label={t('fields.iban')} />
          <TextField bare name={`${path}.name`} label={t('company.accountName')} />
        </>
      )}
    />
  );
}

export function NewCompany({
  companies,
  onCancel,
}: {
  companies: readonly CompanyEntry[];
  onCancel: () => void;
}): ReactNode {
  const { t } = useWords();
  const [companyId] = useState(() => createIdSource()());
  const [initial] = useState<Values>(() => ({
    ...blankCompany(localDate(new Date())),
    bankAccounts: [blankAccount()],
  }));
  const form = useForm({ defaultValues: initial });
  const forget = useStash(form, 'new company', initial);

  const send = async (typed: Values): Promise<Result<Outcome>> => {
    const twin = companies.find(({ nip }) => nip === parseNip(typed.nip));
    if (twin) return refuse(problem('nip-in-folder', twin.name), 'nip');
    const values = await attempt(() => withSavedLogo(companyId, typed));
    if (!values.ok) return values;
    return withoutBlankLines('bankAccounts', typed.bankAccounts, isBlankAccount, (accounts) =>
      // A firm may have no bank account at all.
      createCompany(companyId, {
        ...values.value,
        bankAccounts: accounts.filter((one) => !isBlankAccount(one)),
      }),
    );
  };
  const actions = (
    <>
      <Button variant="default" onClick={onCancel}>
        {t('common.back')}
      </Button>
      <SubmitButton>{t('start.create')}</SubmitButton>
    </>
  );
  return (
    <main className={classes['wide']}>
      <CommandForm form={form} send={send} onDone={forget}>
        <Page title={t('start.newCompany')} actions={actions}>
          <FormProblems />
          <SimpleGrid cols={2} spacing={14}>
            <Panel title={t('company.identity')}>
              <Stack gap={10}>
                <IdentityFields first />
                <FillFromWhiteList />
              </Stack>
            </Panel>
            <Panel title={t('company.taxes')}>
              <Stack gap={10}>
                <TaxFields />
              </Stack>
            </Panel>
            <Panel title={t('company.bankAccounts')}>
              <BankAccounts />
            </Panel>
            <Panel title={t('company.invoices')}>
              <LogoField savedUrl={null} />
            </Panel>
          </SimpleGrid>
          <Text size="sm" c="dimmed">
            {t('start.changeLater')}
          </Text>
        </Page>
      </CommandForm>
    </main>
  );
}
