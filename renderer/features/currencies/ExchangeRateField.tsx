/**
 * A document's exchange rate. NBP's rate of the last working day before the event is proposed, and
 * follows the currency and the date until the user types one of their own.
 */
import { Anchor, Text, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import { formatDate, type CalendarDate } from '#shared/core/dates';
import { HOME_CURRENCY, type Currency } from '#shared/core/money';
import { attempt, type Result } from '#shared/core/result';
import { lastWorkingDayBefore } from '#shared/domain/calendar/working-days';
import type { PublishedRate } from '#shared/formats/nbp/table-a';
import { useBooks } from '../../app/books/hooks';
import { host } from '../../app/host';
import { useWords } from '../../app/i18n';
import { useField } from '../../components/form/fields';
import { typedDecimal } from '../../components/form/typed';

/** A rate that the user typed has no table. */
interface TypedRate {
  readonly value: string;
  readonly date: string;
  readonly table: string;
}

interface Props {
  readonly name: string;
  readonly label: string;
  readonly currency: Currency;
  readonly eventDate: CalendarDate | null;
}

function usePublishedRate(
  currency: Currency,
  day: CalendarDate,
): Result<PublishedRate> | undefined {
  const { companyId } = useBooks();
  return useQuery({
    queryKey: ['exchangeRate', currency, day],
    queryFn: () => attempt(() => host.exchangeRate(companyId, currency, day)),
    enabled: day !== '' && currency !== HOME_CURRENCY,
    gcTime: 0,
  }).data;
}

export function ExchangeRateField({ name, label, currency, eventDate }: Props): ReactNode {
  const { t, say, language } = useWords();
  const { getValues, setValue, clearErrors } = useFormContext();
  const { value, change, input } = useField<string>({ name: `${name}.value`, label });
  const table = useWatch({ name: `${name}.table` }) as string;
  const [typedFor, setTypedFor] = useState(currency);
  const day = eventDate ? lastWorkingDayBefore(eventDate) : '';
  const answer = usePublishedRate(currency, day);
  const published = answer?.ok ? answer.value : undefined;
  // While the answer is awaited the field is empty, so another day's rate can never be sent.
  const proposal: TypedRate = published
    ? { ...published, value: typedDecimal(published.value, language, 4) }
    : { value: '', date: day, table: '' };

  function put(rate: TypedRate): void {
    for (const part of ['value', 'date', 'table'] as const) {
      if (getValues(`${name}.${part}`) !== rate[part]) setValue(`${name}.${part}`, rate[part]);
    }
    if (rate.table !== '') clearErrors(`${name}.value`);
  }
  const follow = useEffectEvent((workingDay: string, _published: PublishedRate | undefined) => {
    const held = getValues(name) as TypedRate;
    const isTyped = held.value !== '' && held.table === '';
    put(isTyped ? { ...held, date: workingDay || held.date } : proposal);
  });
  useEffect(() => follow(day, published), [day, published]);

  const isOwn = value !== '' && table === '';
  function describe(): ReactNode {
    if (isOwn && typedFor !== currency) {
      return (
        <Text span inherit c="var(--bad)">
          {t('rates.otherCurrency', { currency: typedFor })}
        </Text>
      );
    }
    if (isOwn) return t('rates.own');
    if (published)
      return t('rates.table', { table: published.table, date: formatDate(published.date) });
    if (day === '') return t('rates.needsDate');
    if (!answer || answer.ok) return t('rates.looking');
    const reasons = answer.problems.map(({ message }) => say(message));
    return [...reasons, t('rates.typeIt', { date: formatDate(day) })].join(' ');
  }
  const offer = isOwn && published && (
    <Anchor
      component="button"
      type="button"
      inherit
      display="block"
      ta="left"
      onClick={() => put(proposal)}
    >
      {t('rates.usePublished', { value: proposal.value })}
    </Anchor>
  );

  return (
    <TextInput
      {...input}
      inputMode="decimal"
      inputWrapperOrder={['label', 'input', 'error', 'description']}
      description={
        <>
          {describe()}
          {offer}
        </>
      }
      styles={{ input: { textAlign: 'right', fontVariantNumeric: 'tabular-nums' } }}
      value={value}
      onChange={({ currentTarget: { value: typed } }) => {
        change(typed);
        put({ value: typed, date: day, table: '' });
        setTypedFor(currency);
      }}
      onBlur={() => value.trim() === '' && put(proposal)}
    />
  );
}
