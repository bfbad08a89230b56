import { Button, Group, Modal, Text, Textarea } from '@mantine/core';
import type { ReactNode } from 'react';
import type { DocumentView } from '#shared/books/documents/queries';
import type { Id } from '#shared/core/ids';
import { attempt } from '#shared/core/result';
import { safeFileName } from '#shared/formats/file-name';
import type { Outcome } from '#shared/formats/journal/change';
import { useBooks, useFreshAnswer, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { notifyDone } from '../../app/notices';
import { chosenLanguages } from '../../app/output/chosen-language';
import { paths } from '../../app/paths';
import { TextField, useField } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { proposedText, queueDocument, type Message } from './mail-document';
import { useMailAccount } from './use-mail';

function LetterField(): ReactNode {
  const { t } = useWords();
  const { value, change, input } = useField<string>({ name: 'text', label: t('mail.text') });
  return (
    <Textarea
      {...input}
      rows={8}
      value={value}
      onChange={(event) => change(event.currentTarget.value)}
    />
  );
}

export function MailIsOff({ onClose }: { onClose: () => void }): ReactNode {
  const { t } = useWords();
  return (
    <Modal
      opened
      onClose={onClose}
      title={t('mail.send')}
      closeButtonProps={{ 'aria-label': t('common.close') }}
    >
      <Text size="sm">{t('mail.offText')}</Text>
      <Group justify="end" mt="md">
        <Button data-autofocus onClick={() => navigate(paths.settings('online'))}>
          {t('online.openSettings')}
        </Button>
      </Group>
    </Modal>
  );
}

export function SendMailDialog({
  view,
  onClose,
}: {
  view: DocumentView;
  onClose: () => void;
}): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const { company } = useSetup();
  const account = useMailAccount();
  const { id: documentId, number, partyId } = view.entry;
  const family = useFreshAnswer('counterpartyFamily', partyId === null ? null : { id: partyId });
  if (!account || !family.isFresh) return null;
  if (!account.enabled) return <MailIsOff onClose={onClose} />;

  const recipient = family.answer?.[0];
  const language = chosenLanguages.get()[documentId] ?? recipient?.printLanguage ?? 'pl';
  const letter = proposedText(view.entry, language, company.name);
  const initial = { to: recipient?.email ?? '', ...letter };
  const fileName = safeFileName(number, 'pdf');
  async function queue(values: Message, commandId?: Id): Promise<Outcome> {
    const id = await queueDocument(books, view.entry, values, commandId);
    notifyDone(t('mail.queued'));
    return { id };
  }
  return (
    <FormDialog
      title={t('mail.sendTitle', { number })}
      initial={initial}
      submitLabel={t('mail.submit')}
      send={(values, { commandId }) => attempt(() => queue(values, commandId))}
      onClose={onClose}
    >
      <TextField first name="to" label={t('mail.to')} placeholder={t('mail.toHint')} />
      <TextField name="subject" label={t('mail.subject')} />
      <LetterField />
      <Text size="sm" c="dimmed">
        {t('mail.attached', { name: fileName })}
      </Text>
    </FormDialog>
  );
}
