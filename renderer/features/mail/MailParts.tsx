/** What the queue and a document's page both show of a mail. */
import { Button, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import {
  DECISION_RULES,
  MAIL_DECISIONS,
  MAIL_STATE_NAMES,
  type Mail,
  type MailState,
} from '#shared/domain/mail/mail';
import type { Tone } from '#shared/formats/report/model';
import { useBooks } from '../../app/books/hooks';
import { host } from '../../app/host';
import { useWords } from '../../app/i18n';
import { notifyFailure } from '../../app/notices';
import { Status } from '../../components/Status';
import { refreshMails } from './use-mail';

const TONES: Readonly<Record<MailState, Tone>> = {
  waiting: 'attention',
  sending: 'attention',
  sent: 'good',
  refused: 'bad',
  unknown: 'bad',
  cancelled: 'muted',
};

export function MailStatus({ mail: { state } }: { mail: Mail }): ReactNode {
  return <Status label={{ ...MAIL_STATE_NAMES[state], tone: TONES[state] }} />;
}

/** Why it has not gone, and what can be done about it. */
export function MailRemedy({ mail }: { mail: Mail }): ReactNode {
  const { t, say } = useWords();
  const { companyId } = useBooks();
  const { id, state, reason, accepted } = mail;
  const decisions = MAIL_DECISIONS.filter((one) => DECISION_RULES[one].from.includes(state));
  const explanation = reason && [
    accepted.length > 0 && t('mail.acceptedFor', { addresses: accepted.join(', ') }),
    say(reason),
    state === 'waiting' && t('mail.willRetry'),
  ];
  if (!explanation && decisions.length === 0) return null;
  return (
    <Stack gap={6}>
      {explanation && (
        <Text size="xs" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
          {explanation.filter(Boolean).join(' ')}
        </Text>
      )}
      <Group gap={6}>
        {decisions.map((decision) => (
          <Button
            key={decision}
            size="compact-xs"
            variant="default"
            onClick={() =>
              void host
                .decideMail(companyId, id, decision)
                .catch(notifyFailure)
                .finally(refreshMails)
            }
          >
            {t(`mail.decisions.${decision}`)}
          </Button>
        ))}
      </Group>
    </Stack>
  );
}
