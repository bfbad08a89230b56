import { IconShoppingBag } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { yearOf, yearPeriod } from '#shared/core/dates';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { paths } from '../../app/paths';
import { ListPage } from '../../components/list/ListPage';

export function PurchasesPage(): ReactNode {
  const { t } = useWords();
  const { today } = useSetup();
  return (
    <ListPage
      report="purchases"
      title={t('menu.purchases')}
      usual={yearPeriod(yearOf(today))}
      drafts={['purchase']}
      create={{ label: t('purchases.new'), path: paths.form('purchase') }}
      empty={{
        icon: IconShoppingBag,
        title: t('purchases.emptyTitle'),
        text: t('purchases.emptyText'),
      }}
    />
  );
}
