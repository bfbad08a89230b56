import type { ReactNode } from 'react';
import type { PageProps } from '../../app/paths';
import { NotFound } from '../../components/PageFailure';
import { SETTLEMENT_TABS } from './tabs';

export function SettlementsPage({ params }: PageProps): ReactNode {
  const Part = SETTLEMENT_TABS.find(({ name }) => name === (params.id ?? ''))?.Page ?? NotFound;
  return <Part />;
}
