import { Textarea } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWords } from '../../../app/i18n';
import {
  CheckField,
  FieldRow,
  NotesField,
  TextField,
  useField,
} from '../../../components/form/fields';
import { Rows } from './Rows';
import { BLANK_TABLE } from './values';

function CellsField({ name }: { name: string }): ReactNode {
  const { t } = useWords();
  const { value, change, input } = useField<string>({
    name,
    label: t('extras.cells'),
    description: t('extras.cellsHint'),
  });
  return (
    <Textarea
      {...input}
      rows={5}
      wrap="off"
      resize="vertical"
      styles={{ input: { tabSize: 20, whiteSpace: 'pre' } }}
      value={value}
      onChange={(event) => change(event.currentTarget.value)}
    />
  );
}

export function AttachmentRow({ path }: { path: string }): ReactNode {
  const { t } = useWords();
  const facts = { label: t('extras.facts'), placeholder: t('extras.factsHint') };
  return (
    <>
      <TextField name={`${path}.title`} label={t('extras.blockTitle')} />
      <FieldRow widths="1fr 1fr">
        <NotesField name={`${path}.facts`} {...facts} />
        <NotesField name={`${path}.paragraphs`} label={t('extras.paragraphs')} />
      </FieldRow>
      <Rows name={`${path}.tables`} blank={BLANK_TABLE} addLabel={t('extras.addTable')}>
        {(table) => (
          <>
            <FieldRow widths="1fr 1fr">
              <TextField name={`${table}.title`} label={t('extras.tableTitle')} />
              <NotesField name={`${table}.facts`} {...facts} label={t('extras.tableFacts')} />
            </FieldRow>
            <CellsField name={`${table}.cells`} />
            <CheckField name={`${table}.hasTotal`} label={t('extras.hasTotal')} />
          </>
        )}
      </Rows>
    </>
  );
}
