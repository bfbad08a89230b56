import { Checkbox, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import { groupBy } from '#shared/core/collections';
import { formatDate } from '#shared/core/dates';
import { formatMoney, HOME_CURRENCY, negate, sumOf } from '#shared/core/money';
import { PURPOSE_DETAILS } from '#shared/domain/money/payment';
import type { Transfer } from '#shared/domain/statements/bill';
import { useAnswer } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { SmallTable } from '../../components/SmallTable';
import type { MatchValues } from './match-values';

const MOST_SHOWN = 200;

/** The counterparty's open documents. They take the money in the order in which they are ticked. */
export function BillTicks({ transfer }: { transfer: Transfer }): ReactNode {
  const { t, language } = useWords();
  const { setValue } = useFormContext<MatchValues>();
  const { counterpartyId, purpose, billIds } = useWatch() as MatchValues;
  const open = useAnswer('openItemsOf', counterpartyId === '' ? null : { counterpartyId });
  if (!open) return null;
  const fitting = open.filter(
    ({ account, foreign, itemId }) =>
      account === PURPOSE_DETAILS[purpose].account &&
      ((foreign?.currency ?? HOME_CURRENCY) === transfer.currency || billIds.includes(itemId)),
  );
  const bills = [...groupBy(fitting, ({ itemId }) => itemId)]
    .filter(([id], position) => position < MOST_SHOWN || billIds.includes(id))
    .flatMap(([id, parts]) => {
      const owed = sumOf(parts, ({ foreign, open: home }) =>
        foreign?.currency === transfer.currency ? foreign.open : home,
      );
      return parts[0] ? [{ ...parts[0], id, owed: transfer.amount > 0 ? owed : negate(owed) }] : [];
    });
  if (bills.length === 0)
    return (
      <Text size="sm" c="dimmed">
        {t('statements.noBills')}
      </Text>
    );
  const money = (amount: Transfer['amount']): string =>
    formatMoney(amount, language, transfer.currency);
  const toggle = (id: string): void =>
    setValue(
      'billIds',
      billIds.includes(id) ? billIds.filter((other) => other !== id) : [...billIds, id],
    );
  const columns = [
    { title: t('statements.bills') },
    { title: t('fields.issueDate') },
    { title: t('fields.dueDate') },
    { title: t('payments.open'), figure: true },
  ];
  const rows = bills.map(({ id, number, issueDate, date, owed }) => [
    <Checkbox
      key="tick"
      radius="sm"
      label={number}
      checked={billIds.includes(id)}
      onChange={() => toggle(id)}
    />,
    formatDate(issueDate),
    formatDate(date),
    money(owed),
  ]);
  const ticked = sumOf(
    bills.filter(({ id }) => billIds.includes(id)),
    ({ owed }) => owed,
  );
  return (
    <div data-enter-skip>
      <div style={{ maxHeight: 170, overflowY: 'auto', padding: '0 4px' }}>
        <SmallTable columns={columns} rows={rows} />
      </div>
      <Text size="sm" fw={600} ta="right" pr={4} role="status">
        {t('statements.ticked', { amount: money(ticked) })}
      </Text>
    </div>
  );
}
