import { IconUsers } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths, type PageProps } from '../../app/paths';
import { ListPage } from '../../components/list/ListPage';
import { CounterpartyCard } from './CounterpartyCard';
import { CounterpartyDialog } from './CounterpartyDialog';

export function CounterpartiesPage({ params: { id } }: PageProps): ReactNode {
  const { t } = useWords();
  if (id !== undefined && id !== 'new') return <CounterpartyCard id={id} />;
  const close = (savedId: string | null): void =>
    navigate(savedId ? paths.counterparty(savedId) : paths.report('counterparties'), {
      replace: true,
    });
  return (
    <ListPage
      report="counterparties"
      title={t('menu.counterparties')}
      create={{ label: t('counterparties.new'), path: paths.counterparty('new') }}
      empty={{
        icon: IconUsers,
        title: t('counterparties.emptyTitle'),
        text: t('counterparties.emptyText'),
      }}
    >
      {id === 'new' && <CounterpartyDialog start="" onClose={close} />}
    </ListPage>
  );
}
