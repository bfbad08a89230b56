import { Button, Text } from '@mantine/core';
import { IconSend } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { useObserved } from '../../app/observable';
import { paths, type PageProps } from '../../app/paths';
import { ActionButton } from '../../components/ActionButton';
import { Empty } from '../../components/Empty';
import { ReportList } from '../../components/list/ReportList';
import { Page } from '../../components/Page';
import { NotFound } from '../../components/PageFailure';
import { PageTabs } from '../../components/PageTabs';
import { useKsefAccount } from '../ksef-account/use-account';
import { Allowed } from '../users/Allowed';
import { FirstSteps } from './FirstSteps';
import { Outages } from './Outages';
import { Rules } from './Rules';
import { senderState } from './sender';
import { useSending } from './use-sending';

const TABS = ['waiting', 'rules', 'outages'] as const;

function ConnectionNote(): ReactNode {
  const { t, say } = useWords();
  const account = useKsefAccount();
  const { isBusy, problem } = useObserved(senderState);
  if (!account) return null;
  const connected = problem
    ? `${say(problem.message)} ${t('ksefOutbox.retrying')}`
    : t('ksefOutbox.connected');
  return (
    <>
      {!account.enabled && <FirstSteps />}
      <Text size="sm" c="dimmed" mb="xs" role="status">
        {account.enabled
          ? (isBusy && t('ksefOutbox.busy')) || connected
          : t('ksefOutbox.notConnected')}{' '}
        <Allowed need="configure">
          <a href={`#${paths.settings('ksef')}`}>{t('ksefOutbox.settings')}</a>
        </Allowed>
      </Text>
    </>
  );
}

export function OutboxPage({ params }: PageProps): ReactNode {
  const { t } = useWords();
  const { send, dialog } = useSending();
  const tab = TABS.find((one) => one === (params.id ?? 'waiting'));
  if (!tab) return <NotFound />;
  const sendAll = tab === 'waiting' && (
    <ActionButton main need="ksef" hotkey="W" icon={IconSend} onClick={() => send()}>
      {t('ksefOutbox.sendAll')}
    </ActionButton>
  );
  const waiting = (
    <>
      <ConnectionNote />
      <ReportList
        report="ksef-outbox"
        empty={
          <Empty
            icon={IconSend}
            title={t('ksefOutbox.emptyTitle')}
            text={t('ksefOutbox.emptyText')}
          />
        }
        selectionActions={(rows) => (
          <Allowed need="ksef">
            <Button size="xs" onClick={() => send(rows.map(({ id }) => id))}>
              {t('ksefOutbox.sendSelected')}
            </Button>
          </Allowed>
        )}
      />
    </>
  );
  return (
    <Page title={t('ksefOutbox.title')} actions={sendAll}>
      <PageTabs
        tabs={TABS.map((value) => ({ value, label: t(`ksefOutbox.tabs.${value}`) }))}
        current={tab}
        onChosen={(chosen) => navigate(paths.ksefOutbox(chosen === 'waiting' ? '' : chosen))}
      >
        {{ waiting, rules: <Rules />, outages: <Outages /> }[tab]}
      </PageTabs>
      {dialog}
    </Page>
  );
}
