import { Button } from '@mantine/core';
import { IconMailOpened } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths } from '../../app/paths';
import { Empty } from '../../components/Empty';
import { ReportList } from '../../components/list/ReportList';
import { SettlementsFrame } from '../settlements/SettlementsFrame';
import { LetterOutput } from './LetterOutput';

export function LettersPage(): ReactNode {
  const { t } = useWords();
  const empty = (
    <Empty
      icon={IconMailOpened}
      title={t('debts.emptyTitles.letters')}
      text={t('debts.emptyTexts.letters')}
    >
      <Button variant="light" onClick={() => navigate(paths.report('debtors'))}>
        {t('debts.tabs.debtors')}
      </Button>
    </Empty>
  );
  return (
    <SettlementsFrame>
      <ReportList
        report="debt-letters"
        empty={empty}
        selectionNeed="export"
        selectionActions={(rows) => <LetterOutput size="xs" ids={rows.map(({ id }) => id)} />}
      />
    </SettlementsFrame>
  );
}
