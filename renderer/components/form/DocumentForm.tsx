import { Button, Popover, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { FieldValues, UseFormReturn } from 'react-hook-form';
import type { ExecuteOptions } from '#shared/books/batch';
import type { Result } from '#shared/core/result';
import type { Outcome } from '#shared/formats/journal/change';
import { afterPaint } from '../../app/after-paint';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { notifyDone } from '../../app/notices';
import { paths, type DraftForm } from '../../app/paths';
import { Page } from '../Page';
import { CommandForm, FormProblems, SubmitButton } from './CommandForm';
import { holdKeysUntil } from './type-ahead';
import { useAutosave, type OpenedDraft } from './use-draft';

interface Props<Values extends FieldValues> {
  readonly form: UseFormReturn<Values>;
  readonly name: DraftForm;
  readonly draft: OpenedDraft<Values>;
  /** How the draft is listed. */
  readonly draftTitle: (values: Values) => string;
  readonly title: string;
  readonly submitLabel: string;
  readonly doneMessage: (number: string) => string;
  /** Where to go when the draft is thrown away. */
  readonly listPath: string;
  /** The page of what was made, if that is not a document. */
  readonly pathOf?: (id: string) => string;
  readonly send: (values: Values, options: ExecuteOptions) => Promise<Result<Outcome>>;
  readonly children: ReactNode;
}

/** The page on which a document is typed: a draft until its one button issues it. */
export function DocumentForm<Values extends FieldValues>(props: Props<Values>): ReactNode {
  const {
    form,
    name,
    draft,
    draftTitle,
    title,
    submitLabel,
    doneMessage,
    listPath,
    pathOf = paths.document,
    send,
    children,
  } = props;
  const { t } = useWords();
  const { state, remember, finish } = useAutosave(form, name, draft, draftTitle);
  const onDone = ({ id, number = '' }: Outcome): void => {
    notifyDone(doneMessage(number));
    // The answer goes on screen first, and keys pressed meanwhile wait for the document's page.
    let hasLeft = false;
    holdKeysUntil(() => hasLeft);
    afterPaint(() => {
      finish('issued');
      navigate(pathOf(id), { replace: true });
      hasLeft = true;
    });
  };
  const discard = (): void => {
    finish('discarded');
    navigate(listPath, { replace: true });
  };
  const note = state !== 'new' && (
    <Text size="xs" c={state === 'failed' ? 'var(--bad)' : 'dimmed'} role="status" flex="none">
      {t(`form.draft.${state}`)}
    </Text>
  );
  const actions = (
    <>
      {state !== 'new' && (
        <Popover shadow="md" trapFocus returnFocus>
          <Popover.Target>
            <Button variant="default">{t('form.discard')}</Button>
          </Popover.Target>
          <Popover.Dropdown p="xs">
            <Button color="red.9" size="xs" onClick={discard}>
              {t('form.confirmDiscard')}
            </Button>
          </Popover.Dropdown>
        </Popover>
      )}
      <SubmitButton>{submitLabel}</SubmitButton>
    </>
  );
  return (
    <CommandForm
      form={form}
      send={(values, accepted) => {
        remember();
        return send(values, { commandId: draft.id, accepted });
      }}
      onDone={onDone}
    >
      <Page title={title} note={note} actions={actions}>
        <FormProblems />
        {children}
      </Page>
    </CommandForm>
  );
}
