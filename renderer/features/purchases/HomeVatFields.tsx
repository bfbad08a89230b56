import { Box, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { usualHomeVat } from '#shared/domain/purchases/home-vat';
import { formatRate } from '#shared/domain/vat/rates';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { FieldRow, NumberField } from '../../components/form/fields';
import { typedAmount } from '../../components/form/typed';
import { effectiveValues, homeVatRates } from './effective-values';
import { isBookable, previewPurchase } from './preview-purchase';
import type { PurchaseValues } from './purchase-values';
import { useCorrected } from './use-corrected';

/** The VAT in PLN that the supplier printed, for each rate. Left empty, it is converted. */
export function HomeVatFields(): ReactNode {
  const { t, language } = useWords();
  const setup = useSetup();
  const values = effectiveValues(useWatch() as PurchaseValues, setup.company);
  const earlier = useCorrected(values.correctedId);
  const rates = homeVatRates(values);
  if (!values.homeVat.some(({ rate }) => rates.includes(rate))) return null;
  const purchase = previewPurchase(values, setup);
  return (
    <Box mt={10}>
      <FieldRow widths="1fr 1fr 1fr">
        {values.homeVat.map(
          ({ rate }, index) =>
            rates.includes(rate) && (
              <NumberField
                key={rate}
                name={`homeVat.${index}.vat`}
                label={t('purchases.homeVat', { rate: formatRate(rate, language) })}
                places={2}
                placeholder={
                  isBookable(purchase)
                    ? typedAmount(usualHomeVat(purchase, rate, earlier), language)
                    : undefined
                }
              />
            ),
        )}
      </FieldRow>
      <Text size="xs" c="dimmed" mt={6}>
        {t('purchases.homeVatHint')}
      </Text>
    </Box>
  );
}
