import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import { CODE_PAGES, FISCAL_PROTOCOLS, PROTOCOL_DEFAULTS } from '#shared/domain/devices/settings';
import type { FiscalProtocol } from '#shared/domain/devices/settings';
import type { PrinterStatus } from '#shared/domain/devices/status';
import { readFiscalPrinter, readWiredLink, type TypedDevices } from '#shared/domain/devices/typed';
import { useBooks, useSetup } from '../../app/books/hooks';
import { host } from '../../app/host';
import { useWords } from '../../app/i18n';
import { FieldRow, optionsOf, SelectField } from '../../components/form/fields';
import { Panel } from '../../components/Page';
import { ErrandFailure } from '../online/ErrandFailure';
import { LinkFields } from './LinkFields';
import { TrialButton } from './TrialButton';
import { useTrial } from './use-trial';

const KINDS = ['none', 'serial', 'tcp'] as const;

export function FiscalPrinterPanel({
  onTested,
}: {
  onTested: (status: PrinterStatus) => void;
}): ReactNode {
  const { t } = useWords();
  const { companyId } = useBooks();
  const { company } = useSetup();
  const { getValues, setValue } = useFormContext<TypedDevices>();
  const kind = useWatch<TypedDevices, 'fiscal.kind'>({ name: 'fiscal.kind' });
  const isWired = kind === 'serial' || kind === 'tcp';

  const testing = useTrial(readFiscalPrinter, (printer) =>
    host.testFiscalPrinter(companyId, printer).then(onTested),
  );
  const detecting = useTrial(
    (typed) => readWiredLink(typed, 'fiscal'),
    async (link) => {
      const found = await host.detectFiscalPrinter(companyId, link);
      // The code page cannot be detected, so one that was chosen for this protocol stays.
      if (found.protocol !== getValues('fiscal.protocol'))
        setValue('fiscal.codePage', found.codePage);
      setValue('fiscal.protocol', found.protocol);
      if (found.link.kind === 'serial') setValue('fiscal.baudRate', String(found.link.baudRate));
      onTested(await host.testFiscalPrinter(companyId, found));
      return found.protocol;
    },
  );

  function proposeDefaults(protocol: string): void {
    const { codePage, port } = PROTOCOL_DEFAULTS[protocol as FiscalProtocol];
    const typedPort = Number(getValues('fiscal.port'));
    setValue('fiscal.codePage', codePage);
    if (Object.values(PROTOCOL_DEFAULTS).some((usual) => usual.port === typedPort)) {
      setValue('fiscal.port', String(port));
    }
  }

  return (
    <Panel title={t('devices.fiscalPrinter')}>
      <Stack gap={10}>
        {/* A real firm practises in the till's training mode, which books nothing. */}
        <LinkFields printer="fiscal" kinds={company.demo ? [...KINDS, 'training'] : KINDS} />
        {kind === 'training' && <Text size="sm">{t('devices.trainingText')}</Text>}
        {kind !== 'none' && (
          <FieldRow widths="1fr 180px">
            <SelectField
              name="fiscal.protocol"
              label={t('devices.protocol')}
              options={optionsOf(FISCAL_PROTOCOLS, (one) => t(`devices.protocols.${one}`))}
              onEdited={proposeDefaults}
            />
            {isWired && (
              <SelectField
                name="fiscal.codePage"
                label={t('devices.codePage')}
                options={optionsOf(CODE_PAGES, (one) => t(`devices.codePages.${one}`))}
              />
            )}
          </FieldRow>
        )}
        {isWired && (
          <>
            <Group gap="xs">
              <TrialButton trial={detecting}>{t('devices.detect')}</TrialButton>
              <TrialButton trial={testing}>{t('devices.test')}</TrialButton>
            </Group>
            {detecting.result?.ok && (
              <Text size="sm" role="status">
                {t('devices.detected', {
                  protocol: t(`devices.protocols.${detecting.result.value}`),
                })}
              </Text>
            )}
            <ErrandFailure result={detecting.result} />
            <ErrandFailure result={testing.result} />
          </>
        )}
      </Stack>
    </Panel>
  );
}
