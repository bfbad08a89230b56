import { Checkbox, Input, ScrollArea, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import type { DeskView, HeldView } from '#shared/books/desks/queries';
import { useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { CheckField, SelectField, TextField, useField } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';

export interface DeskDialogProps {
  readonly desk: DeskView;
  readonly all: readonly DeskView[];
  readonly onClose: () => void;
}

function HeldChoice({ held }: { held: readonly HeldView[] }): ReactNode {
  const { say } = useWords();
  const { value, change, input } = useField<string[]>({ name: 'ids', label: '' });
  const isEverything = useWatch<{ everything: boolean }>({ name: 'everything' }) === true;
  return (
    <Checkbox.Group value={isEverything ? held.map(({ id }) => id) : value} onChange={change}>
      <ScrollArea.Autosize mah={340} type="auto">
        <Stack gap={7} py={4}>
          {held.map(({ id, type, name }) => (
            <Checkbox
              key={id}
              value={id}
              radius="sm"
              disabled={isEverything}
              label={`${say(type)}: ${say(name)}`}
            />
          ))}
        </Stack>
      </ScrollArea.Autosize>
      {input.error && <Input.Error role="alert">{input.error}</Input.Error>}
    </Checkbox.Group>
  );
}

export function RenameDialog({ desk, onClose }: DeskDialogProps): ReactNode {
  const { t, say } = useWords();
  const books = useBooks();
  return (
    <FormDialog
      title={`${t('desks.rename')}: ${say(desk.name)}`}
      size={440}
      initial={{ deskId: desk.id, name: say(desk.name) }}
      send={(values, options) => books.execute('nameDesk', values, options)}
      onClose={onClose}
    >
      <TextField first name="name" label={t('desks.name')} />
    </FormDialog>
  );
}

export function HandOverDialog({ desk, all, onClose }: DeskDialogProps): ReactNode {
  const { t, say } = useWords();
  const books = useBooks();
  const receivers = all.filter((one) => one.id !== desk.id && !one.replacedBy);
  return (
    <FormDialog
      title={t('desks.handOverTitle')}
      initial={{ deskId: receivers[0]?.id ?? '', ids: [] as string[] }}
      send={(values, options) => books.execute('handOver', values, options)}
      submitLabel={t('desks.handOver')}
      onClose={onClose}
    >
      <Text size="sm">{t('desks.handOverText')}</Text>
      <SelectField
        first
        name="deskId"
        label={t('desks.receiver')}
        options={receivers.map(({ id, name }) => ({ value: id, label: say(name) }))}
      />
      <HeldChoice held={desk.held.filter(({ isOnItsWay }) => !isOnItsWay)} />
    </FormDialog>
  );
}

/** On this desk itself, it takes what is still waiting for a former holder's documents. */
export function TakeOverDialog({ desk, onClose }: DeskDialogProps): ReactNode {
  const { t, say } = useWords();
  const books = useBooks();
  const { id: deskId, isThisDesk, held } = desk;
  return (
    <FormDialog
      title={t('desks.takeOverTitle', { name: say(desk.name) })}
      initial={{ everything: false, ids: [] as string[] }}
      send={({ everything, ids }, options) =>
        everything
          ? books.execute('replaceDesk', { deskId }, options)
          : books.execute('takeOver', { deskId, ids }, options)
      }
      submitLabel={t('desks.takeOver')}
      onClose={onClose}
    >
      <Text size="sm">{t('desks.takeOverText')}</Text>
      {!isThisDesk && <CheckField name="everything" label={t('desks.everything')} />}
      <HeldChoice held={held.filter(({ isOnItsWay }) => isOnItsWay || !isThisDesk)} />
    </FormDialog>
  );
}
