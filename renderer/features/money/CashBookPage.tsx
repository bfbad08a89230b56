/** One till or account: its entries between an opening and a closing balance. */
import { Anchor } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconBuildingBank, IconLock } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { monthOf, monthPeriod } from '#shared/core/dates';
import { moneyAccountName } from '#shared/domain/money/money-account';
import { useAnswer, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate, openingParameters } from '../../app/navigation';
import { paths } from '../../app/paths';
import { ActionButton } from '../../components/ActionButton';
import { Empty } from '../../components/Empty';
import { ReportList } from '../../components/list/ReportList';
import { Page } from '../../components/Page';
import { NotFound } from '../../components/PageFailure';
import { CloseReportDialog } from './CloseReportDialog';

export function CashBookPage(): ReactNode {
  const { t, say } = useWords();
  const { moneyAccounts, today } = useSetup();
  const [isClosing, closing] = useDisclosure();
  const account = moneyAccounts.find(({ id }) => id === openingParameters().get('account'));
  const next = useAnswer('accountStates', undefined)?.find(
    (state) => state.account.id === account?.id,
  )?.nextReport;
  if (!account) return <NotFound />;
  const actions = (
    <>
      {(['in', 'out'] as const).map((direction) => (
        <ActionButton
          key={direction}
          onClick={() => navigate(paths.form('payment', { account: account.id, direction }))}
        >
          {t(
            account.kind === 'cash'
              ? `money.slips.${direction}`
              : `payments.directions.${direction}`,
          )}
        </ActionButton>
      ))}
      {next && (
        <ActionButton main hotkey="Z" icon={IconLock} onClick={closing.open}>
          {t('money.reports.close')}
        </ActionButton>
      )}
    </>
  );
  const back = <Anchor href={`#${paths.money('accounts')}`}>{t('money.tabs.accounts')}</Anchor>;
  return (
    <Page title={say(moneyAccountName(account))} note={back} actions={actions}>
      <ReportList
        report="cash-book"
        usual={monthPeriod(monthOf(today))}
        fixedFilters={{ account: account.id }}
        empty={
          <Empty
            icon={IconBuildingBank}
            title={t('payments.emptyTitle')}
            text={t('payments.emptyText')}
          />
        }
      />
      {isClosing && next && (
        <CloseReportDialog account={account} next={next} onClose={closing.close} />
      )}
    </Page>
  );
}
