import { Button, Group, SimpleGrid, Stack, Text } from '@mantine/core';
import { useState, type ComponentType, type ReactNode } from 'react';
import type { DeskView } from '#shared/books/desks/queries';
import { phraseBy } from '#shared/core/phrase';
import type { Tone } from '#shared/formats/report/model';
import { useAnswer } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths } from '../../app/paths';
import { ActionButton } from '../../components/ActionButton';
import { Page, Panel } from '../../components/Page';
import { SmallTable } from '../../components/SmallTable';
import { Status } from '../../components/Status';
import { HandOverDialog, RenameDialog, TakeOverDialog, type DeskDialogProps } from './dialogs';

/** The first desk has some thirty series, of which the tills and the sales come first. */
const FIRST_ROWS = 7;

function Mark({ text, tone }: { text: string; tone: Tone }): ReactNode {
  return <Status label={{ ...phraseBy(() => text), tone }} />;
}

function DeskPanel({ desk, all }: Omit<DeskDialogProps, 'onClose'>): ReactNode {
  const { t, say } = useWords();
  const [open, setOpen] = useState<{ Dialog: ComponentType<DeskDialogProps> } | null>(null);
  const [showsAll, setShowsAll] = useState(false);
  const { held, isThisDesk, replacedBy, mark } = desk;
  const hasReceiver = all.some((one: DeskView) => one.id !== desk.id && !one.replacedBy);
  const opener = (label: string, Dialog: ComponentType<DeskDialogProps>): ReactNode => (
    <Button variant="default" size="xs" onClick={() => setOpen({ Dialog })}>
      {label}
    </Button>
  );
  const rows = (showsAll ? held : held.slice(0, FIRST_ROWS)).map(({ type, name, isOnItsWay }) => [
    say(type),
    <>
      {say(name)} {isOnItsWay && <Mark text={t('desks.onItsWay')} tone="attention" />}
    </>,
  ]);
  return (
    <Panel
      title={say(desk.name)}
      action={
        replacedBy ? (
          <Mark text={t('desks.replacedBy', { name: say(replacedBy) })} tone="muted" />
        ) : (
          isThisDesk && <Mark text={t('desks.thisDesk')} tone="good" />
        )
      }
    >
      <Stack gap="sm">
        {rows.length > 0 && (
          <SmallTable
            columns={[{ title: t('desks.what') }, { title: t('desks.which') }]}
            rows={rows}
          />
        )}
        {rows.length === 0 && !replacedBy && (
          <Text size="sm" c="dimmed">
            {t('desks.holdsNothing', { mark })}
          </Text>
        )}
        <Group gap="xs">
          {opener(t('desks.rename'), RenameDialog)}
          {isThisDesk &&
            hasReceiver &&
            held.length > 0 &&
            opener(t('desks.handOver'), HandOverDialog)}
          {isThisDesk &&
            held.some((one) => one.isOnItsWay) &&
            opener(t('desks.stopWaiting'), TakeOverDialog)}
          {!isThisDesk &&
            (!replacedBy || held.length > 0) &&
            opener(t('desks.takeOver'), TakeOverDialog)}
          {rows.length < held.length && (
            <Button variant="subtle" size="xs" onClick={() => setShowsAll(true)}>
              {t('desks.showAll', { total: String(held.length) })}
            </Button>
          )}
        </Group>
      </Stack>
      {open && <open.Dialog desk={desk} all={all} onClose={() => setOpen(null)} />}
    </Panel>
  );
}

export function DesksPage(): ReactNode {
  const { t } = useWords();
  const all = useAnswer('desks', undefined) ?? [];
  const placeOf = ({ isThisDesk, replacedBy }: DeskView): number =>
    isThisDesk ? 0 : 1 + Number(replacedBy !== null);
  const actions = (
    <>
      <ActionButton onClick={() => navigate(paths.settings('sync'))}>
        {t('settings.tabs.sync')}
      </ActionButton>
      {all.length > 1 && (
        <ActionButton need="resolve-conflicts" onClick={() => navigate(paths.conflicts)}>
          {t('conflicts.title')}
        </ActionButton>
      )}
    </>
  );
  return (
    <Page title={t('desks.title')} actions={actions}>
      <Stack gap={14}>
        <Text size="sm" c="dimmed">
          {t('desks.text')}
        </Text>
        <SimpleGrid cols={2} spacing={14} style={{ alignItems: 'start' }}>
          {all
            .toSorted((left, right) => placeOf(left) - placeOf(right))
            .map((desk) => (
              <DeskPanel key={desk.id} desk={desk} all={all} />
            ))}
        </SimpleGrid>
      </Stack>
    </Page>
  );
}
