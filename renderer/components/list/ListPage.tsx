import { Button } from '@mantine/core';
import { IconPlus, type Icon } from '@tabler/icons-react';
import type { ComponentProps, ReactNode } from 'react';
import { navigate } from '../../app/navigation';
import type { DraftForm } from '../../app/paths';
import { Allowed } from '../../features/users/Allowed';
import { ActionButton } from '../ActionButton';
import { Empty } from '../Empty';
import { DraftsMenu } from '../form/DraftsMenu';
import { Page } from '../Page';
import { ReportList } from './ReportList';

interface Props extends Omit<ComponentProps<typeof ReportList>, 'empty'> {
  readonly title: string;
  /** The page's main action, which an empty list also offers as its first step. */
  readonly create: { readonly label: string; readonly path: string };
  readonly empty: { readonly icon: Icon; readonly title: string; readonly text: string };
  readonly drafts?: readonly DraftForm[];
  /** Stand beside the main action. */
  readonly actions?: ReactNode;
  readonly children?: ReactNode;
}

/** The main page of an area: its list, and the way to add to it. */
export function ListPage({
  title,
  create,
  empty,
  drafts,
  actions: others,
  children,
  ...list
}: Props): ReactNode {
  const start = (): void => navigate(create.path);
  const actions = (
    <>
      {drafts && <DraftsMenu forms={drafts} />}
      <Allowed>{others}</Allowed>
      <ActionButton main hotkey="N" icon={IconPlus} onClick={start}>
        {create.label}
      </ActionButton>
    </>
  );
  const firstStep = (
    <Empty {...empty}>
      <Allowed>
        <Button variant="light" onClick={start}>
          {create.label}
        </Button>
      </Allowed>
    </Empty>
  );
  return (
    <Page title={title} actions={actions}>
      <ReportList {...list} empty={firstStep} />
      {children}
    </Page>
  );
}
