import type { ReactNode } from 'react';
import { PRICINGS } from '#shared/domain/vat/calculator';
import { useWords } from '../../app/i18n';
import { optionsOf, SwitchField } from '../../components/form/fields';

export function PricingSwitch(): ReactNode {
  const { t } = useWords();
  return (
    <div data-enter-skip>
      <SwitchField
        size="xs"
        name="pricing"
        label={t('fields.pricing')}
        options={optionsOf(PRICINGS, (one) => t(`fields.prices.${one}`))}
      />
    </div>
  );
}
