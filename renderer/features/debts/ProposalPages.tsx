/** Who could be sent a reminder, an interest note or a confirmation. A row opens its own form. */
import { Button } from '@mantine/core';
import { IconMailDollar, IconPercentage, IconScale } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { ReportQuery } from '#shared/formats/report/model';
import { useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { openingParameters } from '../../app/navigation';
import { notifyDone, notifyFailure } from '../../app/notices';
import { parametersToQuery } from '../../app/paths';
import { ActionButton } from '../../components/ActionButton';
import { Empty } from '../../components/Empty';
import { ReportList } from '../../components/list/ReportList';
import { OutdatedLately } from '../outdated/OutdatedNotes';
import { SettlementsFrame } from '../settlements/SettlementsFrame';
import { planLetters, type PlannedLetter } from './batch';
import { BatchDialog } from './BatchDialog';
import type { LetterForm } from './letter-values';
import { OutdatedRates } from './OutdatedRates';

const LISTS = {
  reminder: { report: 'debtors', icon: IconMailDollar },
  interest: { report: 'interest-due', icon: IconPercentage },
  confirmation: { report: 'counterparty-balances', icon: IconScale },
} as const;

function ProposalPage({ form, above }: { form: LetterForm; above?: ReactNode }): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const { report, icon } = LISTS[form];
  const [letters, setLetters] = useState<readonly PlannedLetter[] | null>(null);
  const [batches, setBatches] = useState(0);
  async function planAll(): Promise<void> {
    // The list keeps its query in the address.
    const query: ReportQuery = parametersToQuery(openingParameters(), {});
    const { rows } = await books.query('reportPage', { report, query, limit: Infinity });
    if (rows.length > 0) setLetters(planLetters(rows));
    else notifyDone(t('debts.emptyList'));
  }
  const close = (): void => {
    setLetters(null);
    // A new list forgets the selection, whose rows are out of date now.
    setBatches(batches + 1);
  };
  const actions = (
    <ActionButton main hotkey="N" onClick={() => void planAll().catch(notifyFailure)}>
      {t('debts.issueAll')}
    </ActionButton>
  );
  return (
    <SettlementsFrame actions={actions}>
      {above}
      <ReportList
        key={batches}
        report={report}
        empty={
          <Empty
            icon={icon}
            title={t(`debts.emptyTitles.${form}`)}
            text={t(`debts.emptyTexts.${form}`)}
          />
        }
        selectionActions={(rows) => (
          <Button size="xs" onClick={() => setLetters(planLetters(rows))}>
            {t('debts.issueSelected')}
          </Button>
        )}
      />
      {letters && <BatchDialog form={form} letters={letters} onClose={close} />}
    </SettlementsFrame>
  );
}

export function DebtorsPage(): ReactNode {
  return <ProposalPage form="reminder" />;
}

export function InterestPage(): ReactNode {
  const notes = (
    <>
      <OutdatedRates withLink />
      <OutdatedLately area="interest" />
    </>
  );
  return <ProposalPage form="interest" above={notes} />;
}

export function ConfirmationsPage(): ReactNode {
  return <ProposalPage form="confirmation" />;
}
