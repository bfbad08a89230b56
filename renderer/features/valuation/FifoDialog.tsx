import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import type { AccountState } from '#shared/books/money/queries';
import { formatDate, parseDate } from '#shared/core/dates';
import { moneyAccountName, type MoneyAccount } from '#shared/domain/money/money-account';
import { useAnswer, useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { DateField } from '../../components/form/DateField';
import { FieldRow } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { SmallTable } from '../../components/SmallTable';
import { showingOutcome, ValuedFigure } from '../money/parts';
import { lastMonthEnd } from './last-month-end';

function Fields({ account }: { account: MoneyAccount }): ReactNode {
  const { t, money } = useWords();
  const to = parseDate(useWatch({ name: 'to' }) as string);
  const preview = useAnswer('fifoPreview', to ? { accountId: account.id, to } : null);
  const titles = [t('valuation.gains'), t('valuation.losses'), t('valuation.left')];
  return (
    <>
      <FieldRow widths="200px">
        <DateField first name="to" label={t('valuation.upTo')} />
      </FieldRow>
      {preview && (
        <SmallTable
          columns={[
            { title: t('money.from') },
            ...titles.map((title) => ({ title, figure: true })),
          ]}
          rows={[
            [
              formatDate(preview.from),
              money(preview.gains),
              money(preview.losses),
              <ValuedFigure key="left" value={preview.left} currency={account.currency} />,
            ],
          ]}
        />
      )}
      <Text size="sm" c="dimmed">
        {t('valuation.fifoText')}
      </Text>
    </>
  );
}

export function FifoDialog({
  state,
  onClose,
}: {
  state: AccountState;
  onClose: () => void;
}): ReactNode {
  const { t, say } = useWords();
  const books = useBooks();
  const { today } = useSetup();
  const { account, valuedTo, lastReport, nextReport } = state;
  // The differences are an entry of the account's report, so they are proposed for the next one.
  const done = [valuedTo, lastReport?.issueDate].map((day) => day ?? '');
  const to = [nextReport?.month.to, lastMonthEnd(today)].find(
    (day) => day && done.every((other) => other < day),
  );
  return (
    <FormDialog
      title={`${t('valuation.fifo')}: ${say(moneyAccountName(account))}`}
      initial={{ moneyAccountId: account.id, to: formatDate(to ?? today) }}
      send={(values, options) => books.execute('bookFifoDifferences', values, options)}
      submitLabel={t('valuation.book')}
      onClose={showingOutcome(onClose)}
    >
      <Fields account={account} />
    </FormDialog>
  );
}
