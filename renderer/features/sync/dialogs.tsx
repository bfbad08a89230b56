import { Alert, Button, CopyButton, Group, Modal, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { attempt } from '#shared/core/result';
import type { Invitation } from '#shared/hosts/sync';
import { useWords } from '../../app/i18n';
import { CommandForm, FormProblems, SubmitButton } from '../../components/form/CommandForm';
import { TextField } from '../../components/form/fields';
import { ErrandFailure } from '../online/ErrandFailure';
import { useErrand } from '../online/use-online';
import classes from './sync.module.css';

interface DialogProps {
  readonly title: string;
  readonly onClose: () => void;
}

function Dialog({ title, onClose, children }: DialogProps & { children: ReactNode }): ReactNode {
  const { t } = useWords();
  return (
    <Modal
      opened
      size={540}
      title={title}
      onClose={onClose}
      closeOnClickOutside={false}
      closeButtonProps={{ 'aria-label': t('common.close') }}
    >
      <Stack gap={12}>{children}</Stack>
    </Modal>
  );
}

export function Copy({ value, main = false }: { value: string; main?: boolean }): ReactNode {
  const { t } = useWords();
  return (
    <CopyButton value={value}>
      {({ copied, copy }) => (
        <Button
          variant={main ? 'filled' : 'default'}
          data-autofocus={main || undefined}
          onClick={copy}
        >
          {t(copied ? 'sync.copied' : 'sync.copy')}
        </Button>
      )}
    </CopyButton>
  );
}

const ASKED = {
  hub: { label: 'sync.address', description: 'sync.addressText', action: 'sync.connect' },
  code: { label: 'sync.code', description: 'sync.codeText', action: 'sync.doJoin' },
} as const;

/** Not a `FormDialog`, which would stash a code in the browser. */
export function AskDialog({
  field,
  initial = '',
  onAnswer,
  ...dialog
}: DialogProps & {
  field: keyof typeof ASKED;
  initial?: string;
  onAnswer: (typed: string) => Promise<unknown>;
}): ReactNode {
  const { t } = useWords();
  const form = useForm({ defaultValues: { [field]: initial } });
  const { label, description, action } = ASKED[field];
  const errand = useErrand<unknown>();
  const send = (values: Record<string, string>): Promise<{ id: string }> => {
    const working = onAnswer(values[field] ?? '');
    errand.run(() => working);
    return working.then(() => ({ id: '' }));
  };
  return (
    <Dialog {...dialog}>
      <CommandForm
        form={form}
        send={(values) => attempt(() => send(values))}
        onDone={dialog.onClose}
      >
        <Stack gap={12}>
          <FormProblems />
          <TextField name={field} label={t(label)} description={t(description)} first />
          <Group justify="end" gap="xs">
            {errand.isBusy && (
              <Text size="sm" c="dimmed" role="status">
                {t('sync.states.starting')}
              </Text>
            )}
            <Button variant="default" onClick={dialog.onClose}>
              {t('common.cancel')}
            </Button>
            <SubmitButton>{t(action)}</SubmitButton>
          </Group>
        </Stack>
      </CommandForm>
    </Dialog>
  );
}

export function ConfirmDialog({
  text,
  action,
  work,
  ...dialog
}: DialogProps & { text: string; action: string; work: () => Promise<void> }): ReactNode {
  const { t } = useWords();
  const errand = useErrand<void>();
  return (
    <Dialog {...dialog}>
      <Text size="sm">{text}</Text>
      <ErrandFailure result={errand.result} />
      <Group justify="end" gap="xs">
        <Button variant="default" data-autofocus onClick={dialog.onClose}>
          {t('common.cancel')}
        </Button>
        <Button
          color="red.9"
          loading={errand.isBusy}
          onClick={() => errand.run(() => work().then(dialog.onClose))}
        >
          {action}
        </Button>
      </Group>
    </Dialog>
  );
}

export function InvitationDialog({
  invitation: { code, minutes },
  onClose,
}: Pick<DialogProps, 'onClose'> & { invitation: Invitation }): ReactNode {
  const { t } = useWords();
  return (
    <Dialog title={t('sync.code')} onClose={onClose}>
      <Text size="sm">{t('sync.inviteText')}</Text>
      <code className={classes['code']}>{code}</code>
      <Alert color="yellow" p="xs">
        {t('sync.inviteWarning', { minutes: String(minutes) })}
      </Alert>
      <Group justify="end">
        <Copy value={code} main />
      </Group>
    </Dialog>
  );
}
