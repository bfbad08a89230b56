/** The rows that name a counterparty: a third party, and a transport with its carrier. */
import { useMemo, type ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import { compareText } from '#shared/core/text';
import { partyOf } from '#shared/domain/counterparties/counterparty';
import { COUNTRIES, countryName } from '#shared/domain/counterparties/countries';
import { CARGO_KINDS, THIRD_PARTY_ROLES, TRANSPORT_MODES } from '#shared/domain/sales/extras';
import { WORDINGS } from '#shared/formats/print/wording';
import { useWords } from '../../../app/i18n';
import { DateField } from '../../../components/form/DateField';
import {
  FieldRow,
  NumberField,
  optionsOf,
  SelectField,
  TextField,
} from '../../../components/form/fields';
import { CounterpartyPicker } from '../../counterparties/CounterpartyPicker';

export function ThirdPartyRow({ path }: { path: string }): ReactNode {
  const { t, language } = useWords();
  const { word } = WORDINGS[language];
  const { setValue } = useFormContext();
  const role = useWatch({ name: `${path}.role` }) as string;
  return (
    <FieldRow widths="1.3fr 2fr 1fr">
      <SelectField
        name={`${path}.role`}
        label={t('extras.role')}
        options={optionsOf(THIRD_PARTY_ROLES, word)}
      />
      <CounterpartyPicker
        name={`${path}.party`}
        label={t('extras.party')}
        onPicked={(picked) => setValue(`${path}.party`, partyOf(picked))}
      />
      {role === 'additional-buyer' && (
        <NumberField name={`${path}.share`} label={t('extras.share')} />
      )}
      {role === 'other' && <TextField name={`${path}.roleName`} label={t('extras.roleName')} />}
    </FieldRow>
  );
}

function AddressRow({ path, label }: { path: string; label: string }): ReactNode {
  const { t, language } = useWords();
  const countries = useMemo(
    () =>
      optionsOf(COUNTRIES, (code) => countryName(code, language)).sort((left, right) =>
        compareText(left.label, right.label),
      ),
    [language],
  );
  return (
    <FieldRow widths="2fr 100px 1.3fr 1.3fr">
      <TextField name={`${path}.street`} label={label} placeholder={t('extras.street')} />
      <TextField name={`${path}.postalCode`} label={t('extras.postalCode')} />
      <TextField name={`${path}.city`} label={t('extras.city')} />
      <SelectField name={`${path}.country`} label={t('extras.country')} options={countries} />
    </FieldRow>
  );
}

export function TransportRow({ path }: { path: string }): ReactNode {
  const { t, language } = useWords();
  const { word } = WORDINGS[language];
  const { setValue } = useFormContext();
  return (
    <>
      <FieldRow widths="1fr 2fr 1fr">
        <SelectField
          name={`${path}.mode`}
          label={t('extras.mode')}
          options={optionsOf(TRANSPORT_MODES, word)}
        />
        <CounterpartyPicker
          name={`${path}.carrier`}
          label={word('carrier')}
          onPicked={(picked) => setValue(`${path}.party`, partyOf(picked))}
        />
        <TextField name={`${path}.orderNumber`} label={word('transportOrder')} />
      </FieldRow>
      <FieldRow widths="1fr 1fr 1fr 1fr">
        <SelectField
          name={`${path}.cargo`}
          label={word('cargo')}
          options={optionsOf(CARGO_KINDS, word)}
        />
        <TextField name={`${path}.packagingUnit`} label={t('extras.packagingUnit')} />
        <DateField name={`${path}.startDate`} label={t('extras.startDate')} />
        <DateField name={`${path}.endDate`} label={t('extras.endDate')} />
      </FieldRow>
      <AddressRow path={`${path}.from`} label={word('shippedFrom')} />
      <AddressRow path={`${path}.to`} label={word('shippedTo')} />
    </>
  );
}
