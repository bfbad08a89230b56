import { Pill, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import type { ExecuteOptions } from '#shared/books/batch';
import type { ListedItem } from '#shared/books/settlements/listed-items';
import { formatDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import type { Language } from '#shared/core/phrase';
import type { Result } from '#shared/core/result';
import { beginWorkings, EXCHANGE_DIFFERENCE } from '#shared/domain/settlements/clearing';
import { checkLines } from '#shared/domain/settlements/matching';
import { agreeSides } from '#shared/domain/settlements/set-off';
import type { Outcome } from '#shared/formats/journal/change';
import type { Connection } from '../../app/books/connection';
import { useAnswer, useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { notifyFailure } from '../../app/notices';
import { paths } from '../../app/paths';
import { DateField } from '../../components/form/DateField';
import { DocumentForm } from '../../components/form/DocumentForm';
import { FieldRow, TextField } from '../../components/form/fields';
import { useOpenedDraft, type OpenedDraft } from '../../components/form/use-draft';
import { Panel } from '../../components/Page';
import { CounterpartyPicker } from '../counterparties/CounterpartyPicker';
import { Difference } from './Difference';
import { amountOf, balanced, convertedCurrencies, NOTHING_TICKED, proposed } from './side-values';
import { rateOf, sendLines, tickedOf, usualRate, type SideValues } from './side-values';
import { TwoSides } from './TwoSides';

interface Member {
  readonly id: Id;
  readonly name: string;
}

interface Values extends SideValues {
  parties: Member[];
  counterpartyId: string;
  counterpartyName: string;
  date: string;
  note: string;
}

/** Typed amounts stay. Until there are any, the proposal follows the counterparties. */
async function withParties(
  books: Connection,
  values: Values,
  parties: Member[],
  language: Language,
): Promise<Values> {
  const items = await books.query('listedItemsOf', {
    counterpartyIds: parties.map(({ id }) => id),
  });
  const next = { ...values, parties, counterpartyId: '', counterpartyName: '' };
  return (values.typed.length > 0 ? balanced : proposed)(next, items, language);
}

function send(
  books: Connection,
  values: Values,
  items: readonly ListedItem[],
  options: ExecuteOptions,
): Promise<Result<Outcome>> {
  const { date, note } = values;
  const rates = Object.fromEntries(
    convertedCurrencies(values, items).map((currency) => [
      currency,
      values.rates[currency] || usualRate(values, items, currency),
    ]),
  );
  return sendLines(values, items, (lines) =>
    books.execute('issueSetOff', { date, note, rates, lines }, options),
  );
}

function Outlook({ values, items }: { values: Values; items: readonly ListedItem[] }): ReactNode {
  const { say } = useWords();
  const parts = tickedOf(values, items)
    .map((item) => ({ item, number: item.number, amount: amountOf(values, item) }))
    .filter(({ amount }) => amount > 0);
  if (checkLines(parts).length > 0) return null;
  const rates = convertedCurrencies(values, items).map(
    (one) => [one, rateOf(values, items, one)] as const,
  );
  const agreed = agreeSides(parts, Object.fromEntries(rates));
  if (!agreed.ok) return agreed.problems.map(({ message }) => say(message)).join(' ');
  const workings = beginWorkings('');
  workings.clear(parts, { date: '', gap: EXCHANGE_DIFFERENCE, isTransfer: true });
  return <Difference effects={workings.effects()} />;
}

function SetOffForm({ draft }: { draft: OpenedDraft<Values> }): ReactNode {
  const { t, language } = useWords();
  const books = useBooks();
  const form = useForm({ defaultValues: draft.values });
  const values = useWatch({ control: form.control }) as Values;
  const { parties } = values;
  const items = useAnswer('listedItemsOf', { counterpartyIds: parties.map(({ id }) => id) }) ?? [];
  const without = (id: Id): Member[] => parties.filter((party) => party.id !== id);
  const take = (chosen: Member[]): void =>
    void withParties(books, form.getValues(), chosen, language).then(
      (next) => form.reset(next),
      notifyFailure,
    );
  return (
    <DocumentForm
      form={form}
      name="setOff"
      draft={draft}
      draftTitle={(saved) => saved.parties.map(({ name }) => name).join(', ')}
      title={t('settlements.newSetOff')}
      submitLabel={t('settlements.issueSetOff')}
      doneMessage={(number) => t('settlements.recorded', { number })}
      listPath={paths.settlements('documents')}
      send={(sent, options) => send(books, sent, items, options)}
    >
      <Stack gap={12}>
        <Panel>
          <FieldRow widths="1fr 140px 1fr">
            <CounterpartyPicker
              first={draft.values.parties.length === 0}
              label={t(parties.length === 0 ? 'fields.counterparty' : 'settlements.addParty')}
              onPicked={({ id, name }) => take([...without(id), { id, name }])}
            />
            <DateField
              first={draft.values.parties.length > 0}
              name="date"
              label={t('fields.date')}
            />
            <TextField name="note" label={t('settlements.note')} />
          </FieldRow>
          {parties.length > 0 && (
            <Pill.Group mt={10}>
              {parties.map(({ id, name }) => (
                <Pill
                  key={id}
                  size="md"
                  withRemoveButton
                  removeButtonProps={{
                    'aria-label': t('settlements.removeParty', { name }),
                    'aria-hidden': false,
                    tabIndex: 0,
                  }}
                  onRemove={() => take(without(id))}
                >
                  {name}
                </Pill>
              ))}
            </Pill.Group>
          )}
        </Panel>
        {parties.length > 0 ? (
          <TwoSides
            items={items}
            titles={[t('settlements.owedToUs'), t('settlements.owedByUs')]}
            showsParty={parties.length > 1}
          >
            <Outlook values={values} items={items} />
          </TwoSides>
        ) : (
          <Text size="sm" c="dimmed">
            {t('settlements.setOffHint')}
          </Text>
        )}
      </Stack>
    </DocumentForm>
  );
}

export function SetOffPage(): ReactNode {
  const { language } = useWords();
  const books = useBooks();
  const { today } = useSetup();
  const draft = useOpenedDraft(async (parameters) => {
    const id = parameters.get('counterparty');
    const record = id ? await books.query('counterparty', { id }) : null;
    const blank = { parties: [], counterpartyId: '', counterpartyName: '', note: '' };
    const parties = record ? [{ id: record.value.id, name: record.value.name }] : [];
    return withParties(
      books,
      { ...NOTHING_TICKED, ...blank, date: formatDate(today) },
      parties,
      language,
    );
  });
  return draft && <SetOffForm draft={draft} />;
}
