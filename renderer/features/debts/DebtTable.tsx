import { Checkbox, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Claims } from '#shared/books/debts/claims';
import { formatDate } from '#shared/core/dates';
import { sumOf, type Amount } from '#shared/core/money';
import type { Result } from '#shared/core/result';
import type { CitedDebt } from '#shared/domain/debts/letters';
import { useWords } from '../../app/i18n';
import { useField } from '../../components/form/fields';
import { SmallTable } from '../../components/SmallTable';

interface Props<Debt> {
  readonly claims: Result<Claims> | undefined;
  readonly debtsOf: (claims: Claims) => readonly Debt[];
  readonly nothing: string;
  readonly detail?: { readonly title: string; readonly of: (debt: Debt) => ReactNode };
  readonly figures: readonly { readonly title: string; readonly of: (debt: Debt) => Amount }[];
}

/** The debts that a letter will name. Unticking one puts it in the form's `leftOut`. */
export function DebtTable<Debt extends CitedDebt>(props: Props<Debt>): ReactNode {
  const { claims, debtsOf, nothing, detail, figures } = props;
  const { t, say, amount } = useWords();
  const { value: leftOut, change } = useField<string[]>({ name: 'leftOut', label: '' });
  if (!claims) return null;
  const debts = claims.ok ? debtsOf(claims.value) : [];
  if (debts.length === 0) {
    return (
      <Text size="sm" c="dimmed" py="sm" role="status">
        {claims.ok ? nothing : claims.problems.map(({ message }) => say(message)).join(' ')}
      </Text>
    );
  }
  const included = debts.filter(({ itemId }) => !leftOut.includes(itemId));
  const ifDetail = <Cell,>(cell: Cell): Cell[] => (detail ? [cell] : []);
  const rows = debts.map((debt) => [
    <Checkbox
      key="included"
      size="xs"
      radius="sm"
      aria-label={t('debts.include', { number: debt.document.number })}
      checked={included.includes(debt)}
      onChange={({ currentTarget: { checked } }) =>
        change(checked ? leftOut.filter((id) => id !== debt.itemId) : [...leftOut, debt.itemId])
      }
    />,
    debt.document.number,
    formatDate(debt.due),
    ...ifDetail(detail?.of(debt)),
    ...figures.map(({ of }) => amount(of(debt))),
  ]);
  return (
    <div style={{ maxHeight: '30vh', overflowY: 'auto' }}>
      <SmallTable
        columns={[
          { title: t('debts.includeColumn'), untitled: true, width: 28 },
          { title: t('fields.document') },
          { title: t('fields.dueDate') },
          ...ifDetail({ title: detail?.title ?? '' }),
          ...figures.map(({ title }) => ({ title, figure: true })),
        ]}
        rows={rows}
        total={[
          '',
          t('fields.total'),
          '',
          ...ifDetail(''),
          ...figures.map(({ of }) => amount(sumOf(included, of))),
        ]}
      />
    </div>
  );
}
