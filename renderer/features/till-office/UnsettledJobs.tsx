import { Alert, Button, Group, Text } from '@mantine/core';
import { IconPrinterOff } from '@tabler/icons-react';
import { useCallback, useEffect, useState, type ReactNode } from 'react';
import { decideJob, recoverTill, type RecoveredJob } from '#shared/books/till/selling';
import type { Id } from '#shared/core/ids';
import { magnitude, subtract, sumOf } from '#shared/core/money';
import type { FiscalWork } from '#shared/domain/devices/fiscal';
import { useWords, type Words } from '../../app/i18n';
import { useNews } from '../../app/news';
import { notifyDone, notifyFailure } from '../../app/notices';
import { useTillAccess } from './use-till';

function describeWork(work: FiscalWork, { t, money }: Words): string {
  if (work.kind === 'daily-report') return t('tillOffice.jobs.report');
  if (work.kind === 'cash')
    return t('tillOffice.jobs.cash', { amount: money(magnitude(work.amount)) });
  const { payments, change } = work.receipt;
  const paid = sumOf(payments, ({ amount }) => amount);
  return t('tillOffice.jobs.receipt', { amount: money(subtract(paid, change)) });
}

/** Books what an interrupted print left behind, and asks about what the printer cannot settle. */
export function UnsettledJobs({ tillId }: { tillId: Id }): ReactNode {
  const words = useWords();
  const { t, say } = words;
  const access = useTillAccess(tillId);
  const [jobs, setJobs] = useState<readonly RecoveredJob[]>([]);
  const recover = useCallback(
    () => void recoverTill(access).then(setJobs, notifyFailure),
    [access],
  );
  useEffect(recover, [recover]);
  useNews('devices', recover);

  async function decide(id: Id, wasPrinted: boolean): Promise<void> {
    const result = await decideJob(access, id, wasPrinted);
    if (result.state === 'booked')
      notifyDone(t('tillOffice.saved', { number: result.outcome.number ?? '' }));
    recover();
  }

  return jobs.map(({ id, work, result }) => {
    if (result.state === 'booked' || result.state === 'refused') return null;
    return (
      <Alert key={id} color="yellow" py="xs" icon={<IconPrinterOff aria-hidden />}>
        <Text size="sm" fw={600}>
          {describeWork(work, words)}
        </Text>
        <Text size="sm">{result.problems.map(({ message }) => say(message)).join(' ')}</Text>
        <Group gap="xs" mt={6}>
          <Button size="xs" variant="default" onClick={recover}>
            {t('tillOffice.jobs.askAgain')}
          </Button>
          <Button size="xs" variant="default" onClick={() => void decide(id, true)}>
            {t('tillOffice.jobs.printed')}
          </Button>
          <Button size="xs" variant="default" onClick={() => void decide(id, false)}>
            {t('tillOffice.jobs.notPrinted')}
          </Button>
        </Group>
      </Alert>
    );
  });
}
