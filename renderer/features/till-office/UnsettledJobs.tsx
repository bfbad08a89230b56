import { Alert, Button, Group, Text } from '@mantine/core';
import { IconPrinterOff } from '@tabler/icons-react';
import { useCallback, useEffect, useRef, useState, type ReactNode } from 'react';
import { decideJob, isUnsettled, recoverTill } from '#shared/books/till/selling';
import type { RecoveredJob, TillOutcome } from '#shared/books/till/selling';
import type { Id } from '#shared/core/ids';
import { magnitude, subtract, sumOf } from '#shared/core/money';
import type { FiscalWork } from '#shared/domain/devices/fiscal';
import { i18n, useWords, type Words } from '../../app/i18n';
import { useNews } from '../../app/news';
import { notifyDone, notifyFailure } from '../../app/notices';
import { useTillAccess } from './use-till';

/** In milliseconds. */
const BEFORE_ASKING_AGAIN = 4000;

function describeWork(work: FiscalWork, { t, money }: Words): string {
  if (work.kind === 'daily-report') return t('tillOffice.jobs.report');
  if (work.kind === 'cash')
    return t('tillOffice.jobs.cash', { amount: money(magnitude(work.amount)) });
  const { payments, change } = work.receipt;
  const paid = sumOf(payments, ({ amount }) => amount);
  return t('tillOffice.jobs.receipt', { amount: money(subtract(paid, change)) });
}

/** Whoever saw it fail would otherwise do it again. */
function announce(result: TillOutcome): void {
  if (result.state === 'booked')
    notifyDone(i18n.t('tillOffice.jobs.booked', { number: result.outcome.number ?? '' }));
}

interface Props {
  readonly tillId: Id;
  /** The job whose trouble the form around already states. */
  readonly explainedId?: Id | null;
}

/** Books what an interrupted print left behind, and asks about what the printer cannot settle. */
export function UnsettledJobs({ tillId, explainedId }: Props): ReactNode {
  const words = useWords();
  const { t, say } = words;
  const access = useTillAccess(tillId);
  const [jobs, setJobs] = useState<readonly RecoveredJob[]>([]);
  /** Null at first. A job that turns up later, and is done, was never interrupted. */
  const doubted = useRef<readonly Id[] | null>(null);
  const recover = useCallback(() => {
    recoverTill(access).then((found) => {
      for (const { id, result } of found)
        if (doubted.current?.includes(id) ?? true) announce(result);
      doubted.current = found.filter(isUnsettled).map(({ id }) => id);
      return setJobs(found);
    }, notifyFailure);
  }, [access]);
  useEffect(recover, [recover]);
  useNews('devices', recover);
  useEffect(() => {
    if (!jobs.some(({ result }) => result.state === 'unknown')) return undefined;
    const timer = setTimeout(recover, BEFORE_ASKING_AGAIN);
    return () => clearTimeout(timer);
  }, [jobs, recover]);

  async function decide(id: Id, wasPrinted: boolean): Promise<void> {
    doubted.current = doubted.current?.filter((other) => other !== id) ?? [];
    announce(await decideJob(access, id, wasPrinted));
    recover();
  }

  return jobs.map(({ id, work, result }) => {
    if (result.state === 'booked' || result.state === 'refused') return null;
    return (
      <Alert key={id} color="yellow" py="xs" icon={<IconPrinterOff aria-hidden />}>
        <Text size="sm" fw={600}>
          {describeWork(work, words)}
        </Text>
        {id !== explainedId && (
          <Text size="sm">{result.problems.map(({ message }) => say(message)).join(' ')}</Text>
        )}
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
