import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Id } from '#shared/core/ids';
import { phrase } from '#shared/core/phrase';
import type { PrinterStatus } from '#shared/domain/devices/status';
import type { Tone } from '#shared/formats/report/model';
import { useWords } from '../../app/i18n';
import { Status } from '../../components/Status';
import type { Translations } from '../../locales';
import { usePrinterStatus } from './use-devices';

type State = keyof Translations['devices']['states'];

function stateOf(status: PrinterStatus | undefined): [State, Tone] {
  if (!status) return ['asking', 'muted'];
  if (status.name === 'not-set-up') return ['missing', 'attention'];
  if (status.name === 'trouble') {
    return [status.problem.code === 'no-paper' ? 'noPaper' : 'trouble', 'bad'];
  }
  const { isTraining, isFiscal, warning } = status.facts;
  if (isTraining) return ['training', 'attention'];
  if (!isFiscal) return ['notFiscal', 'attention'];
  return warning ? ['paperLow', 'attention'] : ['ready', 'good'];
}

export function PrinterBadge({ status }: { status: PrinterStatus | undefined }): ReactNode {
  const { t } = useWords();
  const [state, tone] = stateOf(status);
  const text = t(`devices.states.${state}`);
  return <Status label={{ ...phrase(text, text), tone }} />;
}

/** A till's printer at a glance, kept up to date. In trouble it also says what to do. */
export function PrinterLight({ tillId }: { tillId: Id }): ReactNode {
  const { say } = useWords();
  const status = usePrinterStatus(tillId);
  const advice = status?.name === 'trouble' ? say(status.problem.message) : '';
  return (
    <Group gap={8} wrap="nowrap" miw={0} role="status">
      <PrinterBadge status={status} />
      {advice && (
        <Text size="xs" lineClamp={2} title={advice}>
          {advice}
        </Text>
      )}
    </Group>
  );
}
