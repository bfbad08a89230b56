import { IconBuildingBank } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { yearOf, yearPeriod } from '#shared/core/dates';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { paths } from '../../app/paths';
import { ListPage } from '../../components/list/ListPage';

export function PaymentsPage(): ReactNode {
  const { t } = useWords();
  const { today } = useSetup();
  return (
    <ListPage
      report="payments"
      title={t('menu.payments')}
      usual={yearPeriod(yearOf(today))}
      drafts={['payment']}
      create={{ label: t('payments.new'), path: paths.form('payment') }}
      empty={{
        icon: IconBuildingBank,
        title: t('payments.emptyTitle'),
        text: t('payments.emptyText'),
      }}
    />
  );
}
