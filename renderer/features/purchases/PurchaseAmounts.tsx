/** A purchase's amounts: by totals per rate, where each figure completes the others, or by lines. */
import type { ComboboxItem } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormContext } from 'react-hook-form';
import { add, subtract, type Amount } from '#shared/core/money';
import type { Item } from '#shared/domain/items/item';
import { COST_CATEGORIES, COST_CATEGORY_DETAILS } from '#shared/domain/purchases/purchase';
import { fromGross, fromNet, inferRate, type PricingRule } from '#shared/domain/vat/calculator';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { NumberField, optionsOf, SelectField } from '../../components/form/fields';
import { LineGrid } from '../../components/form/LineGrid';
import { readAmount, typedAmount } from '../../components/form/typed';
import { isBlankLine } from '../documents/line-values';
import { LineCells, lineColumns } from '../documents/LineCells';
import { ItemPicker } from '../items/ItemPicker';
import {
  blankPart,
  blankPurchaseLine,
  isBlankPart,
  type PartValues,
  type PurchaseValues,
} from './purchase-values';

interface Props {
  readonly rates: readonly ComboboxItem[];
}

function CategoryField({ path }: { path: string }): ReactNode {
  const { t, say } = useWords();
  const options = optionsOf(COST_CATEGORIES, (category) =>
    say(COST_CATEGORY_DETAILS[category].name),
  );
  return (
    <SelectField bare name={`${path}.category`} label={t('purchases.category')} options={options} />
  );
}

function PartCells({ path, rates }: Props & { path: string }): ReactNode {
  const { t, language } = useWords();
  const { getValues, setValue, clearErrors } = useFormContext();
  const read = (): PartValues => getValues(path) as PartValues;
  const show = (field: 'net' | 'vat' | 'gross', amount: Amount | null): void =>
    setValue(`${path}.${field}`, amount === null ? '' : typedAmount(amount, language));

  const completeFrom = (typed: PartValues['typed']): void => {
    const part = read();
    const amount = readAmount(part[typed]);
    const totals =
      amount === null ? null : (typed === 'net' ? fromNet : fromGross)(amount, part.rate);
    const other = typed === 'net' ? 'gross' : 'net';
    setValue(`${path}.typed`, typed);
    show('vat', totals?.vat ?? null);
    show(other, totals?.[other] ?? null);
    clearErrors(path);
  };
  /** The supplier's own VAT is kept. Typed beside a gross amount, it also tells the rate. */
  const takeVat = (typedVat: string): void => {
    const part = read();
    const [amount, vat] = [readAmount(part[part.typed]), readAmount(typedVat)];
    if (amount === null || vat === null) return;
    if (part.typed === 'net') return show('gross', add(amount, vat));
    show('net', subtract(amount, vat));
    const rate = inferRate(
      amount,
      vat,
      rates.map(({ value }) => value),
    );
    if (rate !== null) setValue(`${path}.rate`, rate);
  };

  return (
    <>
      <NumberField
        bare
        name={`${path}.net`}
        label={t('fields.net')}
        places={2}
        onEdited={() => completeFrom('net')}
      />
      <SelectField
        bare
        name={`${path}.rate`}
        label={t('fields.rate')}
        options={rates}
        onEdited={() => completeFrom(read().typed)}
      />
      <NumberField
        bare
        name={`${path}.vat`}
        label={t('fields.vat')}
        places={2}
        onEdited={takeVat}
      />
      <NumberField
        bare
        name={`${path}.gross`}
        label={t('fields.gross')}
        places={2}
        onEdited={() => completeFrom('gross')}
      />
      <CategoryField path={path} />
    </>
  );
}

export function PurchaseParts({ rates }: Props): ReactNode {
  const { t } = useWords();
  const setup = useSetup();
  const { getValues } = useFormContext<PurchaseValues>();
  const columns = [
    { field: 'net', title: t('fields.net'), width: '130px', figure: true },
    { field: 'rate', title: t('fields.rate'), width: '76px' },
    { field: 'vat', title: t('fields.vat'), width: '120px', figure: true },
    { field: 'gross', title: t('fields.gross'), width: '130px', figure: true },
    { field: 'category', title: t('purchases.category'), width: 'minmax(0, 1fr)' },
  ];
  return (
    <LineGrid
      name="parts"
      columns={columns}
      addLabel={t('purchases.addPart')}
      newLine={() => blankPart(setup, getValues('parts').at(-1)?.category)}
      isBlank={isBlankPart}
      renderCells={(path) => <PartCells path={path} rates={rates} />}
    />
  );
}

export function PurchaseLines({ rates, pricing }: Props & Pick<PricingRule, 'pricing'>): ReactNode {
  const { t } = useWords();
  const setup = useSetup();
  const { getValues, setValue } = useFormContext<PurchaseValues>();
  // The catalogue's price is what the firm sells for, so it is not proposed here.
  const takeItem = (index: number, { unit, rate, kind }: Item): void => {
    setValue(`lines.${index}.unit`, unit);
    setValue(`lines.${index}.rate`, rate);
    setValue(`lines.${index}.category`, kind === 'goods' ? 'goods' : 'services');
  };
  return (
    <LineGrid
      name="lines"
      columns={[
        ...lineColumns(t, pricing),
        { field: 'category', title: t('purchases.category'), width: '100px' },
      ]}
      addLabel={t('form.addLine')}
      newLine={() => blankPurchaseLine(setup, getValues('lines').at(-1)?.category)}
      isBlank={isBlankLine}
      renderCells={(path, index) => (
        <>
          <ItemPicker path={path} pricing={pricing} onPicked={(item) => takeItem(index, item)} />
          <LineCells path={path} pricing={pricing} rates={rates} />
          <CategoryField path={path} />
        </>
      )}
    />
  );
}
