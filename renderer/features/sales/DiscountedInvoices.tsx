import { Button, Checkbox, Text } from '@mantine/core';
import { memo, type ReactNode } from 'react';
import { formatDate } from '#shared/core/dates';
import { latestOf, type SaleHistory } from '#shared/domain/sales/invoice';
import { totalsOfLines } from '#shared/domain/sales/sale-state';
import { sumTotals, type RateTotal } from '#shared/domain/vat/calculator';
import { DEPOSIT } from '#shared/domain/vat/rates';
import { useWords } from '../../app/i18n';
import { useField } from '../../components/form/fields';
import { Panel } from '../../components/Page';
import { SmallTable } from '../../components/SmallTable';
import classes from './sales.module.css';

/** What a discount is taken from: the sale as corrected, with its advances and without deposits. */
function baseOf(sale: SaleHistory): RateTotal[] {
  return totalsOfLines(latestOf(sale)).filter(({ rate }) => rate !== DEPOSIT);
}

export const DiscountedInvoices = memo(function DiscountedInvoices({
  sales,
}: {
  sales: readonly SaleHistory[] | undefined;
}): ReactNode {
  const { t, amount } = useWords();
  const { value: leftOut, change } = useField<string[]>({ name: 'leftOutIds', label: '' });
  if (!sales?.length) {
    return (
      <Panel title={t('discounts.invoices')}>
        <Text size="sm" c="dimmed">
          {t(sales ? 'discounts.none' : 'discounts.pickBuyer')}
        </Text>
      </Panel>
    );
  }
  const covered = sales.filter(({ invoice }) => !leftOut.includes(invoice.id));
  const figuresOf = (totals: readonly RateTotal[]): string[] => {
    const { net, gross } = sumTotals(totals);
    return [amount(net), amount(gross)];
  };
  const rows = sales.map((sale) => {
    const { id, number, issueDate } = sale.invoice;
    const isCovered = !leftOut.includes(id);
    const toggle = (): void =>
      change(isCovered ? [...leftOut, id] : leftOut.filter((other) => other !== id));
    return [
      <Checkbox key="tick" radius="sm" label={number} checked={isCovered} onChange={toggle} />,
      formatDate(issueDate),
      ...figuresOf(baseOf(sale)),
    ];
  });
  const isWhole = covered.length === sales.length;
  const toggleAll = (
    <Button
      variant="subtle"
      size="compact-xs"
      onClick={() => change(isWhole ? sales.map(({ invoice }) => invoice.id) : [])}
    >
      {t(isWhole ? 'list.clearSelection' : 'list.selectAll')}
    </Button>
  );
  return (
    <Panel title={t('discounts.invoices')} action={toggleAll}>
      <div className={classes['longList']} data-enter-skip>
        <SmallTable
          columns={[
            { title: t('fields.document') },
            { title: t('fields.issueDate') },
            { title: t('fields.net'), figure: true },
            { title: t('fields.gross'), figure: true },
          ]}
          rows={rows}
          total={[
            t('list.selected', { count: covered.length }),
            '',
            ...figuresOf(covered.flatMap(baseOf)),
          ]}
        />
      </div>
    </Panel>
  );
});
