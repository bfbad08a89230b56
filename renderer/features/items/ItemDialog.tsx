import { Spoiler } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import type { CommandInput } from '#shared/books/commands';
import type { StoredRecord } from '#shared/books/records/records';
import type { Id } from '#shared/core/ids';
import type { Language } from '#shared/core/phrase';
import { COMMON_UNITS, ITEM_KIND_NAMES, ITEM_KINDS, type Item } from '#shared/domain/items/item';
import { PRICINGS } from '#shared/domain/vat/calculator';
import { EXEMPT, formatRate } from '#shared/domain/vat/rates';
import { useBooks, useSetup } from '../../app/books/hooks';
import { useWords, type Words } from '../../app/i18n';
import {
  CheckField,
  FieldRow,
  NumberField,
  optionsOf,
  SelectField,
  SuggestField,
  SwitchField,
  TextField,
} from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { typedAmount, typedDecimal } from '../../components/form/typed';
import { describeFields, RecordHistory } from '../../components/RecordHistory';
import { ExemptionField } from '../documents/ExemptionField';
import { useRateOptions } from '../documents/LineCells';
import { usualRate } from '../documents/line-values';
import { GtuField } from './GtuField';
import { useMay } from '../users/use-rights';

type Values = Required<CommandInput<'saveItem'>>;

function describeChange(fields: Partial<Item>, { t, say, language }: Words): string[] {
  const { kind, rate, price, pricing, archived, deposit, quickKey } = fields;
  return describeFields([
    [t('fields.name'), fields.name],
    [t('fields.kind'), kind && say(ITEM_KIND_NAMES[kind])],
    [t('items.code'), fields.code],
    [t('fields.unit'), fields.unit],
    [t('items.price'), price && typedDecimal(price, language, 2)],
    [t('fields.pricing'), pricing && t(`fields.${pricing}`)],
    [t('fields.rate'), rate && formatRate(rate, language)],
    [t('fields.exemptionBasis'), fields.exemptionBasis],
    ['EAN', fields.ean],
    [t('tillOffice.item.barcodes'), fields.barcodes?.join(' ')],
    [t('tillOffice.item.printName'), fields.printName],
    [t('tillOffice.item.deposit'), deposit ? typedAmount(deposit, language) : undefined],
    [t('tillOffice.item.quickKey'), quickKey?.toString()],
    ['GTU', fields.gtu],
    ['PKWiU', fields.pkwiu],
    [t('history.archived'), archived === undefined ? undefined : archived && t('common.yes')],
  ]);
}

function valuesOf(item: Item, language: Language): Values {
  return {
    ...item,
    price: typedDecimal(item.price, language, 2),
    barcodes: item.barcodes.join(' '),
    quickKey: item.quickKey?.toString() ?? '',
    deposit: item.deposit === 0 ? '' : typedAmount(item.deposit, language),
  };
}

function TillFields(): ReactNode {
  const { t } = useWords();
  return (
    <>
      <FieldRow widths="1fr 150px">
        <TextField
          name="printName"
          label={t('tillOffice.item.printName')}
          placeholder={t('tillOffice.item.printNameHint')}
        />
        <NumberField name="quickKey" label={t('tillOffice.item.quickKey')} />
      </FieldRow>
      <FieldRow widths="1fr 150px">
        <TextField name="barcodes" label={t('tillOffice.item.barcodes')} />
        <NumberField name="deposit" label={t('tillOffice.item.deposit')} places={2} />
      </FieldRow>
    </>
  );
}

function Fields(): ReactNode {
  const { t, say } = useWords();
  const { modules } = useSetup().company;
  const rate = useWatch<Values, 'rate'>({ name: 'rate' });
  return (
    <>
      <SwitchField
        name="kind"
        label={t('fields.kind')}
        options={optionsOf(ITEM_KINDS, (kind) => say(ITEM_KIND_NAMES[kind]))}
      />
      <FieldRow widths="1fr 150px">
        <TextField first name="name" label={t('fields.name')} />
        <TextField name="code" label={t('items.code')} />
      </FieldRow>
      <FieldRow widths="1fr 1fr 1fr 150px">
        <NumberField name="price" label={t('items.price')} places={2} />
        <SelectField
          name="pricing"
          label={t('fields.pricing')}
          options={optionsOf(PRICINGS, (pricing) => t(`fields.${pricing}`))}
        />
        <SelectField name="rate" label={t('fields.vatRate')} options={useRateOptions('')} />
        <SuggestField name="unit" label={t('items.unit')} suggestions={COMMON_UNITS} />
      </FieldRow>
      {rate === EXEMPT && <ExemptionField />}
      <FieldRow widths="150px 1fr 150px">
        <TextField name="ean" label="EAN" />
        <GtuField name="gtu" />
        <TextField name="pkwiu" label="PKWiU" />
      </FieldRow>
      {modules.includes('till') && <TillFields />}
    </>
  );
}

interface Props {
  /** The record to edit, or the values that a new one starts from. */
  readonly start: StoredRecord<Item> | Partial<Values>;
  readonly onClose: (savedId: Id | null) => void;
}

export function ItemDialog({ start, onClose }: Props): ReactNode {
  const words = useWords();
  const { t, language } = words;
  const books = useBooks();
  const setup = useSetup();
  const mayEdit = useMay()('edit-records');
  const record = 'versions' in start ? start : null;
  const blank: Values = {
    id: '',
    kind: 'service',
    name: '',
    code: '',
    unit: 'szt.',
    rate: usualRate(setup),
    exemptionBasis: setup.company.exemptionBasis,
    price: '',
    pricing: setup.company.pricing,
    ean: '',
    gtu: '',
    pkwiu: '',
    barcodes: '',
    printName: '',
    quickKey: '',
    deposit: '',
    archived: false,
  };
  const given = 'versions' in start ? valuesOf(start.value, language) : start;
  return (
    <FormDialog
      need="edit-records"
      title={record && !mayEdit ? record.value.name : t(record ? 'items.edit' : 'items.new')}
      initial={{ ...blank, ...given }}
      send={(values, options) => books.execute('saveItem', values, options)}
      onClose={(outcome) => onClose(outcome?.id ?? null)}
      footer={
        record && (
          <Spoiler
            maxHeight={0}
            showLabel={t('history.show')}
            hideLabel={t('history.hide')}
            styles={{ control: { fontSize: 'inherit' } }}
          >
            <RecordHistory
              versions={record.versions}
              describe={(fields) => describeChange(fields, words)}
            />
          </Spoiler>
        )
      }
    >
      <Fields />
      {record && <CheckField name="archived" label={t('fields.archived')} />}
    </FormDialog>
  );
}
