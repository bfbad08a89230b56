import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { StatementView } from '#shared/books/container-returns/queries';
import { formatDate } from '#shared/core/dates';
import { formatDecimal } from '#shared/core/decimal';
import { sumOf } from '#shared/core/money';
import { disputeDeadline, issueDeadline } from '#shared/domain/container-returns/review';
import { useWords } from '../../app/i18n';
import { paths } from '../../app/paths';
import { Panel } from '../../components/Page';
import { SmallTable } from '../../components/SmallTable';

export function CalculationPanel({ lines }: Pick<StatementView, 'lines'>): ReactNode {
  const { t, amount, language } = useWords();
  const columns = [
    { title: t('containers.charge') },
    { title: t('containers.count'), figure: true },
    { title: t('fields.rate'), figure: true },
    { title: t('fields.net'), figure: true },
  ];
  const rows = lines.map(({ charge, count, price, value }) => [
    t(`containers.charges.${charge}`),
    formatDecimal(String(count), language),
    formatDecimal(price, language, 4),
    amount(value),
  ]);
  const total = [t('fields.total'), '', '', amount(sumOf(lines, ({ value }) => value))];
  return (
    <Panel title={t('containers.calculation')}>
      <SmallTable columns={columns} rows={rows} total={total} />
    </Panel>
  );
}

function Reviews({ statement }: { statement: StatementView }): ReactNode {
  const { t } = useWords();
  const { reviewed, invoice, state, presented } = statement;
  if (!reviewed) return presented > 0 && <span>{t('containers.outdated')}</span>;
  const { date, reviews, needsAcceptance } = reviewed;
  return (
    <>
      {!invoice && <span>{t('containers.presented', { date: formatDate(date) })}</span>}
      <Text size="sm" c="dimmed">
        {t('containers.disputeBy', { date: formatDate(disputeDeadline(date)) })}
      </Text>
      {needsAcceptance && state === 'awaited' && <span>{t('containers.awaitsAcceptance')}</span>}
      {reviews.map((review, index) => (
        <span key={index}>
          {`${formatDate(review.date)} ${t(`containers.verdicts.${review.verdict}`)}`}
          {review.reason && `: ${review.reason}`}
        </span>
      ))}
      {state === 'disputed' && (
        <Text size="sm" c="dimmed">
          {t(`containers.disputeEnds.${statement.disputesOn}`)}
        </Text>
      )}
    </>
  );
}

export function InvoicePanel({ statement }: { statement: StatementView }): ReactNode {
  const { t, say } = useWords();
  const { counterpartyId, counterparty, role, month, invoice, carried, problems } = statement;
  return (
    <Panel title={t('containers.invoice')}>
      <Stack gap={6} fz="sm">
        <a href={`#${paths.counterparty(counterpartyId)}`}>{counterparty}</a>
        {invoice && (
          <span>
            <a href={`#${paths.document(invoice.id)}`}>{invoice.number}</a>
            {`, ${formatDate(invoice.issueDate)}`}
          </span>
        )}
        {!invoice && statement.presented === 0 && (
          <Text size="sm" c="dimmed">
            {t(
              statement.disputesOn === 'invoice'
                ? `containers.issueBy.${role}`
                : 'containers.presentBy',
              { date: formatDate(issueDeadline(month)) },
            )}
          </Text>
        )}
        <Reviews statement={statement} />
        {carried > 0 && <span>{t('containers.carried', { number: String(carried) })}</span>}
        {problems.map(({ message }) => (
          <Text key={message.en} size="sm" c="var(--bad)">
            {say(message)}
          </Text>
        ))}
        {problems.length > 0 && (
          <a href={`#${paths.containers('rates')}`}>{t('containers.tabs.rates')}</a>
        )}
      </Stack>
    </Panel>
  );
}
