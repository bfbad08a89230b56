/**
 * A form is a view of one command. It sends its text untouched; the books answer with problems,
 * each of which is shown at its field, or with warnings, which the user may accept.
 */
import { Alert, Button, Group, List, Modal } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';
import { createContext, use, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { FormProvider, type FieldValues, type Path, type UseFormReturn } from 'react-hook-form';
import type { Problem, Result } from '#shared/core/result';
import type { Outcome } from '#shared/formats/journal/change';
import { useWords } from '../../app/i18n';
import { KeyHint } from '../ActionButton';
import { findField, focusNamed, focusNextField } from './focus';
import classes from './form.module.css';
import { dropHeldKeys, holdKeysUntil } from './type-ahead';

/** Problems that have no field on screen to stand at. */
const UnplacedContext = createContext<readonly Problem[]>([]);

interface Props<Values extends FieldValues> {
  readonly form: UseFormReturn<Values>;
  readonly send: (values: Values, accepted: readonly string[]) => Promise<Result<Outcome>>;
  readonly onDone: (outcome: Outcome) => void;
  readonly children: ReactNode;
}

/** Without it, Escape would close every open dialog, and not just the topmost. */
const OWN_ESCAPE = { 'data-mantine-stop-propagation': true };

function Warnings({
  warnings,
  onAnswer,
}: {
  warnings: readonly Problem[];
  onAnswer: (goOn: boolean) => void;
}): ReactNode {
  const { t, say } = useWords();
  return (
    <Modal
      opened
      onClose={() => onAnswer(false)}
      title={t('form.warningTitle')}
      withCloseButton={false}
      returnFocus={false}
      zIndex={400}
      attributes={{ content: OWN_ESCAPE }}
      onKeyDown={({ key }) => key === 'Escape' && onAnswer(false)}
    >
      <List size="sm" spacing={6}>
        {warnings.map((warning, index) => (
          <List.Item key={index}>{say(warning.message)}</List.Item>
        ))}
      </List>
      <Group justify="end" mt="lg" gap="xs">
        <Button {...OWN_ESCAPE} variant="default" data-autofocus onClick={() => onAnswer(false)}>
          {t('form.goBack')}
        </Button>
        <Button {...OWN_ESCAPE} onClick={() => onAnswer(true)}>
          {t('form.saveAnyway')}
        </Button>
      </Group>
    </Modal>
  );
}

export function CommandForm<Values extends FieldValues>({
  form,
  send,
  onDone,
  children,
}: Props<Values>): ReactNode {
  const { say } = useWords();
  const element = useRef<HTMLFormElement>(null);
  const isSending = useRef(false);
  const hasProblems = useRef(false);
  const [unplaced, setUnplaced] = useState<readonly Problem[]>([]);
  const [warnings, setWarnings] = useState<readonly Problem[]>([]);

  function showProblems(problems: readonly Problem[]): Problem[] {
    const placed = problems.filter(({ field }) => field && findField(element.current, field));
    for (const { field, message } of placed)
      form.setError(field as Path<Values>, { message: say(message) });
    const fields = [...(element.current?.querySelectorAll('[name]') ?? [])].map((one) =>
      one.getAttribute('name'),
    );
    const first = fields.find((name) => placed.some(({ field }) => field === name));
    if (first) focusNamed(element.current, first);
    return problems.filter((problem) => !placed.includes(problem));
  }

  async function submit(accepted: readonly string[] = []): Promise<void> {
    if (isSending.current) return;
    isSending.current = true;
    holdKeysUntil(() => !isSending.current);
    // Clearing draws every field again, so a form that is right first time is spared it.
    if (hasProblems.current) {
      form.clearErrors();
      setUnplaced([]);
    }
    const result = await send(form.getValues(), accepted);
    isSending.current = false;
    hasProblems.current = !result.ok;
    if (result.ok) return onDone(result.value);
    dropHeldKeys();
    if (result.problems.every((problem) => problem.warning)) setWarnings(result.problems);
    else setUnplaced(showProblems(result.problems));
  }

  function answerWarnings(goOn: boolean): void {
    setWarnings([]);
    if (goOn) void submit(warnings.map(({ code }) => code));
    else requestAnimationFrame(() => focusNamed(element.current, warnings[0]?.field ?? ''));
  }

  function onKeyDown(event: KeyboardEvent<HTMLFormElement>): void {
    const { target } = event;
    // React passes on the events of a dialog opened from this form, which has a form of its own.
    if (
      event.key !== 'Enter' ||
      !(target instanceof HTMLElement) ||
      !event.currentTarget.contains(target)
    )
      return;
    const isField = target instanceof HTMLInputElement || target instanceof HTMLSelectElement;
    if (event.ctrlKey || event.metaKey) {
      // Held down in a dialog, the keys must not go on to send the form beneath it.
      if (!event.repeat) void submit();
    } else if (isField && !event.defaultPrevented) focusNextField(target);
    else return;
    event.preventDefault();
  }

  return (
    <FormProvider {...form}>
      <UnplacedContext value={unplaced}>
        <form
          ref={element}
          className={classes['form']}
          noValidate
          autoComplete="off"
          onKeyDown={onKeyDown}
          onSubmit={(event) => {
            event.preventDefault();
            if (event.target === event.currentTarget) void submit();
          }}
        >
          {children}
        </form>
        {warnings.length > 0 && <Warnings warnings={warnings} onAnswer={answerWarnings} />}
      </UnplacedContext>
    </FormProvider>
  );
}

export function SubmitButton({ children, color }: { children: string; color?: string }): ReactNode {
  return (
    <Button
      type="submit"
      color={color}
      aria-keyshortcuts="Control+Enter"
      rightSection={<KeyHint>Ctrl+↵</KeyHint>}
    >
      {children}
    </Button>
  );
}

export function FormProblems(): ReactNode {
  const { say } = useWords();
  const unplaced = use(UnplacedContext);
  if (unplaced.length === 0) return null;
  return (
    <Alert
      color="red"
      icon={<IconAlertCircle aria-hidden />}
      py="xs"
      flex="none"
      ref={(alert) => alert?.scrollIntoView({ block: 'nearest' })}
    >
      {[...new Set(unplaced.map((problem) => say(problem.message)))].join(' ')}
    </Alert>
  );
}
