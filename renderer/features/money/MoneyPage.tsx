import type { ReactNode } from 'react';
import type { PageProps } from '../../app/paths';
import { NotFound } from '../../components/PageFailure';
import { findMoneyTab } from './tabs';

export function MoneyPage({ params }: PageProps): ReactNode {
  const Tab = findMoneyTab(params.id)?.page ?? NotFound;
  return <Tab />;
}
