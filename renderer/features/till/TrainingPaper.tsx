import { SegmentedControl } from '@mantine/core';
import { memo, useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Id } from '#shared/core/ids';
import { TRAINING_TILLS } from '#shared/domain/devices/settings';
import { useBooks } from '../../app/books/hooks';
import { host } from '../../app/host';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { useHostState } from '../../app/news';
import { paths } from '../../app/paths';
import { isTraining } from './sellers';
import classes from './till.module.css';

const PROTOCOLS = [
  { value: TRAINING_TILLS.posnet, label: 'POSNET' },
  { value: TRAINING_TILLS.thermal, label: 'Thermal' },
];

/** What the simulated printer has printed, the newest at the bottom. */
export const TrainingPaper = memo(function TrainingPaper({ tillId }: { tillId: Id }): ReactNode {
  const { t } = useWords();
  const { companyId } = useBooks();
  const lines = useHostState('devices', ['training paper', companyId, tillId], () =>
    host.readTrainingPaper(companyId, tillId),
  );
  const roll = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    roll.current?.scrollTo({ top: roll.current.scrollHeight });
  }, [lines]);
  const printouts = (lines ?? []).join('\n').split('\n\n').filter(Boolean);
  return (
    <section className={classes['paper']} aria-label={t('till.paper')}>
      <h2 data-tone="attention">{t('till.notFiscal')}</h2>
      <div
        ref={roll}
        className={classes['roll']}
        tabIndex={0}
        role="log"
        aria-label={t('till.paper')}
      >
        {printouts.map((text, index) => (
          <pre key={index} lang="pl">
            {text}
          </pre>
        ))}
        {printouts.length === 0 && <p>{t('till.paperEmpty')}</p>}
      </div>
      {isTraining(tillId) && (
        <SegmentedControl
          size="xs"
          aria-label={t('till.protocol')}
          data={PROTOCOLS}
          value={tillId}
          onChange={(id) => navigate(paths.checkout(id), { replace: true })}
        />
      )}
    </section>
  );
});
