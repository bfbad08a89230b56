/** The frame that every page shares: one title, its actions, and panels below. */
import { Group, Stack, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';
import classes from './page.module.css';

interface PageProps {
  readonly title: string;
  /** Stands beside the title, such as a status. */
  readonly note?: ReactNode;
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

export function Page({ title, note, actions, children }: PageProps): ReactNode {
  useDocumentTitle(`${title} – Rachuba`);
  return (
    <div className={classes['page']}>
      <header className={classes['header']}>
        <div className={classes['heading']}>
          <Title order={1}>{title}</Title>
          {note}
        </div>
        <Group gap="xs" wrap="nowrap">
          {actions}
        </Group>
      </header>
      <div className={classes['body']}>{children}</div>
    </div>
  );
}

export function Panel({
  title,
  action,
  children,
}: {
  title?: string;
  action?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <section className={classes['panel']} aria-label={title}>
      {title && (
        <div className={classes['panelHeader']}>
          <Title order={2}>{title}</Title>
          {action}
        </div>
      )}
      {children}
    </section>
  );
}

interface ColumnsProps {
  readonly aside: ReactNode;
  /** Keeps the top of the narrow column, such as a form's totals, in view. */
  readonly pinned?: boolean;
  readonly children: ReactNode;
}

/** A wide column of work, and a narrow one beside it. */
export function Columns({ aside, pinned, children }: ColumnsProps): ReactNode {
  return (
    <div className={classes['columns']}>
      <Stack gap={14}>{children}</Stack>
      <Stack gap={14} className={pinned ? classes['pinned'] : undefined}>
        {aside}
      </Stack>
    </div>
  );
}
