import { IconBox } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useAnswer } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { goBack } from '../../app/navigation';
import { paths, type PageProps } from '../../app/paths';
import { ListPage } from '../../components/list/ListPage';
import { ItemDialog } from './ItemDialog';

export function ItemsPage({ params: { id } }: PageProps): ReactNode {
  const { t } = useWords();
  const record = useAnswer('item', id === undefined || id === 'new' ? null : { id });
  const start = id === 'new' ? {} : record;
  return (
    <ListPage
      report="items"
      title={t('menu.items')}
      create={{ label: t('items.new'), path: paths.item('new') }}
      empty={{ icon: IconBox, title: t('items.emptyTitle'), text: t('items.emptyText') }}
    >
      {start && <ItemDialog start={start} onClose={() => goBack(paths.report('items'))} />}
    </ListPage>
  );
}
