import {
  Alert,
  Button,
  Code,
  Group,
  Input,
  List,
  SegmentedControl,
  Stack,
  Text,
} from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Phrase } from '#shared/core/phrase';
import { problemsOf, unwrap } from '#shared/core/result';
import { useBooks } from '../../app/books/hooks';
import { host } from '../../app/host';
import { useWords } from '../../app/i18n';
import { describeInstallation } from '../../app/launcher';
import { useObserved } from '../../app/observable';
import { changePreferences, preferences } from '../../app/preferences';
import { Panel } from '../../components/Page';
import { Allowed } from '../users/Allowed';
import { LanguageSwitch } from './LanguageSwitch';
import { SettingsFrame } from './SettingsFrame';

const THEMES = ['auto', 'light', 'dark'] as const;

function Verification(): ReactNode {
  const { t, say } = useWords();
  const books = useBooks();
  const { mutate, data, error, isPending } = useMutation({
    networkMode: 'always',
    async mutationFn() {
      await host.checkJournal(books.companyId);
      return unwrap(await books.verify());
    },
  });
  const findings: readonly Phrase[] = error
    ? problemsOf(error).map(({ message }) => message)
    : (data?.findings ?? []);
  return (
    <Stack gap="sm" align="start">
      <Text size="sm">{t('settings.verifyText')}</Text>
      <Button variant="default" loading={isPending} onClick={() => mutate()}>
        {t('settings.verify')}
      </Button>
      {data && findings.length === 0 && (
        <Alert color="brand">{t('settings.verified', { count: data.documents })}</Alert>
      )}
      {data && data.conflicts.length > 0 && (
        <Alert color="yellow">
          {t('conflicts.open', { total: String(data.conflicts.length) })}
        </Alert>
      )}
      {findings.length > 0 && (
        <Alert color="red">
          <List size="sm">
            {findings.map((finding, index) => (
              <List.Item key={index}>{say(finding)}</List.Item>
            ))}
          </List>
        </Alert>
      )}
    </Stack>
  );
}

export function ProgramSettings(): ReactNode {
  const { t } = useWords();
  const { theme = 'auto' } = useObserved(preferences);
  const { data: installation } = useQuery({
    queryKey: ['installation'],
    queryFn: describeInstallation,
  });
  return (
    <SettingsFrame tab="program">
      <Stack gap={14}>
        <Panel title={t('settings.appearance')}>
          <Group gap="xl">
            <Input.Wrapper label={t('settings.language')} labelElement="div">
              <div>
                <LanguageSwitch />
              </div>
            </Input.Wrapper>
            <Input.Wrapper label={t('settings.theme')} labelElement="div">
              <div>
                <SegmentedControl
                  aria-label={t('settings.theme')}
                  data={THEMES.map((value) => ({ value, label: t(`settings.themes.${value}`) }))}
                  value={theme}
                  onChange={(chosen) => changePreferences({ theme: chosen })}
                />
              </div>
            </Input.Wrapper>
          </Group>
        </Panel>
        <Allowed need="configure">
          <Panel title={t('settings.dataFolder')}>
            <Text size="sm" mb="xs">
              {t('settings.dataText')}
            </Text>
            <Code fz="sm">{installation?.dataFolder}</Code>
          </Panel>
        </Allowed>
        <Allowed need="view-books">
          <Panel title={t('settings.verification')}>
            <Verification />
          </Panel>
        </Allowed>
        <Text size="xs" c="dimmed">
          Rachuba {installation?.version}
        </Text>
      </Stack>
    </SettingsFrame>
  );
}
