/** Writes off the items that the address names, or else any that are under a limit. */
import { Checkbox, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import type { ListedItem } from '#shared/books/settlements/listed-items';
import { MOST_LINES } from '#shared/domain/settlements/rules';
import { formatDate } from '#shared/core/dates';
import { magnitude, sumOf, ZERO, type Amount } from '#shared/core/money';
import { useAnswer, useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { paths } from '../../app/paths';
import { DateField } from '../../components/form/DateField';
import { DocumentForm } from '../../components/form/DocumentForm';
import { FieldRow, NumberField, TextField } from '../../components/form/fields';
import { readAmount, typedAmount } from '../../components/form/typed';
import { useOpenedDraft, type OpenedDraft } from '../../components/form/use-draft';
import { Panel } from '../../components/Page';
import { SmallTable } from '../../components/SmallTable';

interface Values {
  named: string[];
  limit: string;
  date: string;
  note: string;
  /** The items whose tick the user turned from how it began. */
  turned: string[];
}

function isTicked({ named, turned }: Values, { id, open, amount }: ListedItem): boolean {
  // A small invoice on which nothing was paid is a debt, not a difference.
  return (named.length > 0 || open !== amount) !== turned.includes(id);
}

function WriteOffForm({ draft }: { draft: OpenedDraft<Values> }): ReactNode {
  const { t, amount } = useWords();
  const books = useBooks();
  const form = useForm({ defaultValues: draft.values });
  const values = useWatch({ control: form.control }) as Values;
  const { named, turned } = values;
  const isBulk = named.length === 0;
  const small = useAnswer(
    'smallItems',
    isBulk ? { limit: readAmount(values.limit) ?? ZERO } : null,
  );
  const chosen = useAnswer('listedItems', isBulk ? null : { itemIds: named });
  const items = (small ?? chosen ?? []).slice(0, MOST_LINES);
  const ticked = items.filter((item) => isTicked(values, item));
  const turn = (id: string): void =>
    form.setValue(
      'turned',
      turned.includes(id) ? turned.filter((one) => one !== id) : [...turned, id],
    );
  const sumOfSide = (isCost: boolean): Amount =>
    magnitude(sumOf(ticked, ({ open }) => (open > 0 === isCost ? open : ZERO)));
  const columns = [
    { title: t('fields.document') },
    { title: t('fields.counterparty') },
    { title: t('fields.date') },
    { title: t('fields.amount'), figure: true },
    { title: t('settlements.toCosts'), figure: true },
    { title: t('settlements.toIncome'), figure: true },
  ];
  const rows = items.map((item) => [
    <Checkbox
      key="tick"
      radius="sm"
      label={item.number}
      checked={isTicked(values, item)}
      onChange={() => turn(item.id)}
    />,
    item.party,
    formatDate(item.issueDate),
    amount(magnitude(item.amount)),
    item.open > 0 && amount(item.open),
    item.open <= 0 && amount(magnitude(item.open)),
  ]);
  const total = [t('fields.total'), '', '', '', amount(sumOfSide(true)), amount(sumOfSide(false))];
  return (
    <DocumentForm
      form={form}
      name="writeOff"
      draft={draft}
      draftTitle={({ note }) => note}
      title={t('settlements.writeOffTitle')}
      submitLabel={t('settlements.writeOffTicked')}
      doneMessage={(number) => t('settlements.recorded', { number })}
      listPath={paths.settlements()}
      send={({ date, note }, options) =>
        books.execute('writeOffItems', { date, note, itemIds: ticked.map(({ id }) => id) }, options)
      }
    >
      <Stack gap={14}>
        <Panel>
          <FieldRow widths={`${isBulk ? '170px ' : ''}140px 1fr`}>
            {isBulk && <NumberField first name="limit" label={t('settlements.upTo')} places={2} />}
            <DateField first={!isBulk} name="date" label={t('fields.date')} />
            <TextField name="note" label={t('documents.voidReason')} />
          </FieldRow>
        </Panel>
        <Panel>
          <div data-enter-skip>
            {rows.length > 0 && <SmallTable columns={columns} rows={rows} total={total} />}
          </div>
          <Text size="sm" c="dimmed" mt={rows.length > 0 ? 8 : 0}>
            {t(rows.length > 0 ? 'settlements.writeOffHint' : 'settlements.nothingSmall')}
          </Text>
        </Panel>
      </Stack>
    </DocumentForm>
  );
}

export function WriteOffPage(): ReactNode {
  const { language } = useWords();
  const books = useBooks();
  const { today } = useSetup();
  const draft = useOpenedDraft<Values>(async (parameters) => ({
    named: parameters.get('items')?.split(',') ?? [],
    limit: typedAmount((await books.query('settlementRules', undefined)).writeOffLimit, language),
    date: formatDate(today),
    note: '',
    turned: [],
  }));
  return draft && <WriteOffForm draft={draft} />;
}
