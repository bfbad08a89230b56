import { ActionIcon, Checkbox, Popover, Stack } from '@mantine/core';
import { IconAdjustmentsHorizontal } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useFormContext } from 'react-hook-form';
import { ITEM_KIND_NAMES, ITEM_KINDS } from '#shared/domain/items/item';
import { useWords } from '../../app/i18n';
import { FieldRow, optionsOf, SwitchField, TextField } from '../../components/form/fields';
import { GtuField } from '../items/GtuField';
import { BLANK_PARTS, type LinePart } from './extras/line-values';

interface Props {
  readonly path: string;
  /** Those that are open under the line. */
  readonly parts: readonly LinePart[];
  readonly offered: readonly LinePart[] | undefined;
}

/** A part that is open stays on offer, so that it can be closed. */
function PartSwitches({ path, parts, offered }: Props): ReactNode {
  const { t } = useWords();
  const { getValues, setValue } = useFormContext();
  const toggle = (part: LinePart): void => {
    if (!getValues(`${path}.${part}`))
      setValue(`${path}.${part}`, structuredClone(BLANK_PARTS[part]));
    setValue(
      `${path}.parts`,
      parts.includes(part) ? parts.filter((other) => other !== part) : [...parts, part],
    );
  };
  return [...new Set(offered && [...offered, ...parts])].map((part) => (
    <Checkbox
      key={part}
      radius="sm"
      label={t(`extras.parts.${part}`)}
      checked={parts.includes(part)}
      onChange={() => toggle(part)}
    />
  ));
}

/** What a free-text line cannot take from the catalogue. */
export function LineDetails(props: Props): ReactNode {
  const { path } = props;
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
          <FieldRow widths="1fr 1fr">
            <TextField name={`${path}.pkwiu`} label="PKWiU" />
            <TextField name={`${path}.ean`} label="GTIN (EAN)" />
          </FieldRow>
          <PartSwitches {...props} />
        </Stack>
      </Popover.Dropdown>
    </Popover>
  );
}
