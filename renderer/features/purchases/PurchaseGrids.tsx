/** A purchase's amounts: by totals per rate, where each figure completes the others, or by lines. */
import type { ComboboxItem } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormContext } from 'react-hook-form';
import { add, subtract, type Amount } from '#shared/core/money';
import type { Item } from '#shared/domain/items/item';
import { rateOfPurchase } from '#shared/domain/purchases/draft-purchase';
import {
  COST_CATEGORIES,
  COST_CATEGORY_DETAILS,
  type PurchaseProcedure,
} from '#shared/domain/purchases/purchase';
import { fromGross, fromNet, inferRate, type PricingRule } from '#shared/domain/vat/calculator';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { NumberField, optionsOf, SelectField, TextField } from '../../components/form/fields';
import { LineGrid, UnderLine } from '../../components/form/LineGrid';
import { readAmount, typedAmount } from '../../components/form/typed';
import { isBlankLine } from '../documents/line-values';
import { LineCells, lineColumns } from '../documents/LineCells';
import { ItemPicker } from '../items/ItemPicker';
import {
  blankPart,
  blankPurchaseLine,
  isBlankPart,
  usualRateOf,
  type PartValues,
  type PurchaseValues,
} from './purchase-values';
import { showsVat } from './treatment-values';

interface Props {
  readonly procedure: PurchaseProcedure;
  readonly rates: readonly ComboboxItem[];
}

/** Narrower than on a sale, to make room for the kind of cost. */
const LINE_WIDTHS: Readonly<Record<string, string>> = {
  quantity: '64px',
  price: '82px',
  unit: '44px',
  discount: '58px',
  rate: '76px',
  value: '96px',
};

function CategoryField({ path }: { path: string }): ReactNode {
  const { t, say } = useWords();
  const options = optionsOf(COST_CATEGORIES, (category) =>
    say(COST_CATEGORY_DETAILS[category].name),
  );
  return (
    <SelectField bare name={`${path}.category`} label={t('purchases.category')} options={options} />
  );
}

function PartCells({ path, procedure, rates }: Props & { path: string }): ReactNode {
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
        label={t(procedure === 'no-vat' ? 'fields.amount' : 'fields.net')}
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
      {showsVat(procedure) && (
        <>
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
        </>
      )}
      <CategoryField path={path} />
    </>
  );
}

export function PurchaseParts({ procedure, rates }: Props): ReactNode {
  const { t } = useWords();
  const setup = useSetup();
  const { getValues } = useFormContext<PurchaseValues>();
  const columns = [
    {
      field: 'net',
      title: t(procedure === 'no-vat' ? 'fields.amount' : 'fields.net'),
      width: '130px',
      figure: true,
    },
    { field: 'rate', title: t('fields.rate'), width: '84px' },
    { field: 'vat', title: t('fields.vat'), width: '120px', figure: true },
    { field: 'gross', title: t('fields.gross'), width: '130px', figure: true },
    { field: 'category', title: t('purchases.category'), width: 'minmax(0, 1fr)' },
  ].filter(({ field }) => showsVat(procedure) || (field !== 'vat' && field !== 'gross'));
  return (
    <LineGrid
      name="parts"
      columns={columns}
      addLabel={t('purchases.addPart')}
      newLine={() => blankPart(usualRateOf(procedure, setup), getValues('parts').at(-1)?.category)}
      isBlank={isBlankPart}
      renderCells={(path) => <PartCells path={path} procedure={procedure} rates={rates} />}
    />
  );
}

export function PurchaseLines({
  procedure,
  rates,
  pricing,
}: Props & Pick<PricingRule, 'pricing'>): ReactNode {
  const { t } = useWords();
  const setup = useSetup();
  const { getValues, setValue } = useFormContext<PurchaseValues>();
  const renderGrade = (index: number): ReactNode => (
    <UnderLine>
      <TextField name={`lines.${index}.grade`} label={t('purchases.grade')} />
    </UnderLine>
  );
  // The catalogue's price is what the firm sells for, so it is not proposed here.
  const takeItem = (index: number, { unit, rate, kind }: Item): void => {
    setValue(`lines.${index}.unit`, unit);
    setValue(`lines.${index}.rate`, rateOfPurchase(procedure) ?? rate);
    setValue(`lines.${index}.category`, kind === 'goods' ? 'goods' : 'services');
  };
  return (
    <LineGrid
      name="lines"
      columns={[
        ...lineColumns(t, pricing).map((column) => ({
          ...column,
          width: LINE_WIDTHS[column.field] ?? column.width,
        })),
        { field: 'category', title: t('purchases.category'), width: '100px' },
      ]}
      addLabel={t('form.addLine')}
      newLine={() =>
        blankPurchaseLine(usualRateOf(procedure, setup), getValues('lines').at(-1)?.category)
      }
      isBlank={isBlankLine}
      renderNote={procedure === 'farmer' ? renderGrade : undefined}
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
