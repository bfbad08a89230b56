import { Button, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { Id } from '#shared/core/ids';
import { phraseBy } from '#shared/core/phrase';
import type { SyncDesk, SyncStatus } from '#shared/hosts/sync';
import { useBooks } from '../../app/books/hooks';
import { host } from '../../app/host';
import { useWords } from '../../app/i18n';
import { SmallTable } from '../../components/SmallTable';
import { Status } from '../../components/Status';
import { ConfirmDialog } from './dialogs';
import { TONES, useAgo, useDeskNames } from './wording';

function Standing({ desk: { isThisDesk, isRevoked, agreement } }: { desk: SyncDesk }): ReactNode {
  const { t } = useWords();
  const own = isThisDesk ? t('sync.thisDesk') : null;
  const plain = isRevoked ? t('sync.revoked') : own;
  const text = plain ?? t(`sync.agreements.${agreement}`);
  return <Status label={{ ...phraseBy(() => text), tone: plain ? 'muted' : TONES[agreement] }} />;
}

export function DeskTable({ status }: { status: SyncStatus }): ReactNode {
  const { t } = useWords();
  const { companyId } = useBooks();
  const ago = useAgo();
  const nameOf = useDeskNames(status);
  const [revoking, setRevoking] = useState<Id | null>(null);
  const rows = status.desks.map((desk) => [
    <>
      {nameOf(desk.deskId)}
      {desk.copiedFrom && (
        <Text size="xs" c="dimmed">
          {t('sync.copyOf', { name: nameOf(desk.copiedFrom) })}
        </Text>
      )}
    </>,
    desk.computer,
    ago(desk.lastSeen),
    <Standing key="standing" desk={desk} />,
    !desk.isThisDesk && !desk.isRevoked && (
      <Button
        key="revoke"
        variant="subtle"
        size="compact-xs"
        onClick={() => setRevoking(desk.deskId)}
      >
        {t('sync.revoke')}
      </Button>
    ),
  ]);
  return (
    <>
      <SmallTable
        columns={[
          { title: t('sync.desk') },
          { title: t('sync.computer') },
          { title: t('sync.lastSeen') },
          { title: t('sync.books') },
          { title: t('sync.revoke'), untitled: true, figure: true },
        ]}
        rows={rows}
      />
      {revoking && (
        <ConfirmDialog
          title={t('sync.revokeTitle', { name: nameOf(revoking) })}
          text={t('sync.revokeText')}
          action={t('sync.revoke')}
          work={() => host.revokeDesk(companyId, revoking)}
          onClose={() => setRevoking(null)}
        />
      )}
    </>
  );
}
