/** The registers and the ledger's reports, which only ever show what documents did. */
import { Button } from '@mantine/core';
import { IconReportAnalytics } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Setup } from '#shared/books/company/queries';
import type { ReportName } from '#shared/books/reports/registry';
import { yearOf, yearPeriod, type Period } from '#shared/core/dates';
import { vatPeriodOf } from '#shared/domain/company/company';
import { useAnswer, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate, openingParameters } from '../../app/navigation';
import { paths, type PageProps } from '../../app/paths';
import { Empty } from '../../components/Empty';
import { ReportList } from '../../components/list/ReportList';
import { Page } from '../../components/Page';
import { NotFound } from '../../components/PageFailure';
import { LateReportNote } from '../till-office/LateReportNote';
import { Allowed } from '../users/Allowed';

const vatPeriod = ({ company, today }: Setup): Period => vatPeriodOf(company, today);
const thisYear = ({ today }: Setup): Period => yearPeriod(yearOf(today));

const REPORTS: readonly { name: ReportName; usual: (setup: Setup) => Period }[] = [
  { name: 'vat-sales', usual: vatPeriod },
  { name: 'vat-purchases', usual: vatPeriod },
  { name: 'trial-balance', usual: thisYear },
  { name: 'account-card', usual: thisYear },
  { name: 'chart-of-accounts', usual: () => ({}) },
  { name: 'ageing-items', usual: () => ({}) },
  { name: 'forecast-items', usual: () => ({}) },
];

export function ReportPage({ params }: PageProps): ReactNode {
  const { t, say } = useWords();
  const setup = useSetup();
  const report = REPORTS.find(({ name }) => name === params.id);
  const account = openingParameters().get('account');
  const fixedFilters = account === null ? undefined : { account };
  const opening = report
    ? { report: report.name, query: { filters: fixedFilters }, limit: 1 }
    : null;
  const title = useAnswer('reportPage', opening)?.layout.title;
  if (!report) return <NotFound />;
  const isPurchases = report.name === 'vat-purchases';
  const empty = (
    <Empty icon={IconReportAnalytics} title={t('reports.emptyTitle')} text={t('reports.emptyText')}>
      <Allowed need={isPurchases ? 'purchase' : 'sell'}>
        <Button
          variant="light"
          onClick={() => navigate(paths.form(isPurchases ? 'purchase' : 'invoice'))}
        >
          {t(isPurchases ? 'purchases.new' : 'sales.new')}
        </Button>
      </Allowed>
    </Empty>
  );
  return (
    <Page title={title ? say(title) : ''} note={report.name === 'vat-sales' && <LateReportNote />}>
      <ReportList
        report={report.name}
        usual={report.usual(setup)}
        fixedFilters={fixedFilters}
        empty={empty}
      />
    </Page>
  );
}
