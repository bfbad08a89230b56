import { Anchor, Group, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import { BAUD_RATES, FLOW_CONTROLS } from '#shared/domain/devices/settings';
import type { TypedDevices, TypedLink } from '#shared/domain/devices/typed';
import { OUTSIDE_BOOKS } from '../../app/books/query-client';
import { host } from '../../app/host';
import { useWords } from '../../app/i18n';
import { FieldRow, optionsOf, SelectField } from '../../components/form/fields';
import { SwitchField, TextField } from '../../components/form/fields';

type Printer = keyof TypedDevices;

function FoundPorts({ printer }: { printer: Printer }): ReactNode {
  const { t } = useWords();
  const { setValue, clearErrors } = useFormContext<TypedDevices>();
  const { data: ports, refetch } = useQuery({
    queryKey: ['serialPorts'],
    queryFn: () => host.listSerialPorts(),
    meta: OUTSIDE_BOOKS,
    gcTime: 0,
    throwOnError: false,
  });
  if (!ports) return null;
  const choose = (path: string): void => {
    setValue(`${printer}.path`, path, { shouldDirty: true });
    clearErrors(`${printer}.path`);
  };
  return (
    <Group gap="0 10px" data-enter-skip>
      <Text size="xs" c="dimmed">
        {t(ports.length > 0 ? 'devices.portsFound' : 'devices.noPorts')}
      </Text>
      {ports.map(({ path, description }) => (
        <Anchor key={path} component="button" type="button" size="xs" onClick={() => choose(path)}>
          {description ? `${path} (${description})` : path}
        </Anchor>
      ))}
      <Anchor component="button" type="button" size="xs" onClick={() => void refetch()}>
        {t('devices.refreshPorts')}
      </Anchor>
    </Group>
  );
}

export function LinkFields({
  printer,
  kinds,
}: {
  printer: Printer;
  kinds: readonly TypedLink['kind'][];
}): ReactNode {
  const { t } = useWords();
  const kind = useWatch<TypedDevices, `${Printer}.kind`>({ name: `${printer}.kind` });
  return (
    <>
      <SwitchField
        name={`${printer}.kind`}
        label={t('devices.link')}
        options={optionsOf(kinds, (one) => t(`devices.links.${one}`))}
      />
      {kind === 'serial' && (
        <>
          <FieldRow widths="1fr 100px 180px">
            <TextField
              name={`${printer}.path`}
              label={t('devices.path')}
              placeholder={t('devices.pathHint')}
            />
            <SelectField
              name={`${printer}.baudRate`}
              label={t('devices.baudRate')}
              options={optionsOf(BAUD_RATES.map(String), (one) => one)}
            />
            <SelectField
              name={`${printer}.flowControl`}
              label={t('devices.flowControl')}
              options={optionsOf(FLOW_CONTROLS, (one) => t(`devices.flowControls.${one}`))}
            />
          </FieldRow>
          <FoundPorts printer={printer} />
        </>
      )}
      {kind === 'tcp' && (
        <FieldRow widths="1fr 120px">
          <TextField name={`${printer}.host`} label={t('devices.host')} />
          <TextField name={`${printer}.port`} label={t('devices.port')} />
        </FieldRow>
      )}
    </>
  );
}
