/** Prints, saves or mails many letters at once. */
import { Button } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { useState, type ReactNode } from 'react';
import type { Id } from '#shared/core/ids';
import { useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { notifyDone, notifyFailure } from '../../app/notices';
import { outputDocuments } from '../../app/output/output';
import { mailToReader } from '../mail/mail-document';
import { MailIsOff } from '../mail/SendMailDialog';
import { useMailAccount } from '../mail/use-mail';

export function LetterOutput({ ids, size }: { ids: readonly Id[]; size?: 'xs' }): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const { company } = useSetup();
  const account = useMailAccount();
  const [state, setState] = useState<'idle' | 'mailing' | 'off'>('idle');

  async function mailAll(): Promise<void> {
    const unreachable = new Set<string>();
    let queued = 0;
    for (const id of ids) {
      const { fate, reader } = await mailToReader(books, id, company.name);
      if (fate === 'queued') queued++;
      if (fate === 'no-address') unreachable.add(reader);
    }
    notifyDone(t('debts.mailed', { done: String(queued), all: String(ids.length) }));
    if (unreachable.size === 0) return;
    notifications.show({
      message: t('debts.noAddress', { names: [...unreachable].join(', ') }),
      color: 'yellow',
      autoClose: false,
      closeButtonProps: { 'aria-label': t('common.close') },
    });
  }
  function mail(): void {
    if (!account?.enabled) return setState('off');
    setState('mailing');
    void mailAll()
      .catch(notifyFailure)
      .finally(() => setState('idle'));
  }
  const look = { size, variant: 'default' };
  const name = t('debts.tabs.letters');
  return (
    <>
      <Button {...look} onClick={() => outputDocuments(books, ids, name, 'print')}>
        {t('output.print')}
      </Button>
      <Button {...look} onClick={() => outputDocuments(books, ids, name, 'save')}>
        PDF
      </Button>
      <Button {...look} loading={!account || state === 'mailing'} onClick={mail}>
        {t('debts.mail')}
      </Button>
      {state === 'off' && <MailIsOff onClose={() => setState('idle')} />}
    </>
  );
}
