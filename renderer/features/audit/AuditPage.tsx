import type { ReactNode } from 'react';
import { monthOf, monthPeriod } from '#shared/core/dates';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { ReportList } from '../../components/list/ReportList';
import { Page } from '../../components/Page';

export function AuditPage(): ReactNode {
  const { t } = useWords();
  const { today } = useSetup();
  return (
    <Page title={t('users.audit')}>
      <ReportList report="audit" usual={monthPeriod(monthOf(today))} isNeverEmpty empty={null} />
    </Page>
  );
}
