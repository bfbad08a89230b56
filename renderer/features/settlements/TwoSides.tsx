import { Button, Group, SimpleGrid, Text, TextInput } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useFormContext, useFormState, useWatch } from 'react-hook-form';
import type { ListedItem } from '#shared/books/settlements/listed-items';
import { groupBy } from '#shared/core/collections';
import { formatMoney, sumOf, ZERO } from '#shared/core/money';
import { currencyOfItem } from '#shared/domain/settlements/conversion';
import { isOwedToFirm } from '#shared/domain/settlements/open-items';
import { useWords } from '../../app/i18n';
import { KeyHint } from '../../components/ActionButton';
import { typedDecimal } from '../../components/form/typed';
import { Panel } from '../../components/Page';
import { SideTable } from './SideTable';
import {
  amountOf,
  balanced,
  convertedCurrencies,
  NOTHING_TICKED,
  proposed,
  tickedOf,
  usualRate,
  type SideValues,
} from './side-values';

interface Props {
  readonly items: readonly ListedItem[];
  readonly titles: readonly [debit: string, credit: string];
  readonly showsParty?: boolean;
  /** What the choice comes to, shown between the buttons and the rates. */
  readonly children?: ReactNode;
}

/** Open items on their two sides, to tick and to type amounts for. */
export function TwoSides({ items, titles, showsParty = false, children }: Props): ReactNode {
  const { t, language } = useWords();
  const form = useFormContext<SideValues>();
  const values = useWatch() as SideValues;
  const { errors } = useFormState<SideValues>();
  const take = (next: SideValues): void => {
    for (const key of ['ticked', 'typed', 'amounts', 'rates'] as const)
      form.setValue(key, next[key]);
    form.clearErrors();
  };
  const change = (changes: Partial<SideValues>): void =>
    take(balanced({ ...values, ...changes }, items, language));
  const choose = ({ id }: ListedItem, isTicked: boolean, text?: string): void => {
    const others = (ids: readonly string[]): string[] => ids.filter((one) => one !== id);
    change({
      ticked: [...others(values.ticked), ...(isTicked ? [id] : [])],
      typed: [...others(values.typed), ...(text ? [id] : [])],
      amounts: { ...values.amounts, [id]: text },
    });
  };
  const propose = (): void => take(proposed(values, items, language));
  useHotkeys([['alt+P', propose, { usePhysicalKeys: true }]], []);

  const sides = titles.map((title, index) => {
    const own = items.filter((item) => isOwedToFirm(item) === (index === 0));
    const sums = Array.from(groupBy(tickedOf(values, own), currencyOfItem), ([currency, ticked]) =>
      formatMoney(
        sumOf(ticked, (item) => amountOf(values, item)),
        language,
        currency,
      ),
    );
    const total = <b className="figure">{sums.join(' + ') || formatMoney(ZERO, language)}</b>;
    return (
      <Panel key={title} title={title} action={total}>
        <SideTable
          items={own}
          values={values}
          showsParty={showsParty}
          onToggled={(item) => choose(item, !values.ticked.includes(item.id))}
          onTyped={(item, text) => choose(item, text !== '', text)}
        />
      </Panel>
    );
  });
  return (
    <>
      <Group gap="xs" data-enter-skip>
        <Button variant="default" rightSection={<KeyHint>Alt+P</KeyHint>} onClick={propose}>
          {t('settlements.propose')}
        </Button>
        <Button variant="default" onClick={() => take(NOTHING_TICKED)}>
          {t('settlements.clear')}
        </Button>
        <Text size="sm" flex={1} ta="right" role="status">
          {children}
        </Text>
        {convertedCurrencies(values, items).map((currency) => (
          <TextInput
            key={currency}
            name={`rates.${currency}`}
            aria-label={t('settlements.rateOf', { currency })}
            leftSection={<Text size="xs">{t('settlements.rateOf', { currency })}</Text>}
            leftSectionWidth={72}
            w={160}
            inputMode="decimal"
            styles={{ input: { textAlign: 'right' } }}
            placeholder={typedDecimal(usualRate(values, items, currency), language, 4)}
            error={errors.rates?.[currency]?.message}
            value={values.rates[currency] ?? ''}
            onChange={({ currentTarget }) =>
              change({ rates: { ...values.rates, [currency]: currentTarget.value } })
            }
          />
        ))}
      </Group>
      <SimpleGrid cols={2} spacing={14} style={{ alignItems: 'start' }}>
        {sides}
      </SimpleGrid>
      <Text size="xs" c="dimmed">
        {t('settlements.keys')}
      </Text>
    </>
  );
}
