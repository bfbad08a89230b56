import { ActionIcon, Button, Group, Loader, Menu, Text } from '@mantine/core';
import { IconChecks, IconCloudDownload, IconDots, IconInbox } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { asWarning } from '#shared/core/result';
import { INBOX_STATES, type InboxState } from '#shared/domain/ksef-inbox/received';
import type { Row } from '#shared/formats/report/model';
import { useAnswer, useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { notifyFailure } from '../../app/notices';
import { useObserved } from '../../app/observable';
import { paths, type PageProps } from '../../app/paths';
import { ActionButton } from '../../components/ActionButton';
import { Empty } from '../../components/Empty';
import { ReportList } from '../../components/list/ReportList';
import { Page } from '../../components/Page';
import { PageTabs } from '../../components/PageTabs';
import { formatMoment } from '../../components/RecordHistory';
import { useKsefAccount } from '../ksef-account/use-account';
import { ChooseFiles } from '../statements/ChooseFiles';
import { ProblemList } from '../statements/ProblemList';
import { Allowed } from '../users/Allowed';
import { lastFetch } from './fetching';
import { SetAsideDialog } from './SetAsideDialog';
import { useInboxWork } from './use-inbox-work';

const REPORTS = { waiting: 'ksef-inbox', aside: 'ksef-set-aside', booked: 'ksef-booked' } as const;

function FetchButtons({ fetch }: Pick<ReturnType<typeof useInboxWork>, 'fetch'>): ReactNode {
  const { t } = useWords();
  const account = useKsefAccount();
  if (!account) return null;
  if (!account.enabled) {
    return (
      <ActionButton need="configure" onClick={() => navigate(paths.settings('ksef'))}>
        {t('inbox.connect')}
      </ActionButton>
    );
  }
  return (
    <>
      <Menu>
        <Menu.Target>
          <ActionIcon variant="default" size={36} aria-label={t('common.more')}>
            <IconDots size={18} aria-hidden />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Item onClick={() => fetch('seller')}>{t('inbox.fetchSales')}</Menu.Item>
        </Menu.Dropdown>
      </Menu>
      <ActionButton need="ksef" hotkey="K" icon={IconCloudDownload} onClick={() => fetch('buyer')}>
        {t('inbox.fetch')}
      </ActionButton>
    </>
  );
}

export function InboxPage({ params }: PageProps): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const tab: InboxState = INBOX_STATES.find((state) => state === params.id) ?? 'waiting';
  const count = useAnswer('inboxCount', undefined) ?? 0;
  const { task, refused, fetch, drop, book } = useInboxWork();
  const [settingAside, setSettingAside] = useState<readonly string[] | null>(null);
  const observed = useObserved(lastFetch);
  const last = observed?.companyId === books.companyId ? observed : null;

  const note = (
    <Group gap={8} wrap="nowrap" role="status">
      {task && <Loader size="xs" aria-hidden />}
      <Text size="sm" c="dimmed" truncate>
        {task
          ? t(`inbox.${task}`)
          : last?.checkedAt && t('inbox.checked', { moment: formatMoment(last.checkedAt) })}
      </Text>
    </Group>
  );
  const canBook = tab === 'waiting' && count > 0;
  const actions = (
    <>
      <Allowed need="ksef">
        <FetchButtons fetch={fetch} />
      </Allowed>
      <Allowed>
        <ChooseFiles
          label={t('inbox.choose')}
          inputLabel={t('inbox.files')}
          main={!canBook}
          onFiles={drop}
        />
      </Allowed>
      {canBook && (
        <ActionButton main hotkey="Z" icon={IconChecks} onClick={() => book()}>
          {t('inbox.bookReady')}
        </ActionButton>
      )}
    </>
  );
  function selectionActions(rows: readonly Row[]): ReactNode {
    const ids = rows.map(({ id }) => id);
    const inputs = ids.map((id) => ({ id }));
    const bringBack = (): void =>
      void books.executeEach('bringEInvoiceBack', inputs).catch(notifyFailure);
    const button = (label: string, onClick: () => void): ReactNode => (
      <Button size="xs" variant="default" onClick={onClick}>
        {label}
      </Button>
    );
    return (
      <Allowed>
        {tab === 'waiting' && button(t('inbox.bookReady'), () => book(ids))}
        {tab === 'waiting' && button(t('inbox.setAside'), () => setSettingAside(ids))}
        {tab === 'aside' && button(t('inbox.bringBack'), bringBack)}
      </Allowed>
    );
  }
  return (
    <Page title={t('inbox.title')} note={note} actions={actions}>
      <ProblemList problems={last?.problems.map(asWarning) ?? []} />
      <ProblemList problems={refused} />
      <PageTabs
        tabs={INBOX_STATES.map((value) => ({ value, label: t(`inbox.tabs.${value}`) }))}
        current={tab}
        onChosen={(chosen) => navigate(paths.inbox(chosen === 'waiting' ? '' : chosen))}
      >
        <ReportList
          key={tab}
          report={REPORTS[tab]}
          selectionActions={selectionActions}
          empty={
            <Empty
              icon={IconInbox}
              title={t(`inbox.emptyTitle.${tab}`)}
              text={t(`inbox.emptyText.${tab}`)}
            />
          }
        />
      </PageTabs>
      {settingAside && <SetAsideDialog ids={settingAside} onClose={() => setSettingAside(null)} />}
    </Page>
  );
}
