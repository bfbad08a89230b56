import type { ClipboardEvent, ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import type { Id } from '#shared/core/ids';
import type { Language } from '#shared/core/phrase';
import { compareText } from '#shared/core/text';
import {
  COUNTERPARTY_KIND_NAMES,
  COUNTERPARTY_KINDS,
  CREDIT_LIMIT_ACTIONS,
  type Counterparty,
  type CounterpartyKind,
} from '#shared/domain/counterparties/counterparty';
import { COUNTRIES, countryName, HOME_COUNTRY } from '#shared/domain/counterparties/countries';
import {
  formatIban,
  OTHER_EU_COUNTRIES,
  parseNip,
} from '#shared/domain/counterparties/identifiers';
import {
  PRINT_LANGUAGE_NAMES,
  PRINT_LANGUAGES,
} from '#shared/domain/counterparties/print-languages';
import { useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import {
  CheckField,
  FieldRow,
  NotesField,
  NumberField,
  optionsOf,
  SelectField,
  SwitchField,
  TextField,
} from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { typedAmount } from '../../components/form/typed';
import { typedDiscount } from '../documents/line-values';
import { PaymentMethodField } from '../documents/PaymentMethodField';
import { fillFromBlock, FillingTools, type CounterpartyValues as Values } from './FillingTools';

function valuesOf(counterparty: Counterparty, language: Language): Values {
  const { iban, paymentMethod, paymentDays, discount, creditLimit } = counterparty;
  return {
    ...counterparty,
    taxCheck: null,
    iban: formatIban(iban),
    virtualAccount: formatIban(counterparty.virtualAccount),
    paymentMethod: paymentMethod ?? '',
    paymentDays: String(paymentDays ?? ''),
    discount: typedDiscount(discount, language),
    creditLimit: creditLimit === null ? '' : typedAmount(creditLimit, language),
  };
}

/** What was typed in a picker is the new counterparty's NIP if it is one, and else its name. */
function newValues(typed: string, kind: CounterpartyKind): Values {
  const nip = parseNip(typed);
  return {
    id: '',
    kind,
    name: nip ? '' : typed,
    taxId: nip ?? '',
    street: '',
    postalCode: '',
    city: '',
    country: HOME_COUNTRY,
    email: '',
    phone: '',
    iban: '',
    virtualAccount: '',
    paymentMethod: '',
    paymentDays: '',
    discount: '',
    printLanguage: 'pl',
    creditLimit: '',
    overCreditLimit: 'warn',
    taxCheck: null,
    notes: '',
    archived: false,
  };
}

function countriesFor(kind: CounterpartyKind): readonly string[] {
  if (kind === 'eu') return OTHER_EU_COUNTRIES;
  if (kind !== 'foreign') return COUNTRIES;
  return COUNTRIES.filter((code) => code !== HOME_COUNTRY && !OTHER_EU_COUNTRIES.includes(code));
}

const USUAL_COUNTRY: Readonly<Record<string, string>> = { eu: 'DE', foreign: 'GB' };

function Fields({ isNew }: { isNew: boolean }): ReactNode {
  const { t, say, language } = useWords();
  const { company } = useSetup();
  const form = useFormContext<Values>();
  const kind = useWatch<Values, 'kind'>({ name: 'kind' });
  const kinds = optionsOf(COUNTERPARTY_KINDS, (one) => say(COUNTERPARTY_KIND_NAMES[one]));
  const countries = (): ReturnType<typeof optionsOf> =>
    optionsOf(countriesFor(kind), (code) => countryName(code, language)).sort((a, b) =>
      compareText(a.label, b.label),
    );
  const isPerson = kind === 'consumer' || kind === 'employee';
  const pasteBlock = (event: ClipboardEvent): void => {
    const text = event.clipboardData.getData('text').trim();
    if (!text.includes('\n')) return;
    event.preventDefault();
    fillFromBlock(form, text);
  };
  return (
    <>
      <SwitchField
        name="kind"
        label={t('fields.kind')}
        options={kinds}
        onEdited={(chosen) => form.setValue('country', USUAL_COUNTRY[chosen] ?? HOME_COUNTRY)}
      />
      <FillingTools />
      <FieldRow widths={isPerson ? '1fr' : '1fr 190px'}>
        <div onPaste={pasteBlock}>
          <TextField first name="name" label={t(isPerson ? 'fields.personName' : 'fields.name')} />
        </div>
        {!isPerson && <TextField name="taxId" label={t(`counterparties.taxId.${kind}`)} />}
      </FieldRow>
      <FieldRow widths="1fr 110px 190px">
        <TextField name="street" label={t('fields.street')} />
        <TextField name="postalCode" label={t('fields.postalCode')} />
        <TextField name="city" label={t('fields.city')} />
      </FieldRow>
      {kind !== 'firm' && kind !== 'farmer' && (
        <SelectField name="country" label={t('fields.country')} options={countries()} />
      )}
      <FieldRow widths="1fr 150px 300px">
        <TextField name="email" label={t('fields.email')} />
        <TextField name="phone" label={t('fields.phone')} />
        <TextField name="iban" label={t('fields.iban')} />
      </FieldRow>
      <FieldRow widths="1fr 150px 150px">
        <PaymentMethodField unset={t('counterparties.asCompany')} />
        <NumberField
          name="paymentDays"
          label={t('fields.paymentDays')}
          placeholder={String(company.paymentDays)}
        />
        <NumberField name="discount" label={t('counterparties.discount')} />
      </FieldRow>
      <FieldRow widths="1fr 150px 150px">
        <SelectField
          name="printLanguage"
          label={t('counterparties.printLanguage')}
          options={optionsOf(PRINT_LANGUAGES, (one) => say(PRINT_LANGUAGE_NAMES[one]))}
        />
        <NumberField
          name="creditLimit"
          places={2}
          label={t('counterparties.creditLimit')}
          placeholder={t('counterparties.noLimit')}
        />
        <SelectField
          name="overCreditLimit"
          label={t('counterparties.overCreditLimit')}
          options={optionsOf(CREDIT_LIMIT_ACTIONS, (one) =>
            t(`counterparties.limitActions.${one}`),
          )}
        />
      </FieldRow>
      <FieldRow widths="1fr 312px">
        <NotesField name="notes" label={t('fields.notes')} />
        <TextField name="virtualAccount" label={t('statements.virtualAccount')} />
      </FieldRow>
      {!isNew && <CheckField name="archived" label={t('fields.archived')} />}
    </>
  );
}

interface Props {
  /** The record to edit, or the text that a new one starts from. */
  readonly start: Counterparty | string;
  /** The kind of a new one. */
  readonly kind?: CounterpartyKind | undefined;
  readonly onClose: (savedId: Id | null) => void;
}

export function CounterpartyDialog({ start, kind = 'firm', onClose }: Props): ReactNode {
  const { t, language } = useWords();
  const books = useBooks();
  const isNew = typeof start === 'string';
  return (
    <FormDialog
      need="edit-records"
      size={760}
      title={t(isNew ? 'counterparties.new' : 'counterparties.edit')}
      initial={isNew ? newValues(start, kind) : valuesOf(start, language)}
      send={(values, options) => books.execute('saveCounterparty', values, options)}
      onClose={(outcome) => onClose(outcome?.id ?? null)}
    >
      <Fields isNew={isNew} />
    </FormDialog>
  );
}
