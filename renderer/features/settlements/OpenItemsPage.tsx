import { Button } from '@mantine/core';
import { IconArrowsExchange, IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { documentIdOf } from '#shared/domain/settlements/open-items';
import type { Row } from '#shared/formats/report/model';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths } from '../../app/paths';
import { ActionButton } from '../../components/ActionButton';
import { Empty } from '../../components/Empty';
import { ReportList } from '../../components/list/ReportList';
import { OrderButton } from '../transfers/OrderButton';
import { OtherActions } from './OtherActions';
import { SettlementsFrame } from './SettlementsFrame';

const MOST_IN_ONE_PAYMENT = 200;

/** One payment has one counterparty and one direction. */
function isOnePayment(rows: readonly Row[]): boolean {
  const kinds = new Set(
    rows.map(({ cells }) => JSON.stringify([cells['counterparty'], Number(cells['open']) > 0])),
  );
  return kinds.size === 1 && rows.length <= MOST_IN_ONE_PAYMENT;
}

function writeOff(rows: readonly Row[]): void {
  navigate(paths.form('writeOff', { items: rows.map(({ id }) => id).join(',') }));
}

export function OpenItemsPage(): ReactNode {
  const { t } = useWords();
  const pay = (rows: readonly Row[]): void =>
    navigate(
      paths.form('payment', {
        settles: [...new Set(rows.map(({ id }) => documentIdOf(id)))].join(','),
      }),
    );
  const start = (): void => navigate(paths.form('payment'));
  const actions = (
    <OtherActions>
      <ActionButton main hotkey="N" icon={IconPlus} onClick={start}>
        {t('payments.new')}
      </ActionButton>
    </OtherActions>
  );
  const empty = (
    <Empty
      icon={IconArrowsExchange}
      title={t('payments.settledTitle')}
      text={t('payments.settledText')}
    >
      <Button variant="light" onClick={start}>
        {t('payments.new')}
      </Button>
    </Empty>
  );
  return (
    <SettlementsFrame actions={actions}>
      <ReportList
        report="open-items"
        empty={empty}
        selectionActions={(rows) => (
          <>
            {rows.length <= MOST_IN_ONE_PAYMENT && (
              <Button size="xs" variant="default" onClick={() => writeOff(rows)}>
                {t('settlements.writeOff')}
              </Button>
            )}
            <OrderButton rows={rows} />
            {isOnePayment(rows) && (
              <Button size="xs" onClick={() => pay(rows)}>
                {t('documents.pay')}
              </Button>
            )}
          </>
        )}
      />
    </SettlementsFrame>
  );
}
