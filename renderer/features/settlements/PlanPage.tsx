import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import type { ListedItem } from '#shared/books/settlements/listed-items';
import { formatDate, laterOf, parseDate } from '#shared/core/dates';
import { formatMoney, magnitude, subtract, sumOf, ZERO } from '#shared/core/money';
import type { Language } from '#shared/core/phrase';
import { currencyOfItem } from '#shared/domain/settlements/conversion';
import {
  equalInstalments,
  INTERVALS,
  MOST_INSTALMENTS,
  type Interval,
} from '#shared/domain/settlements/rescheduling';
import { useAnswer, useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { paths } from '../../app/paths';
import { DateField } from '../../components/form/DateField';
import { DocumentForm } from '../../components/form/DocumentForm';
import {
  FieldRow,
  NumberField,
  optionsOf,
  SelectField,
  TextField,
} from '../../components/form/fields';
import { readAmount, typedAmount } from '../../components/form/typed';
import { useOpenedDraft, type OpenedDraft } from '../../components/form/use-draft';
import { Columns, Panel } from '../../components/Page';
import { NotFound } from '../../components/PageFailure';
import { SmallTable } from '../../components/SmallTable';

import { Unlabelled } from './Unlabelled';

interface Values {
  itemId: string;
  date: string;
  count: string;
  first: string;
  interval: Interval;
  instalments: { due: string; amount: string }[];
  note: string;
}

const USUAL_COUNT = '3';

/** Null while the count or the first date is not yet one. */
function spread(
  { count, first, interval }: Pick<Values, 'count' | 'first' | 'interval'>,
  item: ListedItem,
  language: Language,
): Values['instalments'] | null {
  const [number, due] = [/^\d+$/.test(count.trim()) ? Number(count) : 0, parseDate(first)];
  if (!due || number < 1 || number > MOST_INSTALMENTS) return null;
  return equalInstalments(magnitude(item.openForeign), number, due, interval).map((one) => ({
    due: formatDate(one.due),
    amount: typedAmount(one.amount, language),
  }));
}

function PlanForm({ draft, item }: { draft: OpenedDraft<Values>; item: ListedItem }): ReactNode {
  const { t, language } = useWords();
  const books = useBooks();
  const form = useForm({ defaultValues: draft.values });
  const instalments = useWatch({ control: form.control, name: 'instalments' });
  const [open, currency] = [magnitude(item.openForeign), currencyOfItem(item)];
  const left = subtract(
    open,
    sumOf(instalments, ({ amount }) => readAmount(amount) ?? ZERO),
  );
  const spreadAgain = (): void => {
    const next = spread(form.getValues(), item, language);
    if (next) form.setValue('instalments', next);
  };
  const checkCount = (): void => {
    spreadAgain();
    const values = form.getValues();
    if (values.count !== '' && parseDate(values.first) && !spread(values, item, language))
      form.setError('count', {
        message: t('settlements.countRange', { most: String(MOST_INSTALMENTS) }),
      });
  };
  const columns = [
    { title: t('settlements.instalment'), width: 60 },
    { title: t('fields.dueDate') },
    { title: `${t('fields.amount')} (${currency})`, figure: true },
  ];
  const rows = instalments.map((_, index) => {
    const position = String(index + 1);
    return [
      position,
      <Unlabelled key="due">
        <DateField name={`instalments.${index}.due`} label={t('settlements.dueOf', { position })} />
      </Unlabelled>,
      <Unlabelled key="amount">
        <NumberField
          name={`instalments.${index}.amount`}
          label={t('settlements.amountOf', { position })}
          places={2}
        />
      </Unlabelled>,
    ];
  });
  const summary = (
    <Panel title={item.number}>
      <Text size="sm">{item.party}</Text>
      <Text size="xl" fw={650}>
        {formatMoney(open, language, currency)}
      </Text>
      <Text size="sm" c={left === 0 ? 'dimmed' : 'var(--attention)'} mt={6} role="status">
        {left === 0
          ? t('settlements.planHint')
          : t(left > 0 ? 'settlements.planShort' : 'settlements.planOver', {
              amount: formatMoney(magnitude(left), language, currency),
            })}
      </Text>
    </Panel>
  );
  return (
    <DocumentForm
      form={form}
      name="plan"
      draft={draft}
      draftTitle={() => item.number}
      title={t('settlements.planTitle')}
      submitLabel={t('settlements.savePlan')}
      doneMessage={(number) => t('settlements.recorded', { number })}
      listPath={paths.document(item.documentId)}
      send={(values, options) => books.execute('planInstalments', values, options)}
    >
      <Columns aside={summary}>
        <Panel>
          <Stack gap={10}>
            <FieldRow widths="1fr 1fr 1fr 1fr">
              <NumberField
                first
                name="count"
                label={t('settlements.count')}
                onEdited={checkCount}
              />
              <DateField name="first" label={t('settlements.firstDue')} onEdited={spreadAgain} />
              <SelectField
                name="interval"
                label={t('settlements.interval')}
                options={optionsOf(INTERVALS, (one) => t(`settlements.intervals.${one}`))}
                onEdited={spreadAgain}
              />
              <DateField name="date" label={t('settlements.agreedOn')} />
            </FieldRow>
            <TextField name="note" label={t('settlements.note')} />
          </Stack>
        </Panel>
        <Panel>
          <SmallTable columns={columns} rows={rows} />
        </Panel>
      </Columns>
    </DocumentForm>
  );
}

export function PlanPage(): ReactNode {
  const { language } = useWords();
  const books = useBooks();
  const { today } = useSetup();
  const draft = useOpenedDraft<Values>(async (parameters) => {
    const [item] = await books.query('listedItems', { itemIds: [parameters.get('item') ?? ''] });
    if (!item) return null;
    const first = formatDate(laterOf(item.due, today));
    const terms = { count: USUAL_COUNT, first, interval: 'month' } as const;
    const instalments = spread(terms, item, language) ?? [];
    return {
      ...terms,
      itemId: item.id,
      date: formatDate(laterOf(item.date, today)),
      instalments,
      note: '',
    };
  });
  const items = useAnswer('listedItems', draft ? { itemIds: [draft.values.itemId] } : null);
  if (draft === null || items?.length === 0) return <NotFound />;
  return draft && items?.[0] && <PlanForm draft={draft} item={items[0]} />;
}
