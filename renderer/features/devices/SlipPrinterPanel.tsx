import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { SLIP_COLUMNS } from '#shared/domain/devices/settings';
import { readSlipPrinter, type TypedDevices } from '#shared/domain/devices/typed';
import { useBooks } from '../../app/books/hooks';
import { host } from '../../app/host';
import { useWords } from '../../app/i18n';
import { CheckField, optionsOf, SelectField } from '../../components/form/fields';
import { Panel } from '../../components/Page';
import { ErrandFailure } from '../online/ErrandFailure';
import { LinkFields } from './LinkFields';
import { TrialButton } from './TrialButton';
import { useTrial } from './use-trial';

export function SlipPrinterPanel(): ReactNode {
  const { t } = useWords();
  const { companyId } = useBooks();
  const kind = useWatch<TypedDevices, 'slips.kind'>({ name: 'slips.kind' });
  const testing = useTrial(readSlipPrinter, (printer) => host.testSlipPrinter(companyId, printer));
  return (
    <Panel title={t('devices.slipPrinter')}>
      <Stack gap={10}>
        <LinkFields printer="slips" kinds={['none', 'serial', 'tcp']} />
        {kind !== 'none' && (
          <>
            <CheckField name="slips.hasDrawer" label={t('devices.hasDrawer')} />
            <Group gap="xs" align="end">
              <SelectField
                name="slips.columns"
                label={t('devices.columns')}
                options={optionsOf(SLIP_COLUMNS.map(String), (one) => one)}
              />
              <TrialButton trial={testing}>{t('devices.testSlip')}</TrialButton>
            </Group>
            {testing.result?.ok && (
              <Text size="sm" role="status">
                {t('devices.slipSent')}
              </Text>
            )}
            <ErrandFailure result={testing.result} />
          </>
        )}
      </Stack>
    </Panel>
  );
}
