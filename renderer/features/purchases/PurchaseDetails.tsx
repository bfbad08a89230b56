/** The panels below a purchase's amounts: its customs declaration, and how it is paid. */
import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { EXEMPT } from '#shared/domain/vat/rates';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { CheckField, FieldRow, NumberField, TextField } from '../../components/form/fields';
import { typedAmount } from '../../components/form/typed';
import { Panel } from '../../components/Page';
import { CounterpartyPicker } from '../counterparties/CounterpartyPicker';
import { ExemptionField } from '../documents/ExemptionField';
import { PaymentMethodField } from '../documents/PaymentMethodField';
import { NoTillToPayAt } from '../money/NoOwnTill';
import { effectiveValues } from './effective-values';
import { isBookable, previewPurchase } from './preview-purchase';
import type { PurchaseValues } from './purchase-values';
import { canBeAdvance, isOwnInvoice } from './treatment-values';
import { usePurchaseEdits } from './use-purchase-edits';

export function CustomsPanel(): ReactNode {
  const { t, language } = useWords();
  const setup = useSetup();
  const values = effectiveValues(useWatch() as PurchaseValues, setup.company);
  const purchase = previewPurchase(values, setup);
  const isCorrection = values.correctedId !== '';
  const worked = (field: 'base' | 'vat'): string | undefined =>
    purchase.customs && isBookable(purchase)
      ? typedAmount(purchase.customs[field], language)
      : undefined;
  return (
    <Panel title={t('purchases.customs.title')}>
      <Stack gap={10}>
        <FieldRow widths="1.6fr 1fr 1fr 1fr">
          <TextField name="customs.number" label={t('purchases.customs.number')} />
          <NumberField name="customs.duty" label={t('purchases.customs.duty')} places={2} />
          <NumberField
            name="customs.base"
            label={t('purchases.customs.base')}
            places={2}
            placeholder={worked('base')}
          />
          <NumberField
            name="customs.vat"
            label={t('purchases.customs.vat')}
            places={2}
            placeholder={worked('vat')}
          />
        </FieldRow>
        <CheckField
          name="customs.inReturn"
          label={t('purchases.customs.inReturn')}
          disabled={isCorrection}
        />
        <Text size="xs" c="dimmed">
          {t(isCorrection ? 'purchases.customs.correctionHint' : 'purchases.customs.hint')}
        </Text>
      </Stack>
    </Panel>
  );
}

function ExemptionIfNeeded(): ReactNode {
  const lines = useWatch<PurchaseValues, 'lines'>({ name: 'lines' });
  return lines.some(({ rate }) => rate === EXEMPT) && <ExemptionField />;
}

export function PaymentPanel({ values }: { values: PurchaseValues }): ReactNode {
  const { t } = useWords();
  const edits = usePurchaseEdits();
  const { procedure, byEmployee, isAdvance } = values;
  const isCorrection = values.correctedId !== '';
  return (
    <Panel>
      <Stack gap={12}>
        {isOwnInvoice(values) && <ExemptionIfNeeded />}
        <FieldRow widths="3fr 1fr">
          <TextField
            name="description"
            label={t(isCorrection ? 'purchases.reason' : 'purchases.description')}
          />
          <PaymentMethodField />
        </FieldRow>
        <Group gap="lg">
          <CheckField
            name="paidNow"
            label={t('fields.paidNow')}
            disabled={byEmployee}
            onEdited={edits.onPaidNow}
          />
          <Group gap="lg" data-enter-skip>
            {(isCorrection ? isAdvance : canBeAdvance(procedure)) && (
              <CheckField
                name="isAdvance"
                label={t('purchases.isAdvance')}
                disabled={isCorrection}
              />
            )}
            {(isCorrection ? byEmployee : procedure !== 'farmer') && (
              <CheckField
                name="byEmployee"
                label={t('purchases.byEmployee')}
                disabled={isCorrection}
                onEdited={edits.onByEmployee}
              />
            )}
          </Group>
        </Group>
        <NoTillToPayAt />
        {!values.selfBilled && procedure === 'domestic' && (
          <FieldRow widths="1fr 1fr" skipped>
            <TextField name="ksefNumber" label={t('transfers.ksefNumber')} />
            <Group pt={28}>
              <CheckField
                name="splitPayment"
                label={t('sales.splitPayment')}
                disabled={isCorrection}
              />
            </Group>
          </FieldRow>
        )}
        {values.selfBilled && procedure !== 'farmer' && (
          <Group gap="lg" data-enter-skip>
            <CheckField
              name="splitPayment"
              label={t('sales.splitPayment')}
              disabled={isCorrection}
            />
            <CheckField name="cashMethod" label={t('sales.cashMethod')} disabled={isCorrection} />
          </Group>
        )}
        {byEmployee && (
          <CounterpartyPicker
            name="employee"
            kind="employee"
            label={t('purchases.employee')}
            placeholder={t('fields.personName')}
            disabled={isCorrection}
          />
        )}
      </Stack>
    </Panel>
  );
}
