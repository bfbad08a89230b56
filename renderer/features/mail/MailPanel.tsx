import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Id } from '#shared/core/ids';
import { useWords } from '../../app/i18n';
import { Panel } from '../../components/Page';
import { formatMoment } from '../../components/RecordHistory';
import { MailRemedy, MailStatus } from './MailParts';
import { useMails } from './use-mail';

export function MailPanel({ documentId }: { documentId: Id }): ReactNode {
  const { t } = useWords();
  const mails = useMails(documentId) ?? [];
  if (mails.length === 0) return null;
  return (
    <Panel title={t('mail.ofDocument')}>
      <Stack gap={12}>
        {mails.map((mail) => (
          <Stack key={mail.id} gap={4}>
            <Group justify="space-between" wrap="nowrap">
              <Text size="xs" c="dimmed">
                {formatMoment(mail.changedAt)}
              </Text>
              <MailStatus mail={mail} />
            </Group>
            <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
              {mail.to.join(', ')}
            </Text>
            <MailRemedy mail={mail} />
          </Stack>
        ))}
      </Stack>
    </Panel>
  );
}
