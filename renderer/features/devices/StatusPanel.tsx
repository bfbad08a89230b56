import { Button, Group, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { Id } from '#shared/core/ids';
import type { PrinterStatus } from '#shared/domain/devices/status';
import { useBooks } from '../../app/books/hooks';
import { host } from '../../app/host';
import { useWords } from '../../app/i18n';
import { Panel } from '../../components/Page';
import { ErrandFailure } from '../online/ErrandFailure';
import { useErrand } from '../online/use-online';
import { PeriodicReportDialog } from './PeriodicReportDialog';
import { PrinterFacts } from './PrinterFacts';
import { PrinterBadge } from './PrinterLight';
import { usePrinterStatus } from './use-devices';

function Details({ status }: { status: PrinterStatus | undefined }): ReactNode {
  const { t, say } = useWords();
  if (!status) return null;
  if (status.name === 'ready') return <PrinterFacts facts={status.facts} />;
  return (
    <Text size="sm" c={status.name === 'trouble' ? 'var(--bad)' : 'dimmed'} role="status">
      {status.name === 'trouble' ? say(status.problem.message) : t('devices.missingText')}
    </Text>
  );
}

function SavedStatus({ tillId }: { tillId: Id }): ReactNode {
  const { t } = useWords();
  const { companyId } = useBooks();
  const status = usePrinterStatus(tillId);
  const drawer = useErrand<void>();
  const [isReporting, setReporting] = useState(false);
  return (
    <Panel title={t('devices.status')} action={<PrinterBadge status={status} />}>
      <Stack gap={10}>
        <Details status={status} />
        {status?.name === 'ready' && (
          <Group gap="xs">
            <Button
              variant="default"
              loading={drawer.isBusy}
              onClick={() => drawer.run(() => host.openDrawer(companyId, tillId))}
            >
              {t('devices.openDrawer')}
            </Button>
            <Button variant="default" onClick={() => setReporting(true)}>
              {t('devices.periodic.title')}
            </Button>
          </Group>
        )}
        <ErrandFailure result={drawer.result} />
      </Stack>
      {isReporting && <PeriodicReportDialog tillId={tillId} onClose={() => setReporting(false)} />}
    </Panel>
  );
}

/** The saved printer's live status, or else the result of testing settings that are not saved. */
export function StatusPanel({
  tillId,
  tested,
}: {
  tillId: Id;
  tested: PrinterStatus | null;
}): ReactNode {
  const { t } = useWords();
  if (!tested) return <SavedStatus tillId={tillId} />;
  return (
    <Panel title={t('devices.status')} action={<PrinterBadge status={tested} />}>
      <Stack gap={10}>
        <Details status={tested} />
        {tested.name === 'ready' && <Text size="sm">{t('devices.unsaved')}</Text>}
      </Stack>
    </Panel>
  );
}
