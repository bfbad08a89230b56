import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import type { CommandInput } from '#shared/books/commands';
import type { SeriesView } from '#shared/books/numbering/queries';
import {
  accountKindOfSeries,
  COMMON_SERIES_KINDS,
  formatNumber,
  RESETS,
  SERIES_KIND_DETAILS,
  SERIES_KINDS,
} from '#shared/domain/numbering/series';
import { moneyAccountName } from '#shared/domain/money/money-account';
import { useAnswer, useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import {
  CheckField,
  FieldRow,
  NumberField,
  optionsOf,
  SelectField,
  TextField,
} from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { AccountField } from '../money/AccountField';
import { TableSettings } from './TableSettings';

type Values = Required<CommandInput<'saveSeries'>> & { used: boolean };

const BLANK: Values = {
  id: '',
  kind: 'sales-invoice',
  moneyAccountId: '',
  mask: '',
  reset: 'monthly',
  firstCounter: '',
  preferred: true,
  archived: false,
  used: false,
};

function Fields({ id, used }: Values): ReactNode {
  const { t, say } = useWords();
  const { today } = useSetup();
  const [mask, firstCounter, chosenKind] = useWatch<Values, ['mask', 'firstCounter', 'kind']>({
    name: ['mask', 'firstCounter', 'kind'],
  });
  const accountKind = accountKindOfSeries(chosenKind);
  const example =
    mask && !used
      ? t('settings.example', { number: formatNumber(mask, today, Number(firstCounter) || 1) })
      : undefined;
  return (
    <>
      <SelectField
        name="kind"
        label={t('settings.documents')}
        disabled={id !== ''}
        options={optionsOf(id === '' ? COMMON_SERIES_KINDS : SERIES_KINDS, (kind) =>
          say(SERIES_KIND_DETAILS[kind].name),
        )}
      />
      {accountKind && id === '' && (
        <AccountField
          name="moneyAccountId"
          label={t('payments.account')}
          only={({ kind }) => kind === accountKind}
        />
      )}
      <FieldRow widths="1fr 140px 120px">
        <TextField
          first={!used}
          name="mask"
          label={t('settings.mask')}
          disabled={used}
          placeholder="FV/{N}/{MM}/{RRRR}"
          description={example}
        />
        <SelectField
          name="reset"
          label={t('settings.reset')}
          disabled={used}
          options={optionsOf(RESETS, (reset) => t(`settings.resets.${reset}`))}
        />
        <NumberField
          name="firstCounter"
          label={t('settings.firstCounter')}
          disabled={used}
          placeholder="1"
        />
      </FieldRow>
      <Text size="xs" c="dimmed">
        {t(used ? 'settings.maskFixed' : 'settings.maskHelp')}
      </Text>
      <Group gap="xl" align="start">
        <CheckField name="preferred" label={t('settings.preferred')} />
        {id !== '' && <CheckField name="archived" label={t('fields.archived')} />}
      </Group>
    </>
  );
}

export function SeriesSettings(): ReactNode {
  const { t, say } = useWords();
  const books = useBooks();
  const series = useAnswer('series', {}) ?? [];
  const { moneyAccounts } = useSetup();
  const ownerOf = ({ seller, moneyAccountId }: SeriesView): string => {
    const account = moneyAccounts.find(({ id }) => id === moneyAccountId);
    return account ? say(moneyAccountName(account)) : seller;
  };
  const stateOf = ({ onThisDesk, archived, preferred }: SeriesView): string => {
    if (!onThisDesk) return t('settings.otherDesk');
    if (archived) return t('history.archived');
    return t(preferred ? 'settings.default' : 'settings.inUse');
  };
  const rows = series
    .toSorted((left, right) => SERIES_KINDS.indexOf(left.kind) - SERIES_KINDS.indexOf(right.kind))
    .map((one) => ({
      values: one.onThisDesk
        ? { moneyAccountId: '', ...one, firstCounter: String(one.start?.counter ?? '') }
        : null,
      cells: [
        [say(SERIES_KIND_DETAILS[one.kind].name), ownerOf(one)].filter(Boolean).join(': '),
        one.mask,
        t(`settings.resets.${one.reset}`),
        one.nextNumber,
        stateOf(one),
      ],
    }));
  const titles = [
    t('settings.documents'),
    t('settings.mask'),
    t('settings.reset'),
    t('settings.nextNumber'),
    t('fields.status'),
  ];
  return (
    <TableSettings<Values>
      tab="series"
      explanation={t('settings.seriesText')}
      addLabel={t('settings.newSeries')}
      blank={BLANK}
      columns={titles.map((title) => ({ title }))}
      rows={rows}
      renderDialog={(initial, onClose) => (
        <FormDialog
          title={t(initial.id ? 'settings.editSeries' : 'settings.newSeries')}
          initial={initial}
          send={(values, options) => books.execute('saveSeries', values, options)}
          onClose={onClose}
        >
          <Fields {...initial} />
        </FormDialog>
      )}
    />
  );
}
