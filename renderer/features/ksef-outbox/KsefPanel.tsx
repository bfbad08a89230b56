/** On an invoice's page: where it stands with KSeF, and what can be done about it. */
import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { NO_CERTIFICATE } from '#shared/books/ksef-outbox/codes';
import type { KsefView } from '#shared/books/ksef-outbox/queries';
import { ksefStatusOf } from '#shared/books/ksef-outbox/status';
import { formatDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { dayOfKsefNumber } from '#shared/domain/documents/ksef-number';
import { isInOutbox } from '#shared/domain/ksef-outbox/course';
import { OFFLINE_MODE_NAMES } from '#shared/domain/ksef-outbox/deadlines';
import { OUTSIDE_REASONS, remedyFor, TRIAL_NOTICES } from '#shared/domain/ksef-outbox/names';
import { useFreshAnswer, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { useObserved } from '../../app/observable';
import { paths } from '../../app/paths';
import { Panel } from '../../components/Page';
import { formatMoment } from '../../components/RecordHistory';
import { Status } from '../../components/Status';
import { useKsefAccount } from '../ksef-account/use-account';
import { KsefActions } from './KsefActions';
import { senderState } from './sender';
import { useKsefCodes } from './use-codes';

function Line({ children, tone }: { children: ReactNode; tone?: 'bad' | 'muted' }): ReactNode {
  return (
    <Text
      size={tone === 'muted' ? 'xs' : 'sm'}
      c={tone === 'muted' ? 'dimmed' : undefined}
      fw={tone === 'bad' ? 600 : undefined}
      style={{ overflowWrap: 'anywhere' }}
    >
      {children}
    </Text>
  );
}

function DeadlineLine({ deadline: { due, mode } }: KsefView): ReactNode {
  const { t, say } = useWords();
  const { today } = useSetup();
  if (mode === 'total-failure') return <Line>{t('ksefOutbox.panel.excused')}</Line>;
  const terms = { date: due ? formatDate(due) : '', mode: say(OFFLINE_MODE_NAMES[mode]) };
  if (due === null) return <Line>{t('ksefOutbox.panel.suspended', terms)}</Line>;
  return due < today ? (
    <Line tone="bad">{t('ksefOutbox.panel.late', terms)}</Line>
  ) : (
    <Line>{t('ksefOutbox.panel.due', terms)}</Line>
  );
}

function ReductionLine({ course, listing, reducesUntil, deadline }: KsefView): ReactNode {
  const { t } = useWords();
  const { today, company } = useSetup();
  const isUnsent = isInOutbox(course.state);
  const sent = isUnsent ? today : dayOfKsefNumber(listing.number ?? '');
  if (company.demo || !reducesUntil || !sent) return null;
  const date = formatDate(reducesUntil);
  if (sent > reducesUntil)
    return <Line tone="bad">{t('ksefOutbox.panel.reducesLater', { date })}</Line>;
  const isSooner = isUnsent && (deadline.due === null || deadline.due > reducesUntil);
  return isSooner && <Line tone="bad">{t('ksefOutbox.panel.reducesUntil', { date })}</Line>;
}

function WaitingLine({ course, awaited, isThisDesks }: KsefView): ReactNode {
  const { t, say } = useWords();
  const account = useKsefAccount();
  const { problem } = useObserved(senderState);
  const [first] = awaited;
  if (first)
    return (
      <Line>
        {t('ksefOutbox.panel.awaits')} <a href={`#${paths.document(first.id)}`}>{first.number}</a>.
      </Line>
    );
  if (!account) return null;
  if (!isThisDesks && course.environment) return <Line>{t('ksefOutbox.panel.otherDesk')}</Line>;
  if (!account.enabled)
    return (
      <Line>
        {t('ksefOutbox.notConnected')}{' '}
        <a href={`#${paths.settings('ksef')}`}>{t('ksefOutbox.settings')}</a>
      </Line>
    );
  if (course.environment !== account.environment) return <Line>{t('ksefOutbox.panel.held')}</Line>;
  return (
    <Line>
      {problem ? `${say(problem.message)} ${t('ksefOutbox.retrying')}` : t('ksefOutbox.busy')}
    </Line>
  );
}

function Story({ id, view }: { id: Id; view: KsefView }): ReactNode {
  const { t, say } = useWords();
  const { course, environment, needsCopy } = view;
  const { state, acceptance, rejection, outside } = course;
  const lacksCertificate = useKsefCodes(id)?.lacksCertificate;
  if (state === 'outside')
    return (
      <Line tone="muted">
        {outside ? say(OUTSIDE_REASONS[outside.reason]) : t('ksefOutbox.panel.earlier')}
      </Line>
    );
  return (
    <>
      {environment !== 'production' && <Line tone="bad">{say(TRIAL_NOTICES[environment])}</Line>}
      {acceptance && (
        <div>
          <Line tone="muted">
            {t(
              environment === 'production'
                ? 'ksefOutbox.panel.number'
                : 'ksefOutbox.panel.trialNumber',
            )}
          </Line>
          <Text fz={13} fw={600} style={{ userSelect: 'all', overflowWrap: 'anywhere' }}>
            {acceptance.ksefNumber}
          </Text>
          {acceptance.acceptedAt && (
            <Line tone="muted">
              {t('ksefOutbox.panel.acceptedAt', { moment: formatMoment(acceptance.acceptedAt) })}
            </Line>
          )}
        </div>
      )}
      {state === 'external' && <Line tone="muted">{t('ksefOutbox.panel.external')}</Line>}
      {state === 'tried' && <Line>{t('ksefOutbox.panel.tried')}</Line>}
      {state === 'rejected' && rejection && (
        <>
          <Line tone="bad">{say(rejection.problem.message)}</Line>
          <Line>{t(`ksefOutbox.panel.remedies.${remedyFor(rejection)}`)}</Line>
        </>
      )}
      {state === 'waiting' && <WaitingLine {...view} />}
      {isInOutbox(state) && <DeadlineLine {...view} />}
      <ReductionLine {...view} />
      {lacksCertificate && <Line tone="muted">{say(NO_CERTIFICATE)}</Line>}
      {needsCopy && course.frozen && <Line tone="muted">{t('ksefOutbox.panel.needsCopy')}</Line>}
    </>
  );
}

export function KsefPanel({ id, number }: { id: Id; number: string }): ReactNode {
  const { answer: view, isFresh } = useFreshAnswer('ksefView', { id });
  if (!view || !isFresh) return null;
  return (
    <Panel title="KSeF" action={<Status label={ksefStatusOf(view.listing)} />}>
      <Stack gap={8}>
        <Story id={id} view={view} />
        <KsefActions id={id} number={number} view={view} />
      </Stack>
    </Panel>
  );
}
