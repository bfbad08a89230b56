import type { ReactNode } from 'react';
import type { Need } from '#shared/domain/users/rights';
import { useMay } from './use-rights';

/** Shown only to those who have the right, or else may do the work of the page on screen. */
export function Allowed({
  need,
  children,
}: {
  need?: Need | undefined;
  children: ReactNode;
}): ReactNode {
  return useMay()(need) ? children : null;
}
