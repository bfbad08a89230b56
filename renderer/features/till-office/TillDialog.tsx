import { ActionIcon, Button, Group, Text } from '@mantine/core';
import { IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useFieldArray, useWatch } from 'react-hook-form';
import { ITEM_KIND_NAMES, ITEM_KINDS } from '#shared/domain/items/item';
import { moneyAccountName } from '#shared/domain/money/money-account';
import { LABEL_CONTENTS } from '#shared/domain/till/barcodes';
import { TILL_KINDS, type Till } from '#shared/domain/till/till';
import { useAnswer, useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { CheckField, FieldRow, optionsOf, SelectField } from '../../components/form/fields';
import { SwitchField, TextField } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import type { TillFormProps } from './use-till';

function PrinterFields(): ReactNode {
  const { t } = useWords();
  const { fields, append, remove } = useFieldArray({ name: 'scaleRules' });
  if (useWatch({ name: 'kind' }) !== 'printer') return null;
  return (
    <>
      <CheckField name="needsShift" label={t('tillOffice.setup.needsShift')} />
      {fields.map(({ id }, index) => (
        <FieldRow key={id} widths="170px 1fr 30px">
          <TextField name={`scaleRules.${index}.prefix`} label={t('tillOffice.setup.prefix')} />
          <SelectField
            name={`scaleRules.${index}.holds`}
            label={t('tillOffice.setup.holds')}
            options={optionsOf(LABEL_CONTENTS, (holds) => t(`tillOffice.setup.${holds}`))}
          />
          <ActionIcon
            variant="subtle"
            mt={28}
            aria-label={t('tillOffice.setup.removeRule')}
            onClick={() => remove(index)}
          >
            <IconX size={16} aria-hidden />
          </ActionIcon>
        </FieldRow>
      ))}
      <Group gap="xs" wrap="nowrap">
        <Button
          variant="subtle"
          size="compact-sm"
          flex="none"
          onClick={() => append({ prefix: '', holds: 'weight' })}
        >
          {t('tillOffice.setup.addRule')}
        </Button>
        <Text size="xs" c="dimmed">
          {t('tillOffice.setup.rulesText')}
        </Text>
      </Group>
    </>
  );
}

export function TillDialog({ tillId, onClose }: TillFormProps): ReactNode {
  const { t, say } = useWords();
  const books = useBooks();
  const all = useAnswer('tills', undefined);
  if (!all) return null;
  const blank: Till = {
    id: '',
    name: t('tillOffice.setup.usualName', { place: String(all.tills.length + 1) }),
    kind: 'printer',
    moneyAccountId: '',
    sells: 'goods',
    needsShift: true,
    scaleRules: [],
    archived: false,
  };
  const till = all.tills.find((one) => one.till.id === tillId)?.till;
  const start = till ?? blank;
  return (
    <FormDialog
      title={t(till ? 'tillOffice.setup.edit' : 'tillOffice.setup.new')}
      initial={{ ...start, scaleRules: [...start.scaleRules] }}
      send={(values, options) => books.execute('saveTill', values, options)}
      onClose={onClose}
    >
      <SwitchField
        name="kind"
        label={t('fields.kind')}
        options={optionsOf(TILL_KINDS, (kind) => t(`tillOffice.kinds.${kind}`))}
      />
      <FieldRow widths="1fr 220px">
        <TextField first name="name" label={t('fields.name')} />
        <SelectField
          name="sells"
          label={t('tillOffice.setup.sells')}
          options={optionsOf(ITEM_KINDS, (kind) => say(ITEM_KIND_NAMES[kind]))}
        />
      </FieldRow>
      {!till && (
        <SelectField
          name="moneyAccountId"
          label={t('tillOffice.setup.drawer')}
          options={[
            { value: '', label: t('tillOffice.setup.ownDrawer') },
            ...all.freeDrawers.map((one) => ({ value: one.id, label: say(moneyAccountName(one)) })),
          ]}
        />
      )}
      <PrinterFields />
      {till && <CheckField name="archived" label={t('fields.archived')} />}
    </FormDialog>
  );
}
