/** What a document did: its payments, VAT rows and postings, and what has happened to it since. */
import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { DocumentView } from '#shared/books/documents/queries';
import { leftToPay } from '#shared/books/documents/status';
import { groupBy } from '#shared/core/collections';
import { formatDate, formatMonth, monthOf, monthPeriod } from '#shared/core/dates';
import { magnitude } from '#shared/core/money';
import { predecessorsOf } from '#shared/domain/documents/document';
import { formatRate } from '#shared/domain/vat/rates';
import { useWords } from '../../app/i18n';
import { paths } from '../../app/paths';
import { Panel } from '../../components/Page';
import { formatMoment } from '../../components/RecordHistory';
import { SmallTable } from '../../components/SmallTable';
import { nameOfKind } from '#shared/domain/documents/variants';

interface Props {
  readonly view: DocumentView;
}

function DocumentLink({ id, number }: { id: string; number: string }): ReactNode {
  return <a href={`#${paths.document(id)}`}>{number}</a>;
}

export function SettlementPanel({ view, children }: Props & { children: ReactNode }): ReactNode {
  const { t, amount, money } = useWords();
  const { entry, settlements, document } = view;
  if (document.effects.openItems.length === 0 || entry.voided || document.kind === 'voiding')
    return null;
  const left = leftToPay(entry);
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
        <Group justify="space-between" align="baseline" wrap="nowrap">
          <Text size="sm">
            {entry.due === undefined ? t('documents.unallocated') : invoiceLabel}
          </Text>
          <Text size="xl" fw={650} className="figure">
            {money(magnitude(left))}
          </Text>
        </Group>
        {rows.length > 0 && <SmallTable columns={columns} rows={rows} />}
        {children}
      </Stack>
    </Panel>
  );
}

export function VatPanel({ view }: Props): ReactNode {
  const { t, language, amount } = useWords();
  const { vatRows } = view.document.effects;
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
            rows={rows.map(({ rate, net, vat }) => [
              formatRate(rate, language),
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

export function HistoryPanel({ view }: Props): ReactNode {
  const { t, say } = useWords();
  const { document, followers, author, at } = view;
  return (
    <Panel title={t('history.title')}>
      <Stack gap={6} style={{ overflowWrap: 'anywhere' }}>
        {document.party && (
          <div>
            {t('fields.counterparty')}:{' '}
            <a href={`#${paths.counterparty(document.party.id)}`}>{document.party.name}</a>
          </div>
        )}
        {predecessorsOf(document).map((cited) => (
          <div key={cited.id}>
            {t(document.kind === 'voiding' ? 'documents.voids' : 'documents.corrects')}{' '}
            <DocumentLink {...cited} />
          </div>
        ))}
        {followers.map((follower) => (
          <div key={follower.id}>
            {say(nameOfKind(follower))} <DocumentLink {...follower} />, {formatDate(follower.date)}
          </div>
        ))}
        <Text size="xs" c="dimmed">
          {t('documents.recorded', { moment: formatMoment(at), author })}
        </Text>
      </Stack>
    </Panel>
  );
}
