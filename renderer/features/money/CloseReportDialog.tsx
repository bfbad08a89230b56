import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import type { NextReport } from '#shared/books/money/closing';
import { formatDate, parseDate, type ClosedPeriod } from '#shared/core/dates';
import { TURNOVER_NAMES } from '#shared/domain/money/cash-report';
import { moneyAccountName, type MoneyAccount } from '#shared/domain/money/money-account';
import { useAnswer, useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { DateField } from '../../components/form/DateField';
import { FieldRow } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { SmallTable } from '../../components/SmallTable';
import { showingOutcome, ValuedFigure } from './parts';

interface Props {
  readonly account: MoneyAccount;
  readonly next: NextReport;
}

const FIGURES = ['opening', 'received', 'paid', 'closing'] as const;

function Fields({ account, next }: Props): ReactNode {
  const { t, say } = useWords();
  const { setValue, clearErrors } = useFormContext<ClosedPeriod>();
  const [from, to] = useWatch<ClosedPeriod, ['from', 'to']>({ name: ['from', 'to'] }).map(
    parseDate,
  );
  const turnover = useAnswer(
    'cashTurnover',
    from && to && from <= to ? { accountId: account.id, from, to } : null,
  );
  const offer = (label: string, period: ClosedPeriod): ReactNode => (
    <Button
      variant={period.from === from && period.to === to ? 'light' : 'default'}
      onClick={() => {
        setValue('from', formatDate(period.from));
        setValue('to', formatDate(period.to));
        clearErrors();
      }}
    >
      {label}
    </Button>
  );
  return (
    <>
      <FieldRow widths="1fr 1fr auto">
        <DateField name="from" label={t('money.from')} />
        <DateField first name="to" label={t('money.to')} />
        <Group gap={6} mt={22} align="start">
          {offer(t('money.reports.day'), { from: next.day, to: next.day })}
          {offer(t('money.reports.month'), next.month)}
        </Group>
      </FieldRow>
      {turnover && (
        <SmallTable
          columns={[
            { title: t('money.reports.entries') },
            ...FIGURES.map((key) => ({ title: say(TURNOVER_NAMES[key]), figure: true })),
          ]}
          rows={[
            [
              turnover.count,
              ...FIGURES.map((key) => (
                <ValuedFigure key={key} value={turnover[key]} currency={account.currency} />
              )),
            ],
          ]}
        />
      )}
      <Text size="sm" c="dimmed">
        {t(account.kind === 'cash' ? 'money.reports.countCash' : 'money.reports.compareStatement')}{' '}
        {t('money.reports.closeText')}
      </Text>
    </>
  );
}

export function CloseReportDialog({
  onClose,
  ...props
}: Props & { onClose: () => void }): ReactNode {
  const { t, say } = useWords();
  const books = useBooks();
  const { account, next } = props;
  return (
    <FormDialog
      title={`${t('money.reports.close')}: ${say(moneyAccountName(account))}`}
      initial={{
        moneyAccountId: account.id,
        from: formatDate(next.month.from),
        to: formatDate(next.month.to),
      }}
      send={(values, options) => books.execute('closeCashReport', values, options)}
      submitLabel={t('money.reports.close')}
      onClose={showingOutcome(onClose)}
    >
      <Fields {...props} />
    </FormDialog>
  );
}
