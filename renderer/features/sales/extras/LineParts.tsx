/** The seldom-used fields of a line. They open under it, where their problems can be seen. */
import { Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { parseDate } from '#shared/core/dates';
import { HOME_CURRENCY, type Currency } from '#shared/core/money';
import { LINE_PROCEDURES, VEHICLE_KINDS } from '#shared/domain/sales/extras';
import type { SaleProcedure } from '#shared/domain/sales/procedures';
import { useSetup } from '../../../app/books/hooks';
import { useWords } from '../../../app/i18n';
import { DateField } from '../../../components/form/DateField';
import {
  CheckField,
  FieldRow,
  NotesField,
  NumberField,
  optionsOf,
  SelectField,
  TextField,
} from '../../../components/form/fields';
import { RateFields } from '../CurrencyFields';
import { lineRateEvents } from '../invoice-input';
import classes from '../sales.module.css';
import type { LinePart } from './line-values';

export interface LineSetting {
  readonly procedure: SaleProcedure;
  readonly currency: Currency;
  readonly offered: readonly LinePart[];
}

interface Props {
  readonly path: string;
  readonly setting: LineSetting;
  /** An invoiced line keeps the exchange rates that it has. */
  readonly isInvoiced: boolean;
}

function DeliveryFields({ path, setting: { procedure, currency }, isInvoiced }: Props): ReactNode {
  const { t } = useWords();
  const { today } = useSetup();
  const [date, issueDate, vatDate, paidNow] = useWatch({
    name: [`${path}.date`, 'issueDate', 'vatDate', 'paidNow'],
  }) as [string, string, string, boolean | undefined];
  const hasRates = currency !== HOME_CURRENCY && !isInvoiced && parseDate(date) !== null;
  return (
    <FieldRow widths="170px 1fr">
      <DateField name={`${path}.date`} label={t('extras.lineDate')} />
      {hasRates && (
        <RateFields
          path={`${path}.`}
          of={currency}
          events={lineRateEvents({ procedure, issueDate, vatDate, paidNow }, date, today)}
        />
      )}
    </FieldRow>
  );
}

function DetailFields({ path }: { path: string }): ReactNode {
  const { t } = useWords();
  return (
    <>
      <FieldRow widths="1fr 1fr 1fr 1fr 1.3fr">
        <TextField name={`${path}.index`} label={t('extras.index')} />
        <TextField name={`${path}.cn`} label="CN" />
        <TextField name={`${path}.pkob`} label="PKOB" />
        <NumberField name={`${path}.excise`} label={t('extras.excise')} places={2} />
        <SelectField
          name={`${path}.procedure`}
          label={t('extras.procedure')}
          options={[
            { value: '', label: '–' },
            ...optionsOf(LINE_PROCEDURES, (code) => `${code}: ${t(`extras.procedures.${code}`)}`),
          ]}
        />
      </FieldRow>
      <FieldRow widths="2fr 1fr">
        <NotesField
          name={`${path}.descriptions`}
          label={t('extras.lineFacts')}
          placeholder={t('extras.factsHint')}
        />
        <Group mt={29}>
          <CheckField name={`${path}.annex15`} label={t('extras.annex15')} />
        </Group>
      </FieldRow>
    </>
  );
}

function VehicleFields({ path }: { path: string }): ReactNode {
  const { t } = useWords();
  const isOnLand = useWatch({ name: `${path}.kind` }) === 'land';
  return (
    <FieldRow widths="1fr 1fr 1fr 1.4fr">
      <SelectField
        name={`${path}.kind`}
        label={t('extras.parts.newVehicle')}
        options={optionsOf(VEHICLE_KINDS, (kind) => t(`extras.vehicles.${kind}`))}
      />
      <DateField name={`${path}.admittedOn`} label={t('extras.admittedOn')} />
      <NumberField name={`${path}.usage`} label={t(isOnLand ? 'extras.mileage' : 'extras.hours')} />
      <TextField name={`${path}.serialNumber`} label={t('extras.serialNumber')} />
    </FieldRow>
  );
}

export function LineParts({ parts, ...props }: Props & { parts: readonly LinePart[] }): ReactNode {
  const { path } = props;
  return (
    <Stack gap={6} className={classes['lineParts']}>
      {parts.includes('delivery') && <DeliveryFields {...props} path={`${path}.delivery`} />}
      {parts.includes('details') && <DetailFields path={`${path}.details`} />}
      {parts.includes('newVehicle') && <VehicleFields path={`${path}.newVehicle`} />}
    </Stack>
  );
}
