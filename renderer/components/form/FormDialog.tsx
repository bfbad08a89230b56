import { Button, Fieldset, Group, Modal, Stack } from '@mantine/core';
import { useRef, useState, type ReactNode } from 'react';
import { useForm, type DefaultValues, type FieldValues } from 'react-hook-form';
import type { ExecuteOptions } from '#shared/books/batch';
import type { Result } from '#shared/core/result';
import type { Need } from '#shared/domain/users/rights';
import type { Outcome } from '#shared/formats/journal/change';
import { useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { useMay } from '../../features/users/use-rights';
import { CommandForm, FormProblems, SubmitButton } from './CommandForm';
import { newFormId } from './form-id';
import { holdKeysUntil } from './type-ahead';
import { useStash } from './use-stash';
import { useUntouched } from './use-untouched';

interface Props<Values extends FieldValues> {
  readonly title: string;
  readonly size?: number;
  readonly initial: Values;
  readonly send: (values: Values, options: ExecuteOptions) => Promise<Result<Outcome>>;
  readonly submitLabel?: string;
  readonly submitColor?: string;
  /** Whoever lacks it can look at the form, and cannot send it. */
  readonly need?: Need;
  /** Its typing is then never kept. */
  readonly holdsSecrets?: boolean;
  /** Called with the outcome, or with null if the user cancels. */
  readonly onClose: (outcome: Outcome | null) => void;
  readonly children: ReactNode;
  /** Stands under the fields, and works also for those who can only look. */
  readonly footer?: ReactNode;
}

/** A short form over the page. Only "Cancel" throws its typing away. */
export function FormDialog<Values extends FieldValues>(props: Props<Values>): ReactNode {
  const { title, size = 620, initial, send, submitLabel, submitColor, onClose, children } = props;
  const { t } = useWords();
  const { companyId } = useBooks();
  const [commandId] = useState(newFormId);
  const form = useForm<Values>({ defaultValues: initial as DefaultValues<Values> });
  const forget = useStash(form, props.holdsSecrets ? null : `${companyId} ${title}`, initial);
  const save = useUntouched(initial);
  const maySend = useMay()(props.need ?? 'anyone');
  const content = useRef<HTMLDivElement>(null);
  const close = (outcome: Outcome | null): void => {
    holdKeysUntil(() => content.current === null);
    forget();
    onClose(outcome);
  };
  return (
    <Modal
      opened
      onClose={() => onClose(null)}
      title={title}
      size={size}
      yOffset="4vh"
      closeOnClickOutside={false}
      closeButtonProps={{ 'aria-label': t('common.close') }}
    >
      <CommandForm
        form={form}
        send={(values, accepted) =>
          save(values, (untouched) => send(values, { commandId, accepted, untouched }))
        }
        onDone={close}
      >
        <Stack ref={content} gap={10}>
          <FormProblems />
          {maySend ? (
            children
          ) : (
            <Fieldset variant="unstyled" disabled>
              <Stack gap={10}>{children}</Stack>
            </Fieldset>
          )}
          {props.footer}
          <Group justify="end" gap="xs" mt={6}>
            <Button variant="default" onClick={() => close(null)}>
              {t(maySend ? 'common.cancel' : 'common.close')}
            </Button>
            {maySend && (
              <SubmitButton color={submitColor}>{submitLabel ?? t('common.save')}</SubmitButton>
            )}
          </Group>
        </Stack>
      </CommandForm>
    </Modal>
  );
}
