import { Stack, Text } from '@mantine/core';
import { IconMail } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { isFinished } from '#shared/domain/mail/mail';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths } from '../../app/paths';
import { ActionButton } from '../../components/ActionButton';
import { Empty } from '../../components/Empty';
import { Page, Panel } from '../../components/Page';
import { formatMoment } from '../../components/RecordHistory';
import { SmallTable } from '../../components/SmallTable';
import { MailRemedy, MailStatus } from './MailParts';
import { useMails } from './use-mail';

export function MailPage(): ReactNode {
  const { t } = useWords();
  const mails = useMails(null);
  if (!mails) return null;
  const columns = [
    { title: t('history.when'), width: 135 },
    { title: t('fields.document'), width: 150 },
    { title: t('mail.to') },
    { title: t('mail.state'), width: '40%' },
  ];
  const rows = mails
    .toSorted((left, right) => Number(isFinished(left)) - Number(isFinished(right)))
    .map((mail) => [
      formatMoment(mail.queuedAt),
      <a key="document" href={`#${paths.document(mail.documentId)}`}>
        {mail.documentNumber}
      </a>,
      <div key="to" style={{ overflowWrap: 'anywhere' }}>
        {mail.to.join(', ')}
        <Text size="xs" c="dimmed" lineClamp={2}>
          {mail.subject}
        </Text>
      </div>,
      <Stack key="state" gap={4} py={6} align="start">
        <MailStatus mail={mail} />
        <MailRemedy mail={mail} />
      </Stack>,
    ]);
  const settings = (
    <ActionButton onClick={() => navigate(paths.settings('online'))}>
      {t('menu.settings')}
    </ActionButton>
  );
  return (
    <Page title={t('mail.title')} actions={settings}>
      {rows.length === 0 ? (
        <Empty icon={IconMail} title={t('mail.emptyTitle')} text={t('mail.emptyText')} />
      ) : (
        <Panel>
          <SmallTable columns={columns} rows={rows} />
        </Panel>
      )}
    </Page>
  );
}
