import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatDate } from '#shared/core/dates';
import type { Counterparty } from '#shared/domain/counterparties/counterparty';
import type { TaxPoint } from '#shared/domain/vat/tax-point';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { DateField } from '../../components/form/DateField';
import { CheckField, FieldRow, TextField } from '../../components/form/fields';
import { CounterpartyPicker } from '../counterparties/CounterpartyPicker';
import type { SaleType } from './kinds';

interface Props {
  readonly type: SaleType;
  readonly taxPoint: TaxPoint;
  readonly onPayer: (payer: Counterparty) => void;
}

export function InvoiceDetails({ type, taxPoint, onPayer }: Props): ReactNode {
  const { t } = useWords();
  const isTaxed = useSetup().company.vatStatus === 'active' && type !== 'pro-forma';
  return (
    <Stack gap={10} data-enter-skip>
      <FieldRow widths="1fr 1fr">
        <CounterpartyPicker
          name="recipient"
          label={t('sales.recipient')}
          placeholder={t('sales.sameAsBuyer')}
        />
        <CounterpartyPicker
          name="payer"
          label={t('sales.payer')}
          placeholder={t('sales.sameAsBuyer')}
          onPicked={onPayer}
        />
      </FieldRow>
      <FieldRow widths="1fr 1fr 1fr">
        <TextField name="orderNumber" label={t('sales.orderNumber')} />
        {type !== 'advance' && <DateField name="periodStart" label={t('sales.periodStart')} />}
        {isTaxed && (
          <DateField
            name="vatDate"
            label={t('sales.taxPoint')}
            placeholder={formatDate(taxPoint.date)}
          />
        )}
      </FieldRow>
      {isTaxed && (
        <CheckField
          name="cashMethod"
          label={t('sales.cashMethod')}
          description={t('sales.cashMethodHint')}
        />
      )}
    </Stack>
  );
}
