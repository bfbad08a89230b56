import { Button } from '@mantine/core';
import { IconBuildingBank, IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { yearOf, yearPeriod } from '#shared/core/dates';
import { useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths } from '../../app/paths';
import { ActionButton } from '../../components/ActionButton';
import { Empty } from '../../components/Empty';
import { DraftsMenu } from '../../components/form/DraftsMenu';
import { ReportList } from '../../components/list/ReportList';
import { useFileDrop } from '../attachments/file-drops';
import { startImport } from '../statements/import-queue';
import { MoneyFrame } from './MoneyFrame';
import { MoveMoneyButton } from './MoveMoneyDialog';

const start = (): void => navigate(paths.form('payment'));

export function PaymentsPage(): ReactNode {
  const { t } = useWords();
  const { today } = useSetup();
  const { companyId } = useBooks();
  useFileDrop((files) => startImport(companyId, files));
  const actions = (
    <>
      <DraftsMenu forms={['payment']} />
      <MoveMoneyButton />
      <ActionButton main hotkey="N" icon={IconPlus} onClick={start}>
        {t('payments.new')}
      </ActionButton>
    </>
  );
  const empty = (
    <Empty icon={IconBuildingBank} title={t('payments.emptyTitle')} text={t('payments.emptyText')}>
      <Button variant="light" onClick={start}>
        {t('payments.new')}
      </Button>
    </Empty>
  );
  return (
    <MoneyFrame tab="" actions={actions}>
      <ReportList report="payments" usual={yearPeriod(yearOf(today))} empty={empty} />
    </MoneyFrame>
  );
}
