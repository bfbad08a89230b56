import { Button } from '@mantine/core';
import { IconPlus, IconSend } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { addMonths, monthOf, monthPeriod } from '#shared/core/dates';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths } from '../../app/paths';
import { ActionButton } from '../../components/ActionButton';
import { Empty } from '../../components/Empty';
import { DraftsMenu } from '../../components/form/DraftsMenu';
import { ReportList } from '../../components/list/ReportList';
import { MoneyFrame } from '../money/MoneyFrame';

const MONTHS_SHOWN = 3;

const start = (): void => navigate(paths.form('transfers'));

export function BatchesPage(): ReactNode {
  const { t } = useWords();
  const { today } = useSetup();
  const actions = (
    <>
      <DraftsMenu forms={['transfers']} />
      <ActionButton main hotkey="N" icon={IconPlus} onClick={start}>
        {t('transfers.new')}
      </ActionButton>
    </>
  );
  const empty = (
    <Empty icon={IconSend} title={t('transfers.emptyTitle')} text={t('transfers.emptyText')}>
      <Button variant="light" onClick={start}>
        {t('transfers.new')}
      </Button>
    </Empty>
  );
  const recent = monthPeriod(addMonths(monthOf(today), 1 - MONTHS_SHOWN), MONTHS_SHOWN);
  return (
    <MoneyFrame tab="transfers" actions={actions}>
      <ReportList report="transfer-batches" usual={recent} empty={empty} />
    </MoneyFrame>
  );
}
