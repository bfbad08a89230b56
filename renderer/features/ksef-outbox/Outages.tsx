import { Button, Text } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { CommandInput } from '#shared/books/commands';
import { formatDate } from '#shared/core/dates';
import { OFFLINE_MODE_NAMES, OUTAGE_KINDS } from '#shared/domain/ksef-outbox/deadlines';
import { useAnswer, useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { ActionButton } from '../../components/ActionButton';
import { DateField } from '../../components/form/DateField';
import { CheckField, FieldRow, optionsOf, SelectField } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { Panel } from '../../components/Page';
import { SmallTable } from '../../components/SmallTable';
import { Allowed } from '../users/Allowed';

type Values = Required<CommandInput<'saveKsefOutage'>>;

export function Outages(): ReactNode {
  const { t, say } = useWords();
  const books = useBooks();
  const { today } = useSetup();
  const outages = useAnswer('ksefSetting', undefined)?.outages ?? [];
  const [editing, setEditing] = useState<Values | null>(null);
  const blank: Values = {
    id: '',
    kind: 'unavailability',
    from: formatDate(today),
    to: '',
    archived: false,
  };
  const rows = outages.toReversed().map((outage) => {
    const [from, to] = [formatDate(outage.from), outage.to ? formatDate(outage.to) : ''];
    return [
      say(OFFLINE_MODE_NAMES[outage.kind]),
      from,
      to || t('ksefOutbox.outages.lasts'),
      t(`ksefOutbox.outages.effects.${outage.kind}`),
      <Allowed key="edit" need="ksef">
        <Button
          variant="subtle"
          size="compact-sm"
          onClick={() => setEditing({ ...outage, from, to })}
        >
          {t('common.edit')}
        </Button>
      </Allowed>,
    ];
  });
  const columns = [
    ...(['kind', 'from', 'to', 'effect'] as const).map((key) => ({
      title: t(`ksefOutbox.outages.${key}`),
    })),
    { title: t('common.edit'), untitled: true, figure: true, width: 90 },
  ];
  const add = (
    <ActionButton need="ksef" hotkey="N" icon={IconPlus} onClick={() => setEditing(blank)}>
      {t('ksefOutbox.outages.add')}
    </ActionButton>
  );
  return (
    <Panel title={t('ksefOutbox.outages.title')} action={add}>
      <Text size="sm" c="dimmed" mb="sm" maw={760}>
        {t('ksefOutbox.outages.text')}
      </Text>
      {rows.length > 0 && <SmallTable columns={columns} rows={rows} />}
      {editing && (
        <FormDialog
          title={t('ksefOutbox.outages.one')}
          size={560}
          initial={editing}
          send={(values, options) => books.execute('saveKsefOutage', values, options)}
          onClose={() => setEditing(null)}
        >
          <FieldRow widths="1.4fr 1fr 1fr">
            <SelectField
              first
              name="kind"
              label={t('ksefOutbox.outages.kind')}
              options={optionsOf(OUTAGE_KINDS, (kind) => say(OFFLINE_MODE_NAMES[kind]))}
            />
            <DateField name="from" label={t('ksefOutbox.outages.from')} />
            <DateField
              name="to"
              label={t('ksefOutbox.outages.to')}
              placeholder={t('ksefOutbox.outages.lasts')}
            />
          </FieldRow>
          {editing.id !== '' && (
            <CheckField name="archived" label={t('ksefOutbox.outages.remove')} />
          )}
        </FormDialog>
      )}
    </Panel>
  );
}
