import { SegmentedControl } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import { fieldProblem } from '#shared/books/fields';
import type { AnswersInput } from '#shared/books/statements/fields';
import { isNew, type ImportPlan, type MatchedRow } from '#shared/books/statements/preview';
import { accept, refuse, type Result } from '#shared/core/result';
import { isSettlement } from '#shared/domain/money/payment';
import type { Outcome } from '#shared/formats/journal/change';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths } from '../../app/paths';
import { optionsOf } from '../../components/form/fields';
import list from '../../components/list/list.module.css';
import { KeyLegend } from './KeyLegend';
import { choiceOf, firstValuesOf, type MatchValues } from './match-values';
import { MatchDialog } from './MatchDialog';
import { MatchTable } from './MatchTable';

const VIEWS = ['all', 'doubtful', 'certain', 'old'] as const;
type View = (typeof VIEWS)[number];

/** A row that the user has decided stays among those to check, so nothing jumps under the cursor. */
const IS_SHOWN: Readonly<Record<View, (row: MatchedRow) => boolean>> = {
  all: () => true,
  doubtful: ({ state }) => state === 'doubtful' || state === 'chosen',
  certain: ({ state }) => state === 'certain',
  old: (row) => !isNew(row),
};

interface Props {
  readonly plan: ImportPlan;
  readonly isBusy: boolean;
  readonly onChoice: (choices: AnswersInput['choices']) => void;
}

export function PreviewRows({ plan, isBusy, onChoice }: Props): ReactNode {
  const { t } = useWords();
  const all = useMemo(() => plan.sections.flatMap(({ rows }) => rows), [plan]);
  const [view, setView] = useState<View>('all');
  const [opened, setOpened] = useState<MatchedRow | null>(null);

  async function choose({ key }: MatchedRow, values: MatchValues): Promise<Result<Outcome>> {
    const { paymentId, purpose, counterpartyId, otherAccount, remember } = values;
    if (paymentId === '' && isSettlement(purpose) && counterpartyId === '')
      return refuse(fieldProblem('choice-required'), 'counterpartyId');
    if (paymentId === '' && purpose === 'ledger-account' && otherAccount === '')
      return refuse(fieldProblem('choice-required'), 'otherAccount');
    onChoice({ [key]: paymentId === '' ? choiceOf(values, remember) : { paymentId } });
    return accept({ id: '' });
  }
  function open(row: MatchedRow): void {
    if (row.state === 'known' && row.payment) navigate(paths.document(row.payment.id));
    else setOpened(row);
  }
  function acceptProposal(row: MatchedRow): boolean {
    if (row.state !== 'doubtful') return true;
    if (row.proposals.length === 0) setOpened(row);
    else onChoice({ [row.key]: choiceOf(firstValuesOf(row), true) });
    return row.proposals.length > 0;
  }

  const keys = {
    [t('statements.keys.space')]: t('statements.keys.accept'),
    Enter: t('statements.keys.change'),
    Del: t('statements.keys.putOff'),
  };
  return (
    <div className={list['list']}>
      <div className={list['toolbar']}>
        <SegmentedControl
          size="xs"
          aria-label={t('statements.state')}
          data={optionsOf(
            VIEWS,
            (one) => `${t(`statements.show.${one}`)} (${all.filter(IS_SHOWN[one]).length})`,
          )}
          value={view}
          onChange={(chosen) => setView(VIEWS.find((one) => one === chosen) ?? view)}
        />
        <div className={list['spacer']} />
        <KeyLegend keys={keys} />
      </div>
      <MatchTable
        key={view}
        rows={all.filter(IS_SHOWN[view])}
        isBusy={isBusy}
        isCovered={opened !== null}
        onOpen={open}
        onAccept={acceptProposal}
        onPutOff={(row) => isNew(row) && onChoice({ [row.key]: { purpose: 'unexplained' } })}
      />
      {opened && (
        <MatchDialog
          row={opened}
          isBooked={false}
          send={(values) => choose(opened, values)}
          onClose={() => setOpened(null)}
        />
      )}
    </div>
  );
}
