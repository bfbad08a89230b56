import { Stack, Switch, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { unwrap } from '#shared/core/result';
import { MODULE_DETAILS, MODULES, type Module } from '#shared/domain/company/modules';
import { useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { notifyFailure } from '../../app/notices';
import { Panel } from '../../components/Page';
import { SettingsFrame } from './SettingsFrame';

export function ModuleSettings(): ReactNode {
  const { t, say } = useWords();
  const books = useBooks();
  const { company } = useSetup();
  const turn = (module: Module, on: boolean): void =>
    void books.execute('switchModule', { module, on }).then(unwrap).catch(notifyFailure);
  return (
    <SettingsFrame tab="modules">
      <Panel>
        <Stack gap="md">
          <Text size="sm" c="dimmed">
            {t('settings.modulesText')}
          </Text>
          {MODULES.map((module) => (
            <Switch
              key={module}
              label={say(MODULE_DETAILS[module].name)}
              description={say(MODULE_DETAILS[module].purpose)}
              checked={company.modules.includes(module)}
              onChange={(event) => turn(module, event.currentTarget.checked)}
            />
          ))}
        </Stack>
      </Panel>
    </SettingsFrame>
  );
}
