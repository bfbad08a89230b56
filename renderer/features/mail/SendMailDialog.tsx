import { Button, Group, Modal, Text, Textarea } from '@mantine/core';
import type { ReactNode } from 'react';
import type { DocumentView } from '#shared/books/documents/queries';
import type { Id } from '#shared/core/ids';
import { attempt } from '#shared/core/result';
import { DOCUMENT_KIND_NAMES } from '#shared/domain/documents/document';
import { coveringLetter } from '#shared/domain/mail/covering-letter';
import { safeFileName } from '#shared/formats/file-name';
import type { Outcome } from '#shared/formats/journal/change';
import type { Base64 } from '#shared/host';
import { useBooks, useFreshAnswer, useSetup } from '../../app/books/hooks';
import { host } from '../../app/host';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { notifyDone } from '../../app/notices';
import { chosenLanguages } from '../../app/output/chosen-language';
import { documentsPdf } from '../../app/output/output';
import { paths } from '../../app/paths';
import { TextField, useField } from '../../components/form/fields';
import { newFormId } from '../../components/form/form-id';
import { FormDialog } from '../../components/form/FormDialog';
import { refreshMails, useMailAccount } from './use-mail';

function toBase64(bytes: Uint8Array): Base64 {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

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

function MailIsOff({ onClose }: { onClose: () => void }): ReactNode {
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
  const { id: documentId, kind, number, partyId } = view.entry;
  const family = useFreshAnswer('counterpartyFamily', partyId === null ? null : { id: partyId });
  if (!account || !family.isFresh) return null;
  if (!account.enabled) return <MailIsOff onClose={onClose} />;

  const recipient = family.answer?.[0];
  const language = chosenLanguages.get()[documentId] ?? recipient?.printLanguage ?? 'pl';
  const letter = coveringLetter(language, {
    kindName: DOCUMENT_KIND_NAMES[kind].pl,
    number,
    sender: company.name,
  });
  const initial = { to: recipient?.email ?? '', ...letter };
  const fileName = safeFileName(number, 'pdf');
  async function queue(values: typeof initial, id: Id = newFormId()): Promise<Outcome> {
    const pdf = await documentsPdf(books, [documentId], fileName);
    const attachment = await host.saveAttachment(books.companyId, toBase64(pdf));
    await host.queueMail(books.companyId, {
      ...values,
      id,
      documentId,
      documentNumber: number,
      fileName,
      attachment,
    });
    refreshMails();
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
