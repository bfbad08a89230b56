import type { ReactNode } from 'react';
import { PAYMENT_METHOD_NAMES, PAYMENT_METHODS } from '#shared/domain/money/payment-methods';
import { useWords } from '../../app/i18n';
import { optionsOf, SelectField } from '../../components/form/fields';

/** `unset` names an extra first option, which leaves the choice open. */
export function PaymentMethodField({ unset }: { unset?: string }): ReactNode {
  const { t, say } = useWords();
  const methods = optionsOf(PAYMENT_METHODS, (method) => say(PAYMENT_METHOD_NAMES[method]));
  const options = unset ? [{ value: '', label: unset }, ...methods] : methods;
  return <SelectField name="paymentMethod" label={t('fields.paymentMethod')} options={options} />;
}
