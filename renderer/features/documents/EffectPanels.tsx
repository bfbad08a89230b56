/** What a document did: its payments, VAT rows and postings. */
import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { DocumentView } from '#shared/books/documents/queries';
import { leftToPay } from '#shared/books/documents/status';
import { groupBy } from '#shared/core/collections';
import { formatDate, formatMonth, monthOf, monthPeriod } from '#shared/core/dates';
import { formatMoney, HOME_CURRENCY, magnitude, sumOf } from '#shared/core/money';
import { formatRate } from '#shared/domain/vat/rates';
import { VAT_MARK_NAMES } from '#shared/domain/vat/register';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { paths } from '../../app/paths';
import { Panel } from '../../components/Page';
import { SmallTable } from '../../components/SmallTable';

interface Props {
  readonly view: DocumentView;
}

export function DocumentLink({ id, number }: { id: string; number: string }): ReactNode {
  return <a href={`#${paths.document(id)}`}>{number}</a>;
}

export function SettlementPanel({ view, children }: Props & { children: ReactNode }): ReactNode {
  const { t, language, amount, money } = useWords();
  const { entry, settlements, document, openItems } = view;
  if (document.effects.openItems.length === 0 || entry.voided || document.kind === 'voiding')
    return null;
  const left = leftToPay(entry);
  const inCurrency = sumOf(openItems, ({ foreign, open }) => foreign?.open ?? open);
  const isForeign = document.currency !== HOME_CURRENCY;
  const invoiceLabel = left < 0 ? t('fields.toRefund') : t('documents.leftToPay');
  const columns = [
    { title: t('fields.document') },
    { title: t('fields.date') },
    { title: t('fields.amount'), figure: true },
  ];
  const rows = settlements.map(({ other, date, amount: settled }) => [
    <DocumentLink key="link" {...other} />,
    formatDate(date),
    amount(settled),
  ]);
  return (
    <Panel title={t('documents.settlement')}>
      <Stack gap={8}>
        <Group justify="space-between" align="baseline" gap={4}>
          <Text size="sm">
            {entry.due === undefined ? t('documents.unallocated') : invoiceLabel}
          </Text>
          <Text size="xl" fw={650} ml="auto" className="figure">
            {formatMoney(magnitude(isForeign ? inCurrency : left), language, document.currency)}
          </Text>
        </Group>
        {isForeign && left !== 0 && (
          <Text size="xs" c="dimmed" ta="right" mt={-8}>
            {t('documents.inBooks', { amount: money(magnitude(left)) })}
          </Text>
        )}
        {rows.length > 0 && <SmallTable columns={columns} rows={rows} />}
        {children}
      </Stack>
    </Panel>
  );
}

export function VatPanel({ view }: Props): ReactNode {
  const { t, say, language, amount } = useWords();
  const { company } = useSetup();
  const { vatRows } = view.document.effects;
  // An exempt firm has no register to be sent to.
  if (company.vatStatus === 'exempt' && vatRows.every(({ vat }) => vat === 0)) return null;
  const columns = [
    { title: t('fields.rate') },
    { title: t('fields.net'), figure: true },
    { title: t('fields.vat'), figure: true },
  ];
  return [...groupBy(vatRows, ({ register, date }) => `${register} ${monthOf(date)}`)].map(
    ([key, rows]) => {
      const [{ register, date } = { register: 'sales', date: '' }] = rows;
      const month = monthOf(date);
      const link = (
        <a href={`#${paths.report(`vat-${register}`, monthPeriod(month))}`}>
          {formatMonth(month, language)}
        </a>
      );
      return (
        <Panel
          key={key}
          title={t(register === 'sales' ? 'menu.vatSales' : 'menu.vatPurchases')}
          action={link}
        >
          <SmallTable
            columns={columns}
            rows={rows.map(({ rate, net, vat, mark }) => [
              <div key="rate">
                {formatRate(rate, language)}
                {mark && (
                  <Text size="xs" c="dimmed" lh={1.2}>
                    {say(VAT_MARK_NAMES[mark])}
                  </Text>
                )}
              </div>,
              amount(net),
              amount(vat),
            ])}
          />
        </Panel>
      );
    },
  );
}

export function PostingsPanel({ view }: Props): ReactNode {
  const { t, say, amount } = useWords();
  const days = [...groupBy(view.document.effects.postings, (posting) => posting.date)];
  if (days.length === 0) return null;
  return (
    <Panel title={t('documents.postings')}>
      <Stack gap={8}>
        {days.map(([date, postings]) => (
          <SmallTable
            key={date}
            columns={[
              { title: formatDate(date) },
              { title: t('fields.debit'), figure: true },
              { title: t('fields.credit'), figure: true },
            ]}
            rows={postings.map(({ account, side, amount: posted }) => {
              const name = view.accountNames[account];
              const card = paths.report('account-card', {
                ...monthPeriod(monthOf(date)),
                filters: { account },
              });
              return [
                <div key="account">
                  <a href={`#${card}`}>{account}</a>
                  <Text size="xs" c="dimmed" lh={1.2}>
                    {name && say(name)}
                  </Text>
                </div>,
                side === 'debit' && amount(posted),
                side === 'credit' && amount(posted),
              ];
            })}
          />
        ))}
      </Stack>
    </Panel>
  );
}
