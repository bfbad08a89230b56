/** What a document did: its VAT rows and postings. */
import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { DocumentView } from '#shared/books/documents/queries';
import { groupBy } from '#shared/core/collections';
import { formatDate, formatMonth, monthOf, monthPeriod } from '#shared/core/dates';
import { formatMoney } from '#shared/core/money';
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

export function VatPanel({ view }: { view: Pick<DocumentView, 'document'> }): ReactNode {
  const { t, say, language, amount } = useWords();
  const { company } = useSetup();
  const vatRows = view.document.effects.restatedRows ?? view.document.effects.vatRows;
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
  const { t, say, language, amount } = useWords();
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
            rows={postings.map(({ account, side, amount: posted, foreign }) => {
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
                    {!!foreign?.amount &&
                      `, ${formatMoney(foreign.amount, language, foreign.currency)}`}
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
