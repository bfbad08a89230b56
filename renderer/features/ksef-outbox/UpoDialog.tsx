import { Alert, Button, Group, Modal, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { formatDate } from '#shared/core/dates';
import type { Phrase } from '#shared/core/phrase';
import { problemsOf } from '#shared/core/result';
import { readUpo, UPO_FIELDS } from '#shared/formats/fa3/upo';
import { safeFileName } from '#shared/formats/file-name';
import { useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { notifyFailure } from '../../app/notices';
import { deliver } from '../../app/output/deliver';
import { formatMoment } from '../../components/RecordHistory';
import { SmallTable } from '../../components/SmallTable';
import { readKept } from './files';

interface Props {
  readonly hash: string;
  readonly number: string;
  readonly trial: Phrase | null;
  readonly onClose: () => void;
}

export function UpoDialog({ hash, number, trial, onClose }: Props): ReactNode {
  const { t, say } = useWords();
  const books = useBooks();
  const { data: bytes, error } = useQuery({
    queryKey: ['upo', hash],
    queryFn: () => readKept(books, hash),
    throwOnError: false,
  });
  const rows = (bytes ? readUpo(bytes) : []).map(({ name, value }) => [
    say(UPO_FIELDS[name]),
    name.startsWith('Data') ? (value.includes('T') ? formatMoment : formatDate)(value) : value,
  ]);
  const columns = [
    { title: t('ksefOutbox.upo.field'), untitled: true, width: 230 },
    { title: t('ksefOutbox.upo.value'), untitled: true },
  ];
  const save = (content: Uint8Array): void =>
    void deliver('save', safeFileName(`UPO ${number}`, 'xml'), content).catch(notifyFailure);
  return (
    <Modal
      opened
      onClose={onClose}
      title={t('ksefOutbox.upo.title')}
      size={720}
      closeButtonProps={{ 'aria-label': t('common.close') }}
    >
      {trial && (
        <Alert color="yellow" p="xs">
          {say(trial)}
        </Alert>
      )}
      {error && <Text size="sm">{problemsOf(error).map(({ message }) => say(message))}</Text>}
      {bytes && (
        <>
          <SmallTable columns={columns} rows={rows} />
          <Group justify="end" mt="md">
            <Button onClick={() => save(bytes)}>{t('ksefOutbox.upo.save')}</Button>
          </Group>
        </>
      )}
    </Modal>
  );
}
