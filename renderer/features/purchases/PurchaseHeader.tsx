/** Who the purchase is from, when, and of what kind. */
import { Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { parseDate } from '#shared/core/dates';
import { HOME_CURRENCY } from '#shared/core/money';
import { CURRENCIES } from '#shared/domain/currencies/currencies';
import { purchaseExchangeEvents } from '#shared/domain/purchases/dates';
import {
  DEDUCTION_KINDS,
  DEDUCTION_NAMES,
  PURCHASE_PROCEDURE_NAMES,
  PURCHASE_PROCEDURES,
} from '#shared/domain/purchases/purchase';
import { agreementOn } from '#shared/domain/self-billing/agreement';
import { useAnswer, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { DateField } from '../../components/form/DateField';
import {
  CheckField,
  FieldRow,
  NumberField,
  optionsOf,
  SelectField,
  TextField,
} from '../../components/form/fields';
import { focusNextField } from '../../components/form/focus';
import { Panel } from '../../components/Page';
import { CounterpartyPicker } from '../counterparties/CounterpartyPicker';
import { ExchangeRateField } from '../currencies/ExchangeRateField';
import type { PurchaseValues } from './purchase-values';
import { isOwnInvoice } from './treatment-values';
import { usePurchaseEdits } from './use-purchase-edits';

interface Props {
  readonly values: PurchaseValues;
}

function TreatmentFields({ values }: Props): ReactNode {
  const { t, say } = useWords();
  const { company } = useSetup();
  const edits = usePurchaseEdits();
  const { procedure, deduction } = values;
  const isCorrection = values.correctedId !== '';
  const isActive = company.vatStatus === 'active' || isCorrection;
  const procedures = PURCHASE_PROCEDURES.filter((one) => isActive || one !== 'farmer');
  return (
    <FieldRow
      widths={procedure === 'farmer' ? '1.3fr 1fr 1fr 0.7fr' : '1.3fr 0.7fr 1fr 1fr'}
      skipped={procedure === 'domestic'}
    >
      <SelectField
        name="procedure"
        label={t('purchases.procedure')}
        disabled={isCorrection}
        options={optionsOf(procedures, (one) => say(PURCHASE_PROCEDURE_NAMES[one]))}
        onEdited={() => edits.onProcedure(procedure)}
      />
      {procedure !== 'farmer' && (
        <SelectField
          name="currency"
          label={t('purchases.currency')}
          disabled={isCorrection}
          options={optionsOf(CURRENCIES, (code) => code)}
          onEdited={edits.onCurrency}
        />
      )}
      {isActive && procedure !== 'no-vat' && (
        <SelectField
          name="deduction"
          label={t('purchases.deduction')}
          disabled={isCorrection}
          options={optionsOf(DEDUCTION_KINDS, (one) => say(DEDUCTION_NAMES[one]))}
        />
      )}
      {deduction === 'partial' && (
        <NumberField
          name="deductionPercent"
          label={t('purchases.deductionPercent')}
          disabled={isCorrection}
        />
      )}
    </FieldRow>
  );
}

function ExchangeFields({ values }: Props): ReactNode {
  const { t } = useWords();
  const { procedure, currency } = values;
  const issueDate = parseDate(values.issueDate);
  const saleDate = values.saleDate.trim() === '' ? issueDate : parseDate(values.saleDate);
  const taxDueDate = parseDate(values.taxDueDate);
  const events =
    issueDate && saleDate
      ? purchaseExchangeEvents({ procedure, issueDate, saleDate, taxDueDate })
      : null;
  return (
    <FieldRow widths="1fr 1fr">
      {(['vat', 'incomeTax'] as const).map((tax) => {
        const name = `${tax}ExchangeRate`;
        const label = t(`purchases.exchangeRates.${tax}`);
        return values.correctedId === '' ? (
          <ExchangeRateField
            key={`${tax} ${currency}`}
            name={name}
            label={label}
            currency={currency}
            eventDate={events?.[tax] ?? null}
          />
        ) : (
          <NumberField key={tax} name={`${name}.value`} label={label} disabled />
        );
      })}
    </FieldRow>
  );
}

/** Offered only under an agreement, which few firms have. */
function SelfBillingField({ values }: Props): ReactNode {
  const { t } = useWords();
  const agreements = useAnswer('selfBillingAgreements', undefined) ?? [];
  const { counterpartyId, datedFrom, selfBilled, procedure } = values;
  const isAgreed = agreementOn(agreements, { counterpartyId, role: 'buyer' }, datedFrom).ok;
  const isOffered = isAgreed && procedure !== 'farmer' && values.correctedId === '';
  if (!selfBilled && !isOffered) return null;
  return (
    <CheckField
      name="selfBilled"
      label={t('purchases.selfBilled')}
      disabled={values.correctedId !== ''}
    />
  );
}

/** Picking a farmer takes away the number field, just as the cursor has moved into it. */
function passCursorOn(field: HTMLInputElement | null): void {
  if (field && document.activeElement === document.body) focusNextField(field);
}

export function PurchaseHeader({ values }: Props): ReactNode {
  const { t } = useWords();
  const edits = usePurchaseEdits();
  const isCorrection = values.correctedId !== '';
  const isOwn = isOwnInvoice(values);
  const numberLabel = t(isCorrection ? 'purchases.correctionNumber' : 'purchases.number');
  return (
    <Panel>
      <Stack gap={10}>
        <FieldRow widths="2fr 1fr">
          <CounterpartyPicker
            first={!isCorrection}
            disabled={isCorrection}
            label={t('purchases.supplier')}
            onPicked={edits.onSupplier}
          />
          {isOwn ? (
            <TextInput
              ref={passCursorOn}
              disabled
              label={numberLabel}
              placeholder={t('purchases.ownNumber')}
            />
          ) : (
            <TextField first={isCorrection} name="supplierNumber" label={numberLabel} />
          )}
        </FieldRow>
        <SelfBillingField values={values} />
        <FieldRow widths="1fr 1fr 1fr 1fr">
          <DateField
            first={isCorrection && isOwn}
            name="issueDate"
            label={t('fields.issueDate')}
            onEdited={edits.onIssueDate}
          />
          <DateField
            name="saleDate"
            label={t(values.isAdvance ? 'purchases.advanceDate' : 'fields.saleDate')}
          />
          {!isOwn && <DateField name="receivedDate" label={t('purchases.receivedDate')} />}
          <DateField name="dueDate" label={t('fields.dueDate')} />
        </FieldRow>
        <TreatmentFields values={values} />
        {values.currency !== HOME_CURRENCY && <ExchangeFields values={values} />}
      </Stack>
    </Panel>
  );
}
