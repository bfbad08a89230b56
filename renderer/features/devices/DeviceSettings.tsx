import { Group, NativeSelect, SimpleGrid, Stack, Text } from '@mantine/core';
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
import { openingParameters } from '../../app/navigation';
import { notifyDone } from '../../app/notices';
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
  const [chosenId, choose] = useState(() => openingParameters().get('till') ?? '');
  const answer = useAnswer('tills', undefined);
  if (!answer) return null;
  const tills = answer.tills
    .filter(({ till, isOwn }) => isOwn && till.kind === 'printer' && !till.archived)
    .map(({ till }) => ({ value: till.id, label: till.name }));
  // A desk's first till is made by its first receipt, which needs the printer to be set up.
  const tillId =
    (tills.find(({ value }) => value === chosenId) ?? tills[0])?.value ?? answer.firstTillId;
  const picker = tills.length > 0 && (
    <NativeSelect
      aria-label={t('devices.till')}
      data={tills}
      value={tillId}
      onChange={(event) => choose(event.currentTarget.value)}
    />
  );
  return <DevicesOfTill key={tillId} tillId={tillId} picker={picker} />;
}
