import { Button, Modal } from '@mantine/core';
import { IconLock } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { notifyFailure } from '../../app/notices';
import { LoginForm } from './LoginForm';
import { lock } from './session';

export function SwitchDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  return (
    <Modal
      opened
      size={400}
      title={t('users.switch')}
      onClose={onClose}
      closeButtonProps={{ 'aria-label': t('common.close') }}
    >
      <LoginForm prefers="pin" onDone={onClose} />
      <Button
        fullWidth
        mt="md"
        variant="default"
        leftSection={<IconLock size={16} aria-hidden />}
        onClick={() => void lock(books).catch(notifyFailure)}
      >
        {t('users.lock')}
      </Button>
    </Modal>
  );
}
