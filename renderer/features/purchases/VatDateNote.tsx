import { Anchor, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { formatDate, formatMonth, monthOf, parseDate, yearOf } from '#shared/core/dates';
import { vatFilingDay, vatPeriodOf } from '#shared/domain/company/company';
import { purchaseTaxPoint } from '#shared/domain/purchases/draft-purchase';
import { isSelfAssessed, type UnissuedPurchase } from '#shared/domain/purchases/purchase';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { DateField } from '../../components/form/DateField';
import { hasVatDate } from './effective-values';
import type { PurchaseValues } from './purchase-values';

const QUARTERS = ['I', 'II', 'III', 'IV'];

/** The VAT period that the purchase falls in, why, and the way to choose another. */
export function VatDateNote({
  values,
  purchase,
}: {
  values: PurchaseValues;
  purchase: UnissuedPurchase;
}): ReactNode {
  const { t, say, language } = useWords();
  const { company, today } = useSetup();
  const [isAskedFor, setIsAskedFor] = useState(false);
  const [wasSet] = useState(values.vatDate !== '');
  const { vatDate, kind, deduction } = purchase;
  const isOwed = isSelfAssessed(purchase);
  const isUnregistered = deduction.kind === 'none' && !isOwed;
  if (isUnregistered || !hasVatDate(values)) {
    const undeducted =
      company.vatStatus === 'active' ? 'purchases.unregistered' : 'purchases.notDeducted';
    return (
      <Text size="xs" c="dimmed" px={4}>
        {t(isUnregistered ? undeducted : 'purchases.deductedWhenPaid')}
      </Text>
    );
  }

  const point = purchaseTaxPoint(purchase, kind === 'purchase-correction');
  const waitsForInvoice = parseDate(values.vatDate) === null && vatDate !== point.date;
  const isOpen = isAskedFor || wasSet || values.vatDate !== '';
  const quarter = QUARTERS[Math.floor((Number(vatDate.slice(5, 7)) - 1) / 3)] ?? '';
  const period =
    company.vatPeriod === 'quarterly'
      ? t('purchases.quarter', { quarter, year: String(yearOf(vatDate)) })
      : formatMonth(monthOf(vatDate), language);
  const isFiled = vatFilingDay(vatPeriodOf(company, vatDate)) < today;
  return (
    <Stack gap={6} px={4} data-enter-skip>
      <Text size="xs" c="dimmed">
        {t(isOwed ? 'purchases.assessedIn' : 'purchases.deductedIn', { period })}{' '}
        {waitsForInvoice
          ? t('purchases.vatDateOfInvoice')
          : t(vatDate === point.date ? 'purchases.vatDateReason' : 'purchases.vatDateByHand', {
              date: formatDate(point.date),
              reason: say(point.reason),
            })}{' '}
        {!isOpen && (
          <Anchor component="button" type="button" inherit onClick={() => setIsAskedFor(true)}>
            {t('purchases.changeVatDate')}
          </Anchor>
        )}
      </Text>
      {isOpen && (
        <DateField
          first={isAskedFor}
          name="vatDate"
          label={t('purchases.vatDate')}
          placeholder={formatDate(waitsForInvoice ? vatDate : point.date)}
        />
      )}
      {isFiled && (
        <Text size="xs" c="var(--attention)" role="status">
          {t('purchases.periodFiled')}
        </Text>
      )}
    </Stack>
  );
}
