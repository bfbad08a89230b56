import { ActionIcon, Button, Group, Stack } from '@mantine/core';
import { IconPlus, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useFieldArray } from 'react-hook-form';
import { useWords } from '../../../app/i18n';
import classes from '../sales.module.css';

interface Props {
  readonly name: string;
  readonly blank: object | undefined;
  readonly addLabel?: string;
  readonly children: (path: string) => ReactNode;
}

/** A short list whose rows have labelled fields, each with its own problem under it. */
export function Rows({ name, blank, addLabel, children }: Props): ReactNode {
  const { t } = useWords();
  const { fields, append, remove } = useFieldArray({ name });
  return (
    <Stack gap={10}>
      {fields.map(({ id }, index) => (
        <Group key={id} gap={6} align="start" wrap="nowrap" className={classes['extraRow']}>
          <Stack gap={8} flex={1} miw={0}>
            {children(`${name}.${index}`)}
          </Stack>
          <ActionIcon
            variant="subtle"
            color="gray"
            size="sm"
            mt={27}
            aria-label={t('form.removeLine')}
            onClick={() => remove(index)}
          >
            <IconX size={15} aria-hidden />
          </ActionIcon>
        </Group>
      ))}
      <div>
        <Button
          variant="subtle"
          size="compact-sm"
          leftSection={<IconPlus size={15} aria-hidden />}
          onClick={() => append(structuredClone(blank))}
        >
          {addLabel ?? t('extras.addRow')}
        </Button>
      </div>
    </Stack>
  );
}
