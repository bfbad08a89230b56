/** The company's fields, shared by the first run and the settings. */
import { Button, FileButton, Group, Input, Select } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import { fold, matchesAll, searchTerms } from '#shared/core/text';
import { REGIME_NAMES, REGIMES, VAT_PERIODS, VAT_STATUSES } from '#shared/domain/company/company';
import { TAX_OFFICES } from '#shared/domain/company/tax-offices';
import { SMALL_FIRM_EXEMPTION } from '#shared/domain/vat/exemptions';
import { imageUrl } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { DateField } from '../../components/form/DateField';
import {
  CheckField,
  FieldRow,
  optionsOf,
  SelectField,
  TextField,
  useField,
} from '../../components/form/fields';
import { ExemptionField } from '../documents/ExemptionField';
import type { CompanyValues } from './company-values';
import { readLogo } from './logo';

const OFFICES = Object.entries(TAX_OFFICES)
  .map(([value, name]) => ({ value, label: `${name} (${value})` }))
  .sort((left, right) => left.value.localeCompare(right.value));

function TaxOfficeField(): ReactNode {
  const { t } = useWords();
  const { value, change, input } = useField<string>({
    name: 'taxOffice',
    label: t('company.taxOffice'),
    placeholder: t('company.taxOfficeHint'),
  });
  return (
    <Select
      {...input}
      searchable
      selectFirstOptionOnChange
      openOnFocus={false}
      data={OFFICES}
      filter={({ search }) =>
        OFFICES.filter(({ label }) => matchesAll(fold(label), searchTerms(search))).slice(0, 30)
      }
      nothingFoundMessage={t('common.nothingFound')}
      value={value || null}
      onChange={(code) => change(code ?? '')}
    />
  );
}

export function IdentityFields({ first }: { first?: boolean }): ReactNode {
  const { t } = useWords();
  return (
    <>
      <FieldRow widths="1fr 170px">
        <TextField first={first} name="name" label={t('company.name')} />
        <TextField name="nip" label="NIP" />
      </FieldRow>
      <FieldRow widths="1fr 104px 170px">
        <TextField name="street" label={t('fields.street')} />
        <TextField name="postalCode" label={t('fields.postalCode')} />
        <TextField name="city" label={t('fields.city')} />
      </FieldRow>
      <FieldRow widths="1fr 170px">
        <TextField name="email" label={t('fields.email')} />
        <TextField name="phone" label={t('fields.phone')} />
      </FieldRow>
    </>
  );
}

export function TaxFields(): ReactNode {
  const { t, say } = useWords();
  const form = useFormContext<CompanyValues>();
  const vatStatus = useWatch<CompanyValues, 'vatStatus'>({ name: 'vatStatus' });
  const proposeBasis = (): void =>
    form.setValue('exemptionBasis', form.getValues('exemptionBasis') || SMALL_FIRM_EXEMPTION);
  return (
    <>
      <FieldRow widths="1fr 170px">
        <SelectField
          name="regime"
          label={t('company.regime')}
          options={optionsOf(REGIMES, (regime) => say(REGIME_NAMES[regime]))}
        />
        <DateField name="startDate" label={t('company.startDate')} />
      </FieldRow>
      <FieldRow widths={vatStatus === 'active' ? '1fr 170px' : '170px 1fr'}>
        <SelectField
          name="vatStatus"
          label="VAT"
          options={optionsOf(VAT_STATUSES, (status) => t(`company.vatStatuses.${status}`))}
          onEdited={proposeBasis}
        />
        {vatStatus === 'active' ? (
          <SelectField
            name="vatPeriod"
            label={t('company.vatPeriod')}
            options={optionsOf(VAT_PERIODS, (period) => t(`company.vatPeriods.${period}`))}
          />
        ) : (
          <ExemptionField />
        )}
      </FieldRow>
      <TaxOfficeField />
    </>
  );
}

export function CashMethodField(): ReactNode {
  const { t } = useWords();
  const vatStatus = useWatch<CompanyValues, 'vatStatus'>({ name: 'vatStatus' });
  return (
    vatStatus === 'active' && (
      <CheckField
        name="cashMethod"
        label={t('sales.cashMethod')}
        description={t('sales.cashMethodHint')}
      />
    )
  );
}

export function LogoField({ savedUrl }: { savedUrl: string | null }): ReactNode {
  const { t } = useWords();
  const form = useFormContext<CompanyValues>();
  const [logo, newLogo] = useWatch<CompanyValues, ['logo', 'newLogo']>({
    name: ['logo', 'newLogo'],
  });
  const [isUnreadable, setUnreadable] = useState(false);
  const url = newLogo ? imageUrl(newLogo) : logo && savedUrl;
  const pick = async (file: File | null): Promise<void> => {
    const content = file && (await readLogo(file));
    setUnreadable(file !== null && content === null);
    if (content) form.setValue('newLogo', content);
  };
  const clear = (): void => {
    form.setValue('logo', '');
    form.setValue('newLogo', '');
  };
  return (
    <Input.Wrapper
      label={t('company.logo')}
      labelElement="div"
      error={isUnreadable && t('company.logoUnreadable')}
    >
      <Group gap="xs" mih={44}>
        {url && <img src={url} alt={t('company.logo')} style={{ maxHeight: 44, maxWidth: 160 }} />}
        <FileButton
          onChange={(file) => void pick(file)}
          accept="image/png,image/jpeg,image/webp,image/gif,image/bmp"
        >
          {(props) => (
            <Button {...props} variant="default" size="xs">
              {t('company.pickLogo')}
            </Button>
          )}
        </FileButton>
        {url && (
          <Button variant="subtle" size="xs" onClick={clear}>
            {t('common.remove')}
          </Button>
        )}
      </Group>
    </Input.Wrapper>
  );
}
