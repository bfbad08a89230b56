/** One counterparty's items on one account, set against each other. */
import { Stack, Text } from '@mantine/core';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import type { ListedItem } from '#shared/books/settlements/listed-items';
import { groupBy } from '#shared/core/collections';
import type { Id } from '#shared/core/ids';
import type { Language } from '#shared/core/phrase';
import { ACCOUNTS } from '#shared/domain/ledger/chart';
import { standardAccountName } from '#shared/domain/settlements/documents';
import { matchItems } from '#shared/domain/settlements/matching';
import { isOwedToFirm } from '#shared/domain/settlements/open-items';
import type { Outcome } from '#shared/formats/journal/change';
import type { Connection } from '../../app/books/connection';
import { useAnswer, useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { goBack, openingParameters } from '../../app/navigation';
import { notifyDone, notifyFailure } from '../../app/notices';
import { paths } from '../../app/paths';
import { CommandForm, FormProblems, SubmitButton } from '../../components/form/CommandForm';
import { FieldRow, optionsOf, SelectField } from '../../components/form/fields';
import { newFormId } from '../../components/form/form-id';
import { useStash } from '../../components/form/use-stash';
import { Page, Panel } from '../../components/Page';
import { CounterpartyPicker } from '../counterparties/CounterpartyPicker';
import { Difference } from './Difference';
import { amountOf, balanced, NOTHING_TICKED, proposed, sendLines, tickedOf } from './side-values';
import type { SideValues } from './side-values';
import { TwoSides } from './TwoSides';

interface Values extends SideValues {
  counterpartyId: string;
  counterpartyName: string;
  account: string;
}

/** With the given items ticked, or else with all that can be settled on the first such account. */
async function start(
  books: Connection,
  counterpartyId: Id,
  ticked: string[],
  language: Language,
): Promise<Values> {
  const record = counterpartyId ? await books.query('counterparty', { id: counterpartyId }) : null;
  const items = record
    ? await books.query('listedItemsOf', { counterpartyIds: [counterpartyId] })
    : [];
  const twoSided = [...groupBy(items, ({ account }) => account).values()].find(
    (own) => new Set(own.map(isOwedToFirm)).size === 2,
  );
  const first = items.find(({ id }) => ticked.includes(id)) ?? twoSided?.[0] ?? items[0];
  const values = {
    ...NOTHING_TICKED,
    ticked,
    counterpartyId: record ? counterpartyId : '',
    counterpartyName: record?.value.name ?? '',
    account: first?.account ?? ACCOUNTS.customers,
  };
  const own = items.filter(({ account }) => account === values.account);
  return (ticked.length > 0 ? balanced : proposed)(values, own, language);
}

function Outlook({ values, items }: { values: Values; items: readonly ListedItem[] }): ReactNode {
  const parts = tickedOf(values, items)
    .map((item) => ({ item, number: item.number, amount: amountOf(values, item) }))
    .filter(({ amount }) => amount > 0);
  const matched = matchItems('', parts);
  return matched.ok && <Difference effects={matched.value.workings.effects()} />;
}

function SettlingForm({ initial }: { initial: Values }): ReactNode {
  const { t, say, language } = useWords();
  const books = useBooks();
  const [commandId] = useState(newFormId);
  const form = useForm({ defaultValues: initial });
  const forget = useStash(form, `${books.companyId} settling`, initial);
  const values = useWatch({ control: form.control }) as Values;
  const { counterpartyId } = values;
  const all = useAnswer(
    'listedItemsOf',
    counterpartyId ? { counterpartyIds: [counterpartyId] } : null,
  );
  const items = (all ?? []).filter(({ account }) => account === values.account);
  const accounts = [
    ...new Set([values.account, ...(all ?? []).map(({ account }) => account)]),
  ].sort();
  const takeAccount = (chosen: string): void => {
    const own = (all ?? []).filter(({ account }) => account === chosen);
    form.reset(proposed(form.getValues(), own, language));
  };
  const onDone = ({ number }: Outcome): void => {
    forget();
    notifyDone(number ? t('settlements.settledBy', { number }) : t('settlements.settled'));
    goBack(paths.settlements('candidates'));
  };
  return (
    <CommandForm
      form={form}
      send={(sent, accepted) =>
        sendLines(sent, items, (lines) =>
          books.execute('settleMany', { lines }, { commandId, accepted }),
        )
      }
      onDone={onDone}
    >
      <Page
        title={t('settlements.settling')}
        actions={<SubmitButton>{t('settlements.settle')}</SubmitButton>}
      >
        <FormProblems />
        <Stack gap={12}>
          <Panel>
            <FieldRow widths="1fr 360px">
              <CounterpartyPicker
                first={initial.counterpartyId === ''}
                label={t('fields.counterparty')}
                onPicked={({ id }) =>
                  void start(books, id, [], language).then(
                    (next) => form.reset(next),
                    notifyFailure,
                  )
                }
              />
              <SelectField
                first={initial.counterpartyId !== ''}
                name="account"
                label={t('settlements.account')}
                options={optionsOf(accounts, (account) => say(standardAccountName(account)))}
                onEdited={takeAccount}
              />
            </FieldRow>
          </Panel>
          {all ? (
            <TwoSides items={items} titles={[t('settlements.debits'), t('settlements.credits')]}>
              <Outlook values={values} items={items} />
            </TwoSides>
          ) : (
            <Text size="sm" c="dimmed">
              {t('settlements.pickFirst')}
            </Text>
          )}
        </Stack>
      </Page>
    </CommandForm>
  );
}

export function SettlingPage(): ReactNode {
  const { language } = useWords();
  const books = useBooks();
  const [initial, setInitial] = useState<Values>();
  const open = useEffectEvent(() => {
    const parameters = openingParameters();
    const ticked = parameters.get('items')?.split(',') ?? [];
    return start(books, parameters.get('counterparty') ?? '', ticked, language);
  });
  useEffect(() => void open().then(setInitial, notifyFailure), []);
  return initial && <SettlingForm initial={initial} />;
}
