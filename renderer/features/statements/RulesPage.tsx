import { ActionIcon } from '@mantine/core';
import { IconListCheck, IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { unwrap } from '#shared/core/result';
import { describeBooking } from '#shared/domain/statements/bill';
import { COLUMN_ROLE_NAMES, COLUMN_ROLES } from '#shared/formats/bank-csv/mapping';
import { useAnswer, useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { notifyFailure } from '../../app/notices';
import { Empty } from '../../components/Empty';
import { Panel } from '../../components/Page';
import { SmallTable } from '../../components/SmallTable';
import { MoneyFrame } from '../money/MoneyFrame';
import classes from './statements.module.css';

function Forget(props: {
  kind: 'statementRule' | 'columnMapping';
  id: string;
  label: string;
}): ReactNode {
  const books = useBooks();
  const { kind, id, label } = props;
  const forget = (): void =>
    void books.execute('forgetStatementRule', { kind, id }).then(unwrap).catch(notifyFailure);
  return (
    <ActionIcon variant="subtle" color="gray" aria-label={label} title={label} onClick={forget}>
      <IconTrash size={16} aria-hidden />
    </ActionIcon>
  );
}

export function RulesPage(): ReactNode {
  const { t, say } = useWords();
  const remembered = useAnswer('statementRules', undefined);
  const { rules = [], mappings = [] } = remembered ?? {};
  const removal = { title: t('common.remove'), untitled: true, width: 40 };
  const ruleRows = rules.map(({ id, direction, account, words, example, party, ...booking }) => [
    [
      party === '' && t(`statements.directions.${direction}`),
      account && t('statements.ruleAccount', { number: account }),
      words && t('statements.ruleWords', { words }),
    ]
      .filter(Boolean)
      .join(', '),
    party || say(describeBooking({ ...booking, party: null, shares: [] })),
    example,
    <Forget key={id} kind="statementRule" id={id} label={t('statements.forget')} />,
  ]);
  const mappingRows = mappings.map(({ id, example, mapping: { columns } }) => [
    example,
    COLUMN_ROLES.flatMap((role) => {
      const position = columns[role];
      return position === undefined ? [] : `${say(COLUMN_ROLE_NAMES[role])}: ${position + 1}`;
    }).join(', '),
    <Forget key={id} kind="columnMapping" id={id} label={t('statements.forgetLayout')} />,
  ]);
  return (
    <MoneyFrame tab="rules">
      {remembered && rules.length + mappings.length === 0 && (
        <Empty
          icon={IconListCheck}
          title={t('statements.noRules')}
          text={t('statements.noRulesText')}
        />
      )}
      <div className={classes['panels']}>
        {rules.length > 0 && (
          <Panel title={t('statements.rules')}>
            <SmallTable
              columns={[
                { title: t('statements.when'), width: '38%' },
                { title: t('statements.booking') },
                { title: t('statements.example'), width: '34%' },
                removal,
              ]}
              rows={ruleRows}
            />
          </Panel>
        )}
        {mappings.length > 0 && (
          <Panel title={t('statements.layouts')}>
            <SmallTable
              columns={[
                { title: t('statements.example') },
                { title: t('statements.layoutColumns') },
                removal,
              ]}
              rows={mappingRows}
            />
          </Panel>
        )}
      </div>
    </MoneyFrame>
  );
}
