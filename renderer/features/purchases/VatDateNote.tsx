/** The VAT periods that the purchase falls in, why, and the way to choose others. */
import { Anchor, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { formatDate, formatMonth, monthOf, yearOf, type CalendarDate } from '#shared/core/dates';
import { vatFilingDay, vatPeriodOf } from '#shared/domain/company/company';
import { purchaseTaxPoint, vatDatesOf } from '#shared/domain/purchases/dates';
import type { UnissuedPurchase } from '#shared/domain/purchases/purchase';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { DateField } from '../../components/form/DateField';
import { hasVatDate } from './effective-values';
import type { PurchaseValues } from './purchase-values';

const QUARTERS = ['I', 'II', 'III', 'IV'];

interface Props {
  readonly values: PurchaseValues;
  readonly purchase: UnissuedPurchase;
  readonly corrected: UnissuedPurchase | undefined;
}

function useExplanation({ values, purchase, corrected }: Props): string {
  const { t, say, language } = useWords();
  const { company } = useSetup();
  const periodOf = (date: CalendarDate): string => {
    const quarter = QUARTERS[Math.floor((Number(date.slice(5, 7)) - 1) / 3)] ?? '';
    return company.vatPeriod === 'quarterly'
      ? t('purchases.quarter', { quarter, year: String(yearOf(date)) })
      : formatMonth(monthOf(date), language);
  };
  const { vatDate, taxDueDate, kind } = purchase;
  const usual = vatDatesOf(purchase, corrected);
  const [first, usualFirst] = [taxDueDate ?? vatDate, usual.taxDueDate ?? usual.vatDate];
  const { date, reason } = purchaseTaxPoint(purchase, kind === 'purchase-correction');
  const byRule = first === date ? 'vatDateReason' : 'vatDateOfInvoice';
  const isPutOff = hasVatDate(values) && periodOf(vatDate) !== periodOf(first);
  return [
    t(taxDueDate ? 'purchases.assessedIn' : 'purchases.deductedIn', { period: periodOf(first) }),
    t(`purchases.${first === usualFirst ? byRule : 'vatDateByHand'}`, {
      date: formatDate(usualFirst),
      reason: say(reason),
    }),
    ...(isPutOff ? [t('purchases.deductedLater', { period: periodOf(vatDate) })] : []),
  ].join(' ');
}

export function VatDateNote(props: Props): ReactNode {
  const { values, purchase, corrected } = props;
  const { t } = useWords();
  const { company, today } = useSetup();
  const explanation = useExplanation(props);
  const isSet = values.vatDate !== '' || values.taxDueDate !== '';
  const [isAskedFor, setIsAskedFor] = useState(false);
  const [wasSet] = useState(isSet);
  const { vatDate, taxDueDate, deduction } = purchase;
  if (!taxDueDate && !hasVatDate(values)) {
    const undeducted =
      company.vatStatus === 'active' ? 'purchases.unregistered' : 'purchases.notDeducted';
    const whenPaid = corrected ? 'purchases.correctedWhenPaid' : 'purchases.deductedWhenPaid';
    return (
      <Text size="xs" c="dimmed" px={4}>
        {t(deduction.kind === 'none' ? undeducted : whenPaid)}
      </Text>
    );
  }

  const isOpen = isAskedFor || wasSet || isSet;
  const isFiled = vatFilingDay(vatPeriodOf(company, taxDueDate ?? vatDate)) < today;
  return (
    <Stack gap={6} px={4} data-enter-skip>
      <Text size="xs" c="dimmed">
        {explanation}{' '}
        {!isOpen && (
          <Anchor component="button" type="button" inherit onClick={() => setIsAskedFor(true)}>
            {t('purchases.changeVatDate')}
          </Anchor>
        )}
      </Text>
      {isOpen && taxDueDate && (
        <DateField
          first={isAskedFor && !hasVatDate(values)}
          name="taxDueDate"
          label={t('purchases.taxDueDate')}
          placeholder={formatDate(vatDatesOf(purchase, corrected).taxDueDate ?? taxDueDate)}
        />
      )}
      {isOpen && hasVatDate(values) && (
        <DateField
          first={isAskedFor}
          name="vatDate"
          label={t(taxDueDate ? 'purchases.deductionDate' : 'purchases.vatDate')}
          placeholder={formatDate(vatDatesOf(purchase, corrected, { taxDueDate }).vatDate)}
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
