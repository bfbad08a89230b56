/** Finds the till that the address names, and shows its counter once the kept baskets are read. */
import { Button, Group } from '@mantine/core';
import { IconCashRegister } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Tills, TillStatus } from '#shared/books/till/queries';
import type { Id } from '#shared/core/ids';
import { TRAINING_TILLS } from '#shared/domain/devices/settings';
import { useAnswer } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths, type PageProps } from '../../app/paths';
import { Empty } from '../../components/Empty';
import { Page } from '../../components/Page';
import { useActor, useMay } from '../users/use-rights';
import { isTraining } from './sellers';
import { TillScreen } from './TillScreen';
import { useCounter } from './use-counter';

function NoTill(): ReactNode {
  const { t } = useWords();
  const mayAdd = useMay()('configure');
  return (
    <Page title={t('till.open')}>
      <Empty icon={IconCashRegister} title={t('till.noTill')} text={t('till.noTillText')}>
        <Group gap="xs">
          {mayAdd && (
            <Button onClick={() => navigate(paths.tillOffice('', { form: 'setup' }))}>
              {t('till.addTill')}
            </Button>
          )}
          <Button variant="default" onClick={() => navigate(paths.checkout(TRAINING_TILLS.posnet))}>
            {t('till.trainingTitle')}
          </Button>
        </Group>
      </Empty>
    </Page>
  );
}

interface Props {
  readonly tillId: Id;
  readonly own: readonly TillStatus[];
  readonly rates: Tills['rates'];
}

function OpenTill({ tillId, own, rates }: Props): ReactNode {
  const actor = useActor();
  const status = own.find(({ till }) => till.id === tillId) ?? null;
  const scaleTillId = (status ?? own[0])?.till.id ?? tillId;
  const counter = useCounter(tillId, { actor, rates, scaleTillId });
  return counter && <TillScreen {...{ counter, tillId, status, own, rates }} />;
}

export function TillPage({ params: { id } }: PageProps): ReactNode {
  const answer = useAnswer('tills', undefined);
  if (!answer) return null;
  const own = answer.tills.filter(
    ({ till, isOwn }) => isOwn && !till.archived && till.kind === 'printer',
  );

  const isKnown = id !== undefined && (isTraining(id) || own.some(({ till }) => till.id === id));
  const tillId = isKnown ? id : own[0]?.till.id;
  if (tillId === undefined) return <NoTill />;
  return <OpenTill key={tillId} tillId={tillId} own={own} rates={answer.rates} />;
}
