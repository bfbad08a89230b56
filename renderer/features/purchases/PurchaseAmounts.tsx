import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { HOME_CURRENCY } from '#shared/core/money';
import { rateOfPurchase } from '#shared/domain/purchases/draft-purchase';
import { isInvoicedNet } from '#shared/domain/purchases/purchase';
import { PRICINGS } from '#shared/domain/vat/calculator';
import { DEPOSIT, formatRate } from '#shared/domain/vat/rates';
import { useWords } from '../../app/i18n';
import { optionsOf, SwitchField } from '../../components/form/fields';
import { Panel } from '../../components/Page';
import { useRateOptions } from '../documents/LineCells';
import { HomeVatFields } from './HomeVatFields';
import type { PurchaseValues } from './purchase-values';
import { PurchaseLines, PurchaseParts } from './PurchaseGrids';
import { ToZeroButton } from './ToZeroButton';
import { isOwnInvoice } from './treatment-values';

export function PurchaseAmounts({ values }: { values: PurchaseValues }): ReactNode {
  const { t, language } = useWords();
  const { procedure, entry, pricing, currency } = values;
  const isCorrection = values.correctedId !== '';
  const inForce = useRateOptions(values.saleDate);
  const fixedRate = rateOfPurchase(procedure);
  const special = optionsOf(fixedRate ? [fixedRate, DEPOSIT] : [DEPOSIT], (rate) =>
    formatRate(rate, language),
  );
  const rates = fixedRate ? special : [...inForce, ...special];

  const wholeTitle = isOwnInvoice(values) ? 'purchases.lines' : 'purchases.amounts';
  const usualTitle = values.advanceIds.length > 0 ? 'purchases.remainder' : wholeTitle;
  const title = t(isCorrection ? 'purchases.differences' : usualTitle);
  const hints = [
    isInvoicedNet(procedure) && t('purchases.ownRateHint'),
    isCorrection && entry === 'lines' && t('purchases.lineCorrectionHint'),
  ].filter(Boolean);
  const switches = (
    <Group gap="xs" wrap="nowrap" data-enter-skip>
      {isCorrection && <ToZeroButton correctedId={values.correctedId} />}
      {entry === 'lines' && procedure === 'domestic' && (
        <SwitchField
          size="xs"
          name="pricing"
          disabled={isCorrection && isOwnInvoice(values)}
          label={t('fields.pricing')}
          options={optionsOf(PRICINGS, (one) => t(`fields.prices.${one}`))}
        />
      )}
      {!isOwnInvoice(values) && (
        <SwitchField
          size="xs"
          name="entry"
          label={t('purchases.entry')}
          options={optionsOf(['parts', 'lines'], (one) => t(`purchases.entries.${one}`))}
        />
      )}
    </Group>
  );
  const isCurrencyObvious = currency === HOME_CURRENCY && !isInvoicedNet(procedure);
  return (
    <Panel title={isCurrencyObvious ? title : `${title}, ${currency}`} action={switches}>
      {entry === 'lines' ? (
        <PurchaseLines procedure={procedure} rates={rates} pricing={pricing} />
      ) : (
        <PurchaseParts procedure={procedure} rates={rates} />
      )}
      {hints.length > 0 && (
        <Text size="xs" c="dimmed" mt={6}>
          {hints.join(' ')}
        </Text>
      )}
      {currency !== HOME_CURRENCY && <HomeVatFields />}
    </Panel>
  );
}
