import { IconFileDescription } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { yearOf, yearPeriod } from '#shared/core/dates';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { paths } from '../../app/paths';
import { ListPage } from '../../components/list/ListPage';
import { KindsMenu } from './KindsMenu';

export function OtherSalesPage(): ReactNode {
  const { t } = useWords();
  const { today } = useSetup();
  return (
    <ListPage
      report="other-sales"
      title={t('menu.otherSales')}
      usual={yearPeriod(yearOf(today))}
      drafts={['invoice', 'note', 'ownUse']}
      actions={<KindsMenu groups={['other']} />}
      create={{
        label: t('sales.kinds.pro-forma'),
        path: paths.form('invoice', { type: 'pro-forma' }),
      }}
      empty={{
        icon: IconFileDescription,
        title: t('sales.otherEmptyTitle'),
        text: t('sales.otherEmptyText'),
      }}
    />
  );
}
