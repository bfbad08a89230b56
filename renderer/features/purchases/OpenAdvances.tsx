import { Checkbox, Text } from '@mantine/core';
import { useEffect, type ReactNode } from 'react';
import { useFormContext } from 'react-hook-form';
import type { PurchaseHistory } from '#shared/books/purchases/history';
import { formatDate } from '#shared/core/dates';
import { formatMoney } from '#shared/core/money';
import { sumTotals } from '#shared/domain/vat/calculator';
import { useFreshAnswer } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { Panel } from '../../components/Page';
import { SmallTable } from '../../components/SmallTable';
import type { PurchaseValues } from './purchase-values';

/** The supplier's advances that this purchase could complete. Undefined while they are being read. */
export function useOpenAdvances(values: PurchaseValues): readonly PurchaseHistory[] | undefined {
  const { counterpartyId, isAdvance, correctedId } = values;
  const canSettle = counterpartyId !== '' && !isAdvance && correctedId === '';
  const { answer, isFresh } = useFreshAnswer(
    'openAdvancesPaid',
    canSettle ? { counterpartyId } : null,
  );
  return isFresh ? answer : undefined;
}

export function OpenAdvances({ values }: { values: PurchaseValues }): ReactNode {
  const { t, language } = useWords();
  const { getValues, setValue } = useFormContext<PurchaseValues>();
  const advances = useOpenAdvances(values);
  // An old draft may name an advance that has been settled since, and could not be unticked.
  useEffect(() => {
    const ticked = getValues('advanceIds');
    const open = ticked.filter((id) => advances?.some(({ invoice }) => invoice.id === id) ?? true);
    if (open.length < ticked.length) setValue('advanceIds', open);
  }, [advances, getValues, setValue]);
  if (!advances?.length) return null;

  const { advanceIds } = values;
  const columns = [
    { title: t('fields.document') },
    { title: t('fields.issueDate') },
    { title: t('fields.net'), figure: true },
    { title: t('fields.gross'), figure: true },
  ];
  const rows = advances.map(({ invoice, corrections }) => {
    const { id, supplierNumber, issueDate, currency } = invoice;
    const { net, gross } = sumTotals([invoice, ...corrections].flatMap(({ totals }) => totals));
    const isTicked = advanceIds.includes(id);
    return [
      <Checkbox
        key="tick"
        radius="sm"
        label={supplierNumber}
        checked={isTicked}
        onChange={() =>
          setValue(
            'advanceIds',
            isTicked ? advanceIds.filter((one) => one !== id) : [...advanceIds, id],
          )
        }
      />,
      formatDate(issueDate),
      formatMoney(net, language, currency),
      formatMoney(gross, language, currency),
    ];
  });
  return (
    <Panel title={t('purchases.openAdvances')}>
      <SmallTable columns={columns} rows={rows} />
      <Text size="xs" c="dimmed" mt={6}>
        {t('purchases.openAdvancesHint')}
      </Text>
    </Panel>
  );
}
