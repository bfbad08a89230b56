import { SimpleGrid, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { attempt, type Result } from '#shared/core/result';
import { PRICINGS, VAT_METHODS } from '#shared/domain/vat/calculator';
import type { Outcome } from '#shared/formats/journal/change';
import { useBooks, useLogoUrl, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { notifyDone } from '../../app/notices';
import { CommandForm, FormProblems, SubmitButton } from '../../components/form/CommandForm';
import {
  FieldRow,
  NotesField,
  NumberField,
  optionsOf,
  SelectField,
  TextField,
} from '../../components/form/fields';
import { useStash } from '../../components/form/use-stash';
import { useUntouched } from '../../components/form/use-untouched';
import { Panel } from '../../components/Page';
import { companyValuesOf, type CompanyValues } from '../company/company-values';
import { CashMethodField, IdentityFields, LogoField, TaxFields } from '../company/CompanyFields';
import { withSavedLogo } from '../company/logo';
import { PaymentMethodField } from '../documents/PaymentMethodField';
import { SettingsFrame } from './SettingsFrame';

export function CompanySettings(): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const { company } = useSetup();
  const initial = companyValuesOf(company);
  const form = useForm({ defaultValues: initial });
  const forget = useStash(form, `${books.companyId} company`, initial);
  const save = useUntouched(initial);
  const logoUrl = useLogoUrl(company.logo);
  const send = async (typed: CompanyValues): Promise<Result<Outcome>> => {
    const values = await attempt(() => withSavedLogo(books.companyId, typed));
    if (!values.ok) return values;
    return save(values.value, (untouched) =>
      books.execute('updateCompany', values.value, { untouched }),
    );
  };
  const onDone = (): void => {
    forget();
    notifyDone(t('settings.saved'));
  };
  return (
    <CommandForm form={form} send={send} onDone={onDone}>
      <SettingsFrame tab="company" action={<SubmitButton>{t('common.save')}</SubmitButton>}>
        <Stack gap={14}>
          <FormProblems />
          <SimpleGrid cols={2} spacing={14}>
            <Panel title={t('company.identity')}>
              <Stack gap={10}>
                <IdentityFields />
              </Stack>
            </Panel>
            <Panel title={t('company.taxes')}>
              <Stack gap={10}>
                <TaxFields />
                <CashMethodField />
              </Stack>
            </Panel>
            <Panel title={t('company.terms')}>
              <FieldRow widths="1fr 1fr">
                <PaymentMethodField />
                <NumberField name="paymentDays" label={t('fields.paymentDays')} />
                <SelectField
                  name="pricing"
                  label={t('fields.pricing')}
                  options={optionsOf(PRICINGS, (one) => t(`fields.${one}`))}
                />
                <SelectField
                  name="vatMethod"
                  label={t('company.vatMethod')}
                  options={optionsOf(VAT_METHODS, (one) => t(`company.vatMethods.${one}`))}
                />
              </FieldRow>
            </Panel>
            <Panel title={t('company.invoices')}>
              <Stack gap={6}>
                <LogoField savedUrl={logoUrl} />
                <FieldRow widths="1fr 1fr 1fr">
                  <TextField name="krs" label="KRS" />
                  <TextField name="regon" label="REGON" />
                  <TextField name="bdo" label="BDO" />
                </FieldRow>
                <NotesField
                  name="invoiceFooter"
                  label={t('company.footer')}
                  placeholder={t('company.footerHint')}
                />
              </Stack>
            </Panel>
          </SimpleGrid>
        </Stack>
      </SettingsFrame>
    </CommandForm>
  );
}
