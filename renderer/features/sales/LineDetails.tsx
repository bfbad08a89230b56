import { ActionIcon, Popover, Stack } from '@mantine/core';
import { IconAdjustmentsHorizontal } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { ITEM_KIND_NAMES, ITEM_KINDS } from '#shared/domain/items/item';
import { useWords } from '../../app/i18n';
import { optionsOf, SwitchField, TextField } from '../../components/form/fields';
import { GtuField } from '../items/GtuField';

/** What a free-text line cannot take from the catalogue. */
export function LineDetails({ path }: { path: string }): ReactNode {
  const { t, say } = useWords();
  return (
    <Popover position="bottom-end" shadow="md" width={300} trapFocus returnFocus>
      <Popover.Target>
        <ActionIcon
          variant="subtle"
          color="gray"
          size="sm"
          aria-label={t('sales.lineDetails')}
          title={t('sales.lineDetails')}
        >
          <IconAdjustmentsHorizontal size={15} aria-hidden />
        </ActionIcon>
      </Popover.Target>
      <Popover.Dropdown>
        <Stack gap={8}>
          <SwitchField
            name={`${path}.kind`}
            label={t('fields.kind')}
            options={optionsOf(ITEM_KINDS, (kind) => say(ITEM_KIND_NAMES[kind]))}
          />
          <GtuField name={`${path}.gtu`} />
          <TextField name={`${path}.pkwiu`} label="PKWiU" />
        </Stack>
      </Popover.Dropdown>
    </Popover>
  );
}
