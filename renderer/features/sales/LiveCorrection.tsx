import { Text } from '@mantine/core';
import { useDeferredValue, useMemo, type ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { latestOf, type SaleHistory, type UnissuedCorrection } from '#shared/domain/sales/invoice';
import { movesDates, vatDatesOf } from '#shared/domain/sales/placement';
import { useAnswer, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { Preview } from '../../components/document/Preview';
import { useCounterparty } from '../counterparties/CounterpartyPicker';
import { nameVatPeriod } from '../documents/vat-period';
import { sketchCorrection, type CorrectionValues } from './correction-values';
import { SaleTotals } from './SaleTotals';

interface Props {
  readonly history: SaleHistory;
}

function useCorrection(history: SaleHistory): {
  values: CorrectionValues;
  sale: UnissuedCorrection;
} {
  const setup = useSetup();
  const values = useDeferredValue(useWatch() as CorrectionValues);
  const { id, form, party } = history.invoice;
  const buyer = useCounterparty(party.id);
  const order = useAnswer('advanceStanding', form === 'advance' ? { id } : null)?.order;
  const sale = useMemo(
    () => sketchCorrection(values, history, setup, buyer, order ?? []),
    [values, history, setup, buyer, order],
  );
  return { values, sale };
}

/** The period that the correction falls in, and why. */
export function Consequence({ history }: Props): ReactNode {
  const words = useWords();
  const { t } = words;
  const { company } = useSetup();
  const {
    values: { cause },
    sale,
  } = useCorrection(history);
  if (cause === '')
    return (
      <Text size="xs" c="dimmed">
        {t('corrections.causeDecides')}
      </Text>
    );
  const isMove = movesDates(sale);
  const moved = sale.lines.flatMap(({ delivery }, index) =>
    delivery?.date === sale.linesBefore[index]?.delivery?.date
      ? []
      : [delivery?.vatDate ?? sale.vatDate],
  );
  const dates = isMove
    ? [...(sale.saleDateBefore ? [sale.vatDate] : []), ...moved]
    : vatDatesOf(sale, history);
  const period = [...new Set(dates.map((date) => nameVatPeriod(date, company, words)))].join(', ');
  return (
    <Text size="xs" c="dimmed">
      {company.vatStatus === 'active' && <b>{t('corrections.vatPeriod', { period })} </b>}
      {t(isMove ? 'corrections.movesDate' : `corrections.effects.${cause}`)}
    </Text>
  );
}

export function LiveCorrection({ history }: Props): ReactNode {
  const { sale } = useCorrection(history);
  return (
    <>
      <SaleTotals sale={sale} before={latestOf(history)} />
      <Preview sale={sale} />
    </>
  );
}
