import { Button, Group, NativeSelect, SimpleGrid, Stack, Text } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import type { Id } from '#shared/core/ids';
import { attempt } from '#shared/core/result';
import type { TillDevices } from '#shared/domain/devices/settings';
import type { PrinterStatus } from '#shared/domain/devices/status';
import { readDevices, typeDevices } from '#shared/domain/devices/typed';
import { useAnswer, useBooks } from '../../app/books/hooks';
import { host } from '../../app/host';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { notifyDone } from '../../app/notices';
import { paths } from '../../app/paths';
import { Empty } from '../../components/Empty';
import { CommandForm, FormProblems, SubmitButton } from '../../components/form/CommandForm';
import { SettingsFrame } from '../settings/SettingsFrame';
import { FiscalPrinterPanel } from './FiscalPrinterPanel';
import { SlipPrinterPanel } from './SlipPrinterPanel';
import { StatusPanel } from './StatusPanel';
import { useTillDevices } from './use-devices';

interface Props {
  readonly tillId: Id;
  readonly picker: ReactNode;
}

function DeviceForm({ tillId, picker, saved }: Props & { saved: TillDevices }): ReactNode {
  const { t } = useWords();
  const { companyId } = useBooks();
  const form = useForm({ defaultValues: typeDevices(saved) });
  const [tested, setTested] = useState<PrinterStatus | null>(null);
  return (
    <CommandForm
      form={form}
      send={(typed) =>
        attempt(async () => {
          await host.saveTillDevices(companyId, tillId, readDevices(typed));
          return { id: tillId };
        })
      }
      onDone={() => {
        setTested(null);
        notifyDone(t('settings.saved'));
      }}
    >
      <SettingsFrame tab="devices" action={<SubmitButton>{t('common.save')}</SubmitButton>}>
        <Stack gap={12}>
          <FormProblems />
          <Group gap="sm">
            {picker}
            <Text size="sm" c="dimmed">
              {t('devices.intro')}
            </Text>
          </Group>
          <SimpleGrid cols={2} spacing={14} style={{ alignItems: 'start' }}>
            <Stack gap={12}>
              <FiscalPrinterPanel onTested={setTested} />
              <SlipPrinterPanel />
            </Stack>
            <StatusPanel tillId={tillId} tested={tested} />
          </SimpleGrid>
        </Stack>
      </SettingsFrame>
    </CommandForm>
  );
}

function DevicesOfTill(props: Props): ReactNode {
  const saved = useTillDevices(props.tillId);
  return saved ? <DeviceForm {...props} saved={saved} /> : null;
}

export function DeviceSettings(): ReactNode {
  const { t } = useWords();
  const [chosenId, choose] = useState('');
  const tills = useAnswer('tills', undefined)?.filter(
    ({ kind, archived }) => kind === 'printer' && !archived,
  );
  if (!tills) return null;
  const till = tills.find(({ id }) => id === chosenId) ?? tills[0];
  if (!till) {
    return (
      <SettingsFrame tab="devices">
        <Empty icon={IconPrinter} title={t('devices.noTill')} text={t('devices.noTillText')}>
          <Button onClick={() => navigate(paths.tills())}>{t('devices.toTills')}</Button>
        </Empty>
      </SettingsFrame>
    );
  }
  const picker = (
    <NativeSelect
      aria-label={t('devices.till')}
      data={tills.map(({ id, name }) => ({ value: id, label: name }))}
      value={till.id}
      onChange={(event) => choose(event.currentTarget.value)}
    />
  );
  return <DevicesOfTill key={till.id} tillId={till.id} picker={picker} />;
}
