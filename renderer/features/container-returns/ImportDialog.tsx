import { Alert, FileInput, List, Text } from '@mantine/core';
import { IconFileSpreadsheet } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { ExecuteOptions } from '#shared/books/batch';
import { fieldProblem } from '#shared/books/fields';
import { attempt, refuse, refuseAll, unwrap, type Problem, type Result } from '#shared/core/result';
import { readReturnsFile, RETURN_COLUMNS } from '#shared/formats/container-returns/returns-csv';
import { MOST_CSV_BYTES } from '#shared/formats/csv/read-table';
import type { Outcome } from '#shared/formats/journal/change';
import { useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { notifyDone } from '../../app/notices';
import { useField } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { CounterpartyPicker } from '../counterparties/CounterpartyPicker';

/** The file stays outside the form's values, which are kept as text. */
function FileField(props: { file: File | null; onChosen: (file: File | null) => void }): ReactNode {
  const { t } = useWords();
  const { change, input } = useField<string>({ name: 'file', label: t('containers.file') });
  return (
    <FileInput
      {...input}
      accept=".csv,.txt,.tsv,text/csv"
      placeholder={t('containers.chooseFile')}
      leftSection={<IconFileSpreadsheet size={16} aria-hidden />}
      value={props.file}
      onChange={(file) => {
        change('');
        props.onChosen(file);
      }}
    />
  );
}

export function ImportDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { t, say } = useWords();
  const books = useBooks();
  const [file, setFile] = useState<File | null>(null);
  const [faults, setFaults] = useState<readonly Problem[]>([]);

  async function send(counterpartyId: string, options: ExecuteOptions): Promise<Result<Outcome>> {
    if (!file) return refuse(fieldProblem('required'), 'file');
    const result = await attempt(async () => {
      // One byte over the limit is enough to refuse a file of any size.
      const bytes = new Uint8Array(await file.slice(0, MOST_CSV_BYTES + 1).arrayBuffer());
      const rows = unwrap(readReturnsFile(bytes));
      const input = { counterpartyId, rows };
      const outcome = unwrap(await books.execute('importContainerReturns', input, options));
      const added = outcome.count ?? 0;
      const counts = { added: String(added), known: String(rows.length - added) };
      notifyDone(t('containers.imported', counts));
      return outcome;
    });
    if (result.ok) return result;
    const ofFile = result.problems.filter(({ field, warning }) => !field && !warning);
    setFaults(ofFile);
    // A browser will not read a file that has changed since it was chosen.
    if (ofFile.length > 0) setFile(null);
    return refuseAll(result.problems.filter((problem) => !ofFile.includes(problem)));
  }

  const columns = Object.values(RETURN_COLUMNS).map(({ title }) => say(title));
  return (
    <FormDialog
      title={t('containers.importTitle')}
      submitLabel={t('containers.importSubmit')}
      initial={{ counterpartyId: '', counterpartyName: '', file: '' }}
      send={({ counterpartyId }, options) => send(counterpartyId, options)}
      onClose={onClose}
    >
      <CounterpartyPicker first label={t('containers.partner')} />
      <FileField file={file} onChosen={setFile} />
      <Text size="xs" c="dimmed">
        {t('containers.importText', { columns: columns.join(', ') })}
      </Text>
      {faults.length > 0 && (
        <Alert color="red" py="xs" title={t('containers.notImported')}>
          <List size="sm" mah={260} tabIndex={0} style={{ overflowY: 'auto' }}>
            {faults.map(({ message }, index) => (
              <List.Item key={index}>{say(message)}</List.Item>
            ))}
          </List>
        </Alert>
      )}
    </FormDialog>
  );
}
