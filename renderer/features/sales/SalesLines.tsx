import { ActionIcon, Popover, Stack, type ComboboxItem } from '@mantine/core';
import { IconAdjustmentsHorizontal } from '@tabler/icons-react';
import { memo, useMemo, type ReactNode } from 'react';
import { useFormContext } from 'react-hook-form';
import { pick } from '#shared/core/collections';
import { ITEM_KIND_NAMES, ITEM_KINDS, type Item } from '#shared/domain/items/item';
import { convertPrice } from '#shared/domain/items/price';
import type { PricingRule } from '#shared/domain/vat/calculator';
import { EXEMPT, isPercentage } from '#shared/domain/vat/rates';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { optionsOf, SwitchField, TextField } from '../../components/form/fields';
import { LineGrid } from '../../components/form/LineGrid';
import { typedDecimal } from '../../components/form/typed';
import { isBlankLine, usualRate } from '../documents/line-values';
import { LineCells, lineColumns, useRateOptions } from '../documents/LineCells';
import { GtuField } from '../items/GtuField';
import { ItemPicker } from '../items/ItemPicker';
import { Exemption } from './Exemption';
import { blankSalesLine, type SalesLineValues } from './sales-values';

type Pricing = PricingRule['pricing'];

/** What a free-text line cannot take from the catalogue. */
function LineDetails({ path }: { path: string }): ReactNode {
  const { t, say } = useWords();
  return (
    <Popover position="bottom-end" shadow="md" width={300} trapFocus returnFocus>
      <Popover.Target>
        <ActionIcon
          variant="subtle"
          color="gray"
          size="sm"
          aria-label={t('sales.lineDetails')}
          title={t('sales.lineDetails')}
        >
          <IconAdjustmentsHorizontal size={15} aria-hidden />
        </ActionIcon>
      </Popover.Target>
      <Popover.Dropdown>
        <Stack gap={8}>
          <SwitchField
            name={`${path}.kind`}
            label={t('fields.kind')}
            options={optionsOf(ITEM_KINDS, (kind) => say(ITEM_KIND_NAMES[kind]))}
          />
          <GtuField name={`${path}.gtu`} />
          <TextField name={`${path}.pkwiu`} label="PKWiU" />
        </Stack>
      </Popover.Dropdown>
    </Popover>
  );
}

const Line = memo(function Line({
  path,
  pricing,
  rates,
}: {
  path: string;
  pricing: Pricing;
  rates: readonly ComboboxItem[];
}): ReactNode {
  const { language } = useWords();
  const { company } = useSetup();
  const { setValue, clearErrors } = useFormContext();
  const setFields = (fields: Partial<SalesLineValues>): void => {
    for (const [field, value] of Object.entries(fields)) setValue(`${path}.${field}`, value);
    clearErrors(path);
  };
  const takeItem = (item: Item): void => {
    const { unit, kind, gtu, pkwiu, ean } = item;
    const rate = company.vatStatus === 'exempt' && isPercentage(item.rate) ? EXEMPT : item.rate;
    const price = typedDecimal(convertPrice(item.price, rate, item.pricing, pricing), language, 2);
    const listed = { ...pick(item, ['price', 'pricing', 'exemptionBasis']), rate };
    setFields({ unit, kind, gtu, pkwiu, ean, rate, price, listed });
  };
  return (
    <>
      <ItemPicker
        path={path}
        pricing={pricing}
        onPicked={takeItem}
        onCleared={() => setFields({ gtu: '', pkwiu: '', ean: '', listed: null })}
      />
      <LineCells path={path} pricing={pricing} rates={rates} />
      <LineDetails path={path} />
    </>
  );
});

interface Props {
  readonly pricing: Pricing;
  readonly saleDate: string;
  /** The discount that a new line starts with. */
  readonly discount?: string;
  readonly fixedCount?: number;
  readonly renderNote?: (index: number) => ReactNode;
}

export function SalesLines({
  pricing,
  saleDate,
  discount,
  fixedCount,
  renderNote,
}: Props): ReactNode {
  const { t } = useWords();
  const setup = useSetup();
  const inForce = useRateOptions(saleDate);
  const isExempt = setup.company.vatStatus === 'exempt' && fixedCount === undefined;
  const rates = useMemo(
    () => (isExempt ? inForce.filter(({ value }) => !isPercentage(value)) : inForce),
    [isExempt, inForce],
  );
  return (
    <>
      <LineGrid
        name="lines"
        columns={[...lineColumns(t, pricing), { field: 'details', title: '', width: '20px' }]}
        addLabel={t('form.addLine')}
        newLine={() => blankSalesLine(usualRate(setup), discount)}
        isBlank={isBlankLine}
        fixedCount={fixedCount}
        renderCells={(path) => <Line path={path} pricing={pricing} rates={rates} />}
        renderNote={renderNote}
      />
      <Exemption />
    </>
  );
}
