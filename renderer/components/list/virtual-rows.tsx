/** What the tables that draw only the rows in view have in common. */
import type { useVirtualizer } from '@tanstack/react-virtual';
import type { ReactNode } from 'react';
import classes from './list.module.css';

export const ROW_HEIGHT = 36;

export const KEY_STEPS: Readonly<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 12,
  PageUp: -12,
  Home: -Infinity,
  End: Infinity,
};

export function rowsInView(
  count: number,
  getScrollElement: () => HTMLDivElement | null,
): Parameters<typeof useVirtualizer<HTMLDivElement, Element>>[0] {
  return {
    count,
    getScrollElement,
    estimateSize: () => ROW_HEIGHT,
    overscan: 2,
    // The header and the totals stay in view, and cover a row each.
    scrollMargin: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
    scrollPaddingEnd: ROW_HEIGHT,
  };
}

export function Gap({ height, span }: { height: number | undefined; span: number }): ReactNode {
  return (
    <tr className={classes['gap']} style={{ height }} aria-hidden>
      <td colSpan={span} />
    </tr>
  );
}
