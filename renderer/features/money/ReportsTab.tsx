import { Button, Text } from '@mantine/core';
import { IconLock } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { AccountState } from '#shared/books/money/queries';
import { formatDate, yearOf, yearPeriod } from '#shared/core/dates';
import { useAnswer, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { paths } from '../../app/paths';
import { Empty } from '../../components/Empty';
import { ReportList } from '../../components/list/ReportList';
import { SmallTable } from '../../components/SmallTable';
import { DocumentLink } from '../documents/EffectPanels';
import { Allowed } from '../users/Allowed';
import { CloseReportDialog } from './CloseReportDialog';
import { MoneyFrame, TopPanel } from './MoneyFrame';
import { AccountLink } from './parts';
import { ReopenButton } from './ReopenButton';

export function ReportsTab(): ReactNode {
  const { t } = useWords();
  const { today } = useSetup();
  const states = (useAnswer('accountStates', undefined) ?? []).filter(({ count }) => count > 0);
  const [closing, setClosing] = useState<AccountState | null>(null);
  const columns = [
    { title: t('payments.account') },
    { title: t('money.reports.last') },
    { title: t('money.reports.next') },
    { title: t('money.reports.close'), untitled: true, figure: true },
  ];
  const rowOf = (state: AccountState): ReactNode[] => {
    const { account, lastReport, nextReport } = state;
    const period = nextReport?.month;
    return [
      <AccountLink key="name" account={account} />,
      lastReport && (
        <span key="last">
          <DocumentLink {...lastReport} /> <ReopenButton report={lastReport} />
        </span>
      ),
      period ? (
        <a key="next" href={`#${paths.money('book', { account: account.id, ...period })}`}>
          {formatDate(period.from)} – {formatDate(period.to)}
        </a>
      ) : (
        <Text key="next" inherit c="dimmed">
          {t('money.reports.allClosed')}
        </Text>
      ),
      period && (
        <Allowed key="action">
          <Button key="close" variant="light" size="compact-sm" onClick={() => setClosing(state)}>
            {t('money.reports.close')}
          </Button>
        </Allowed>
      ),
    ];
  };
  return (
    <MoneyFrame tab="reports">
      {states.length > 0 && (
        <TopPanel>
          <SmallTable columns={columns} rows={states.map(rowOf)} />
        </TopPanel>
      )}
      <ReportList
        report="cash-reports"
        usual={yearPeriod(yearOf(today))}
        empty={
          <Empty
            icon={IconLock}
            title={t('money.reports.emptyTitle')}
            text={t('money.reports.emptyText')}
          />
        }
      />
      {closing?.nextReport && (
        <CloseReportDialog
          account={closing.account}
          next={closing.nextReport}
          onClose={() => setClosing(null)}
        />
      )}
    </MoneyFrame>
  );
}
