import { Alert, Button, Group, SimpleGrid, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { phraseBy } from '#shared/core/phrase';
import type { Invitation, SyncStatus } from '#shared/hosts/sync';
import { useBooks } from '../../app/books/hooks';
import { host } from '../../app/host';
import { useWords } from '../../app/i18n';
import { Columns, Panel } from '../../components/Page';
import { Status } from '../../components/Status';
import { ErrandFailure } from '../online/ErrandFailure';
import { useErrand } from '../online/use-online';
import { SettingsFrame } from '../settings/SettingsFrame';
import { DeskTable } from './DeskTable';
import { AskDialog, ConfirmDialog, Copy, InvitationDialog } from './dialogs';
import classes from './sync.module.css';
import { useSyncStatus } from './use-sync';
import { formatMoment, overallState, TONES, useAgo, useWaiting } from './wording';

type Asking = 'hub' | 'code' | 'leave' | null;

function SwitchOn({ ask }: { ask: (what: Asking) => void }): ReactNode {
  const { t } = useWords();
  const { companyId } = useBooks();
  const hosting = useErrand<void>();
  const ways = [
    ['hostHere', 'startHosting', () => hosting.run(() => host.enableSync(companyId, null))],
    ['elsewhere', 'giveAddress', () => ask('hub')],
    ['restored', 'rejoin', () => ask('code')],
  ] as const;
  return (
    <SettingsFrame tab="sync">
      <Stack gap={12}>
        <div>
          <Text fw={600}>{t('sync.offTitle')}</Text>
          <Text size="sm" c="dimmed" maw={760}>
            {t('sync.offText')}
          </Text>
        </div>
        <ErrandFailure result={hosting.result} />
        <SimpleGrid cols={3} spacing={14}>
          {ways.map(([way, action, onClick]) => (
            <Panel key={way} title={t(`sync.${way}`)}>
              <Text size="sm" c="dimmed" mih={62}>
                {t(`sync.${way}Text`)}
              </Text>
              <Button
                variant={way === 'hostHere' ? 'filled' : 'default'}
                loading={way === 'hostHere' && hosting.isBusy}
                onClick={onClick}
              >
                {t(`sync.${action}`)}
              </Button>
            </Panel>
          ))}
        </SimpleGrid>
      </Stack>
    </SettingsFrame>
  );
}

interface Props {
  readonly status: SyncStatus;
  readonly ask: (what: Asking) => void;
}

function HubPanel({ status, ask }: Props): ReactNode {
  const { t } = useWords();
  const { companyId } = useBooks();
  const ago = useAgo();
  const waiting = useWaiting(status);
  const syncing = useErrand<unknown>();
  const hosting = useErrand<void>();
  const state = overallState(status);
  const label = { ...phraseBy(() => t(`sync.states.${state}`)), tone: TONES[state] };
  return (
    <Panel title={t('sync.hub')} action={<Status label={label} />}>
      <Stack gap={10}>
        <code className={classes['code']}>{status.hub}</code>
        <div>
          {[
            ...(status.isHostedHere ? [t('sync.hostedHere')] : []),
            t('sync.lastExchange', { when: ago(status.lastExchange) }),
            ...waiting,
          ].map((line) => (
            <Text key={line} size="sm" c="dimmed">
              {line}
            </Text>
          ))}
        </div>
        <ErrandFailure result={hosting.result} />
        <Group gap="xs" grow>
          <Button variant="default" onClick={() => ask('hub')}>
            {t('sync.changeAddress')}
          </Button>
          <Copy value={status.hub} />
        </Group>
        <Button
          variant="default"
          loading={syncing.isBusy}
          onClick={() => syncing.run(() => host.syncNow(companyId))}
        >
          {t('sync.now')}
        </Button>
        {!status.isHostedHere && (
          <Button
            variant="default"
            loading={hosting.isBusy}
            onClick={() => hosting.run(() => host.changeHub(companyId, null))}
          >
            {t('sync.startHosting')}
          </Button>
        )}
        <Button variant="subtle" color="gray" onClick={() => ask('leave')}>
          {t('sync.leave')}
        </Button>
      </Stack>
    </Panel>
  );
}

function Syncing({ status, ask }: Props): ReactNode {
  const { t, say } = useWords();
  const { companyId } = useBooks();
  const inviting = useErrand<void>();
  const [invitation, setInvitation] = useState<Invitation | null>(null);
  const { state, problem, heldChanges, becameNewDesk, desks } = status;
  const notices = [
    problem && say(problem.message),
    heldChanges > 0 && t('sync.held', { total: String(heldChanges) }),
    desks.some(({ agreement }) => agreement === 'different-books') && t('sync.differentBooks'),
    becameNewDesk && t('sync.becameNewDesk', { when: formatMoment(becameNewDesk) }),
  ].filter(Boolean);
  const invite = (): void => inviting.run(() => host.inviteDesk(companyId).then(setInvitation));
  const action =
    state === 'needs-code' ? (
      <Button onClick={() => ask('code')}>{t('sync.rejoin')}</Button>
    ) : (
      <Button loading={inviting.isBusy} onClick={invite}>
        {t('sync.invite')}
      </Button>
    );
  return (
    <SettingsFrame tab="sync" action={action}>
      <Columns aside={<HubPanel status={status} ask={ask} />}>
        <ErrandFailure result={inviting.result} />
        {notices.map((notice, index) => (
          <Alert key={index} color="yellow" p="xs">
            {notice}
          </Alert>
        ))}
        <Panel title={t('sync.desks')}>
          <DeskTable status={status} />
        </Panel>
      </Columns>
      {invitation && (
        <InvitationDialog invitation={invitation} onClose={() => setInvitation(null)} />
      )}
    </SettingsFrame>
  );
}

export function SyncSettings(): ReactNode {
  const { t } = useWords();
  const { companyId } = useBooks();
  const status = useSyncStatus(companyId);
  const [asking, ask] = useState<Asking>(null);
  if (status === undefined) return null;
  const onClose = (): void => ask(null);
  return (
    <>
      {status ? <Syncing status={status} ask={ask} /> : <SwitchOn ask={ask} />}
      {asking === 'hub' && (
        <AskDialog
          title={t('sync.hub')}
          field="hub"
          initial={status?.hub}
          onAnswer={(hub) =>
            status ? host.changeHub(companyId, hub) : host.enableSync(companyId, hub)
          }
          onClose={onClose}
        />
      )}
      {asking === 'code' && (
        <AskDialog
          title={t('sync.rejoin')}
          field="code"
          onAnswer={(code) => host.joinFirm(code, companyId)}
          onClose={onClose}
        />
      )}
      {asking === 'leave' && (
        <ConfirmDialog
          title={t('sync.leave')}
          text={`${t('sync.leaveText')} ${status?.isHostedHere ? t('sync.leaveHostText') : ''}`}
          action={t('sync.leave')}
          work={() => host.leaveSync(companyId)}
          onClose={onClose}
        />
      )}
    </>
  );
}
