import { IconChecks } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { MatchedRow } from '#shared/books/statements/preview';
import { useAnswer } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { ActionButton } from '../../components/ActionButton';
import { Empty } from '../../components/Empty';
import list from '../../components/list/list.module.css';
import { MoneyFrame } from '../money/MoneyFrame';
import { KeyLegend } from './KeyLegend';
import { MatchDialog } from './MatchDialog';
import { MatchTable } from './MatchTable';
import { useExplaining } from './use-explaining';

export function ToExplainPage(): ReactNode {
  const { t } = useWords();
  const rows = useAnswer('paymentsToExplain', undefined);
  const { accept, send } = useExplaining();
  const [opened, setOpened] = useState<MatchedRow | null>(null);
  /** The list that a row was last accepted from. Until the next one comes, its proposals are out of date. */
  const [spent, setSpent] = useState<typeof rows>();
  const certain = rows?.filter(({ state }) => state === 'certain') ?? [];

  function book(chosen: readonly MatchedRow[], remember: boolean): void {
    if (spent === rows) return;
    setSpent(rows);
    accept(chosen, remember, () => setSpent(undefined));
  }
  function acceptProposal(row: MatchedRow): boolean {
    if (row.proposals.length === 0) setOpened(row);
    else book([row], row.state === 'doubtful');
    return false;
  }

  const actions = certain.length > 0 && (
    <ActionButton main hotkey="Z" icon={IconChecks} onClick={() => book(certain, false)}>
      {t('statements.explainCertain', { count: certain.length })}
    </ActionButton>
  );
  const keys = {
    [t('statements.keys.space')]: t('statements.keys.accept'),
    Enter: t('statements.keys.explain'),
  };
  return (
    <MoneyFrame tab="to-explain" actions={actions}>
      <div className={list['list']}>
        {rows?.length === 0 && (
          <Empty
            icon={IconChecks}
            title={t('statements.noneToExplain')}
            text={t('statements.noneToExplainText')}
          />
        )}
        {rows && rows.length > 0 && (
          <>
            <div className={list['toolbar']}>
              <b>{t('list.count', { count: rows.length })}</b>
              <div className={list['spacer']} />
              <KeyLegend keys={keys} />
            </div>
            <MatchTable
              rows={rows}
              isBusy={spent === rows}
              isCovered={opened !== null}
              onOpen={setOpened}
              onAccept={acceptProposal}
            />
          </>
        )}
      </div>
      {opened && (
        <MatchDialog
          row={opened}
          isBooked
          send={(values, options) => send(opened, values, options)}
          onClose={() => setOpened(null)}
        />
      )}
    </MoneyFrame>
  );
}
