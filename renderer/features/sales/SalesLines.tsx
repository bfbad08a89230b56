import { Group } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import type { DecimalText } from '#shared/core/decimal';
import { isMargin, type SaleProcedure } from '#shared/domain/sales/procedures';
import type { PricingRule } from '#shared/domain/vat/calculator';
import { DEPOSIT, formatRate, isPercentage, type RateCode } from '#shared/domain/vat/rates';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { CheckField, NumberField, optionsOf } from '../../components/form/fields';
import { LineGrid, UnderLine } from '../../components/form/LineGrid';
import { isBlankLine, usualRate } from '../documents/line-values';
import { lineColumns, useRateOptions } from '../documents/LineCells';
import { Exemption } from './Exemption';
import type { LineSetting } from './extras/LineParts';
import { useRepricing } from './prices';
import { blankSalesLine, usualKind, type SalesLineValues } from './sales-values';
import { SalesLine } from './SalesLine';

interface Props {
  readonly pricing: PricingRule['pricing'];
  readonly saleDate: string;
  readonly procedure?: SaleProcedure;
  /** The rate that the procedure gives its lines, if any. */
  readonly procedureRate?: RateCode | null;
  /** On a correction, the rates that it may use besides those in force. */
  readonly specialRates?: readonly RateCode[];
  /** PLN for a unit of the document's currency. Null while that is not known. */
  readonly exchangeRate?: DecimalText | null;
  /** The discount that a new line starts with. */
  readonly discount?: string;
  /** On a correction, the number of lines that the sale already has. */
  readonly fixedCount?: number;
  /** Without it, a line has none of the seldom-used fields. */
  readonly setting?: LineSetting;
  readonly renderNote?: (index: number) => ReactNode;
}

function MarginFields({ path }: { path: string }): ReactNode {
  const { t } = useWords();
  const isOwnSupply = useWatch({ name: `${path}.ownSupply` }) as boolean;
  return (
    <Group justify="space-between" mih={32}>
      <div data-enter-skip>
        <CheckField name={`${path}.ownSupply`} label={t('extras.ownSupply')} />
      </div>
      {!isOwnSupply && (
        <UnderLine>
          <NumberField name={`${path}.cost`} label={t('sales.cost')} places={2} />
        </UnderLine>
      )}
    </Group>
  );
}

export function SalesLines(props: Props): ReactNode {
  const {
    pricing,
    saleDate,
    procedure = 'domestic',
    procedureRate = null,
    specialRates,
    exchangeRate = '1',
    discount,
    fixedCount,
    setting,
    renderNote,
  } = props;
  const { t, language } = useWords();
  const setup = useSetup();
  const basis = useMemo(() => ({ pricing, exchangeRate }), [pricing, exchangeRate]);
  useRepricing(basis);

  // A correction may leave its procedure's rate, as when the proof of an export never comes.
  const isCorrection = fixedCount !== undefined;
  const [shownRate, givenRate] = isCorrection ? [null, procedureRate] : [procedureRate, null];
  const inForce = useRateOptions(saleDate);
  const isExempt = setup.company.vatStatus === 'exempt' && !isCorrection;
  const rates = useMemo(() => {
    const special = (specialRates ?? []).filter(
      (rate) => !inForce.some(({ value }) => value === rate),
    );
    return [
      ...inForce.filter(({ value }) => !isExempt || !isPercentage(value)),
      ...optionsOf([...special, DEPOSIT], (rate) => formatRate(rate, language)),
    ];
  }, [isExempt, inForce, specialRates, language]);
  const hasDeposit = useWatch({
    name: 'lines',
    compute: (lines: SalesLineValues[]) => lines.some(({ rate }) => rate === DEPOSIT),
  });
  const columns = lineColumns(t, pricing).map((column) =>
    column.field === 'rate' && (hasDeposit || procedureRate || specialRates?.length)
      ? { ...column, width: '88px' }
      : column,
  );
  const renderCost = (index: number): ReactNode => (
    <>
      {renderNote?.(index)}
      <MarginFields path={`lines.${index}`} />
    </>
  );
  return (
    <>
      <LineGrid
        name="lines"
        columns={[...columns, { field: 'details', title: '', width: '20px' }]}
        addLabel={t('form.addLine')}
        newLine={(): SalesLineValues => ({
          ...blankSalesLine(givenRate ?? usualRate(setup), discount),
          kind: usualKind(procedure),
        })}
        isBlank={isBlankLine}
        fixedCount={fixedCount}
        renderCells={(path, index) => (
          <SalesLine
            path={path}
            basis={basis}
            rates={rates}
            shownRate={shownRate}
            givenRate={givenRate}
            setting={setting}
            isInvoiced={index < (fixedCount ?? 0)}
          />
        )}
        renderNote={isMargin(procedure) ? renderCost : renderNote}
      />
      {!shownRate && <Exemption />}
    </>
  );
}
