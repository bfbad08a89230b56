/** Issues letters one by one, each in a change of its own, and shows a result for each. */
import { Button, Group, Modal, Stack, Text } from '@mantine/core';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { accept, type Result } from '#shared/core/result';
import { REMINDER_KINDS } from '#shared/domain/debts/letters';
import { DOCUMENT_KIND_NAMES } from '#shared/domain/documents/document';
import type { Outcome } from '#shared/formats/journal/change';
import { useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { pathOfLink, paths } from '../../app/paths';
import { CommandForm, SubmitButton } from '../../components/form/CommandForm';
import { DateField } from '../../components/form/DateField';
import { CheckField, FieldRow, NotesField } from '../../components/form/fields';
import { optionsOf, SelectField } from '../../components/form/fields';
import { SmallTable } from '../../components/SmallTable';
import { batchValues, issuePlanned, type BatchValues, type PlannedLetter } from './batch';
import type { LetterForm } from './letter-values';
import { ClaimFields, ReplySlipField } from './LetterFields';
import { LetterOutput } from './LetterOutput';

/** A problem with one of these is the form's, and would stop every letter alike. */
const SHARED_FIELDS = ['issueDate', 'dueDate', 'bankAccountId', 'notes'];

function Options({ form }: { form: LetterForm }): ReactNode {
  const { t, say } = useWords();
  if (form === 'confirmation') {
    return (
      <>
        <FieldRow widths="1fr 1.4fr 1.6fr">
          <DateField name="issueDate" label={t('fields.issueDate')} />
          <ReplySlipField />
        </FieldRow>
        <CheckField name="withOwnNumbers" label={t('debts.withOwnNumbers')} />
      </>
    );
  }
  const kinds = optionsOf(REMINDER_KINDS, (kind) => say(DOCUMENT_KIND_NAMES[kind]));
  return (
    <>
      <ClaimFields />
      {form === 'interest' ? (
        <CheckField
          name="withCompensation"
          label={t('debts.withCompensation')}
          description={t('debts.batchCompensation')}
        />
      ) : (
        <Group align="end" gap="lg">
          <SelectField
            name="kind"
            label={t('debts.letterKind')}
            options={[{ value: '', label: t('debts.nextStep') }, ...kinds]}
          />
          <div style={{ paddingBottom: 8 }}>
            <CheckField name="withInterest" label={t('debts.withInterest')} />
          </div>
        </Group>
      )}
    </>
  );
}

function LetterResult({
  letter,
  result,
}: {
  letter: PlannedLetter;
  result: Result<Outcome> | undefined;
}): ReactNode {
  const { t, say } = useWords();
  if (!result) return null;
  if (result.ok) return <a href={`#${paths.document(result.value.id)}`}>{result.value.number}</a>;
  const isDoubt = result.problems.every(({ warning }) => warning);
  return (
    <Text size="xs" c={isDoubt ? 'var(--attention)' : 'var(--bad)'}>
      {result.problems.map(({ message }) => say(message)).join(' ')}{' '}
      <a href={`#${pathOfLink(letter.link)}`}>{t('debts.singly')}</a>
    </Text>
  );
}

interface Props {
  readonly form: LetterForm;
  readonly letters: readonly PlannedLetter[];
  readonly onClose: () => void;
}

export function BatchDialog({ form: kind, letters, onClose }: Props): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const { today } = useSetup();
  const form = useForm({ defaultValues: batchValues(today) });
  const [results, setResults] = useState<Readonly<Record<string, Result<Outcome>>>>({});
  const [isBusy, setBusy] = useState(false);
  const running = useRef<AbortController>(null);
  useEffect(() => () => running.current?.abort(), []);

  const left = letters.filter(({ id }) => !results[id]?.ok);
  const warningsOf = ({ id }: PlannedLetter): string[] => {
    const result = results[id];
    return result?.ok === false
      ? result.problems.flatMap((one) => (one.warning ? one.code : []))
      : [];
  };

  /** A letter's warnings are accepted only once they have been on screen beside it. */
  async function issue(values: BatchValues): Promise<Result<Outcome>> {
    const run = (running.current = new AbortController());
    setBusy(true);
    try {
      for (const letter of left) {
        if (run.signal.aborted) break;
        const result = await issuePlanned(books, kind, letter, values, warningsOf(letter));
        const problems = result.ok ? [] : result.problems.filter(({ warning }) => !warning);
        if (problems.some(({ field = '' }) => SHARED_FIELDS.includes(field))) return result;
        setResults((before) => ({ ...before, [letter.id]: result }));
      }
      return accept({ id: '' });
    } finally {
      setBusy(false);
    }
  }

  const issued = Object.values(results).flatMap((result) => (result.ok ? result.value.id : []));
  const progress = { done: String(issued.length), all: String(letters.length) };
  const hasWarnings = left.some((letter) => warningsOf(letter).length > 0);
  const rows = letters.map((letter) => [
    letter.name,
    letter.link.parameters['currency'],
    <LetterResult key="result" letter={letter} result={results[letter.id]} />,
  ]);
  return (
    <Modal
      opened
      onClose={onClose}
      title={t(`debts.batch.${kind}`)}
      size={840}
      yOffset="4vh"
      closeOnClickOutside={false}
      closeButtonProps={{ 'aria-label': t('common.close') }}
    >
      <CommandForm form={form} send={issue} onDone={() => undefined}>
        <Stack gap={10}>
          {left.length > 0 && (
            <>
              <Options form={kind} />
              <NotesField first name="notes" label={t('debts.remarks')} />
            </>
          )}
          <div style={{ maxHeight: '40vh', overflowY: 'auto' }}>
            <SmallTable
              columns={[
                { title: t('fields.counterparty') },
                { title: t('debts.currency'), untitled: true, width: 50 },
                { title: t('debts.result'), width: 380 },
              ]}
              rows={rows}
            />
          </div>
          <Group gap="xs" mt={6}>
            <Text size="sm" c="dimmed" flex={1} role="status">
              {t('debts.progress', progress)}
            </Text>
            {issued.length > 0 && !isBusy && <LetterOutput ids={issued} />}
            <Button variant="default" onClick={isBusy ? () => running.current?.abort() : onClose}>
              {t(isBusy ? 'debts.stop' : 'common.close')}
            </Button>
            {left.length > 0 && (
              <SubmitButton>{t(hasWarnings ? 'debts.issueAnyway' : 'debts.issue')}</SubmitButton>
            )}
          </Group>
        </Stack>
      </CommandForm>
    </Modal>
  );
}
