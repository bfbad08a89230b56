import { Alert, Button, Stack, Switch } from '@mantine/core';
import { IconChecks } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { ConflictView } from '#shared/books/conflicts/queries';
import { useAnswer } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths } from '../../app/paths';
import { ActionButton } from '../../components/ActionButton';
import { Empty } from '../../components/Empty';
import { Page } from '../../components/Page';
import { ConflictCard } from './ConflictCard';
import { useDecisions } from './use-decisions';

const AT_A_TIME = 30;

const areAlike = (left: ConflictView, right: ConflictView): boolean =>
  left.kind === right.kind && left.remedies[0]?.name === right.remedies[0]?.name;

export function ConflictsPage(): ReactNode {
  const { t } = useWords();
  const inbox = useAnswer('conflicts', undefined);
  const decisions = useDecisions();
  const [wantsAcknowledged, setWantsAcknowledged] = useState(false);
  const [most, setMost] = useState(AT_A_TIME);
  const { open = [], acknowledged = [], isComplete = true } = inbox ?? {};
  const showsAcknowledged = wantsAcknowledged && acknowledged.length > 0;
  const shown = showsAcknowledged ? acknowledged : open;
  const toggle = acknowledged.length > 0 && (
    <Switch
      label={t('conflicts.acknowledged', { total: String(acknowledged.length) })}
      checked={showsAcknowledged}
      onChange={(event) => setWantsAcknowledged(event.currentTarget.checked)}
    />
  );
  return (
    <Page
      title={t('conflicts.title')}
      actions={
        <>
          {toggle}
          <ActionButton need="manage-desks" onClick={() => navigate(paths.desks)}>
            {t('desks.title')}
          </ActionButton>
        </>
      }
    >
      {inbox && shown.length === 0 && (
        <Empty icon={IconChecks} title={t('conflicts.none')} text={t('conflicts.noneText')} />
      )}
      <Stack gap={14}>
        {!isComplete && shown.length > 0 && (
          <Alert color="yellow">{t('conflicts.incomplete')}</Alert>
        )}
        {shown.slice(0, most).map((conflict) => (
          <ConflictCard
            key={conflict.id}
            conflict={conflict}
            alike={showsAcknowledged ? null : open.filter((other) => areAlike(conflict, other))}
            decisions={decisions}
          />
        ))}
        {shown.length > most && (
          <Button variant="default" onClick={() => setMost(most + AT_A_TIME)}>
            {t('conflicts.showMore', { total: String(shown.length - most) })}
          </Button>
        )}
      </Stack>
    </Page>
  );
}
