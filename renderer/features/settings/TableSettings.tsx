import { Button, Text } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { useWords } from '../../app/i18n';
import { ActionButton } from '../../components/ActionButton';
import { Panel } from '../../components/Page';
import { SmallTable, type SmallColumn } from '../../components/SmallTable';
import { SettingsFrame } from './SettingsFrame';
import type { SettingsTab } from './tabs';

interface Props<Values> {
  readonly tab: SettingsTab;
  readonly above?: ReactNode;
  readonly explanation: string;
  readonly addLabel: string;
  readonly blank: Values;
  readonly columns: readonly SmallColumn[];
  /** `values` is null for a row that cannot be edited. */
  readonly rows: readonly { cells: readonly ReactNode[]; values: Values | null }[];
  readonly renderDialog: (values: Values, onClose: () => void) => ReactNode;
}

/** A part of the settings that is a short table, whose rows are added and edited in a dialog. */
export function TableSettings<Values>({
  tab,
  above,
  explanation,
  addLabel,
  blank,
  columns,
  rows,
  renderDialog,
}: Props<Values>): ReactNode {
  const { t } = useWords();
  const [editing, setEditing] = useState<Values | null>(null);
  const add = (
    <ActionButton main hotkey="N" icon={IconPlus} onClick={() => setEditing(blank)}>
      {addLabel}
    </ActionButton>
  );
  const editButton = (values: Values | null): ReactNode => (
    <div style={{ height: 28 }}>
      {values !== null && (
        <Button variant="subtle" size="compact-sm" onClick={() => setEditing(values)}>
          {t('common.edit')}
        </Button>
      )}
    </div>
  );
  return (
    <SettingsFrame tab={tab} action={add}>
      {above}
      <Panel>
        <Text size="sm" c="dimmed" mb="sm">
          {explanation}
        </Text>
        <SmallTable
          columns={[
            ...columns,
            { title: t('common.edit'), untitled: true, figure: true, width: 90 },
          ]}
          rows={rows.map(({ cells, values }) => [...cells, editButton(values)])}
        />
      </Panel>
      {editing !== null && renderDialog(editing, () => setEditing(null))}
    </SettingsFrame>
  );
}
