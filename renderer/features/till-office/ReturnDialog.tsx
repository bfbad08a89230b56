import { Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { formatDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { TENDERS } from '#shared/domain/devices/fiscal';
import { TENDER_NAMES } from '#shared/domain/till/basket';
import { TILL_KIND_NAMES, type TillReturn } from '#shared/domain/till/documents';
import { useAnswer, useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { DateField } from '../../components/form/DateField';
import { FieldRow, optionsOf, SelectField, TextField } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { blankLineOf, ReceiptLines, ReportLines } from './ReturnLines';
import { SaleChoice } from './SaleChoice';
import { announcing, useTillStatus, type TillFormProps } from './use-till';

export interface SaleFormProps extends TillFormProps {
  /** Left out, the user finds the sale first. */
  readonly saleId?: Id | undefined;
}

function TakeBackDialog(props: SaleFormProps & { kind: TillReturn['kind'] }): ReactNode {
  const { kind, tillId, onClose } = props;
  const { t, say } = useWords();
  const books = useBooks();
  const { today } = useSetup();
  const status = useTillStatus(tillId);
  const [saleId, setSaleId] = useState(props.saleId ?? null);
  const found = useAnswer('tillSale', saleId === null ? null : { id: saleId });
  const title = say(TILL_KIND_NAMES[kind]);
  if (saleId === null) {
    const of = status?.till.kind === 'register' ? 'reports' : 'receipts';
    return (
      <SaleChoice title={title} of={of} onChosen={(id) => (id ? setSaleId(id) : onClose(null))} />
    );
  }
  if (!found) return null;
  const { sale, left } = found;
  const isReturn = kind === 'till-return';
  const paidBy = sale.kind === 'receipt' && sale.payments.length === 1 && sale.payments[0]?.method;
  const initial = {
    kind,
    saleId,
    tillId,
    date: formatDate(today),
    quantities: left.map(() => ''),
    withContainers: true,
    paperNumber: '',
    lines: sale.kind === 'daily-report' ? [blankLineOf(sale)] : [],
    method: paidBy || 'cash',
    reason: '',
    customer: '',
  };
  return (
    <FormDialog
      title={`${title}: ${sale.number}`}
      size={680}
      initial={initial}
      send={(values, options) => books.execute('recordTillReturn', values, options)}
      onClose={announcing(onClose)}
    >
      {sale.kind === 'receipt' ? (
        <ReceiptLines left={left} asksContainers={isReturn} />
      ) : (
        <ReportLines report={sale} />
      )}
      <TextField name="reason" label={t(`tillOffice.return.${isReturn ? 'reason' : 'cause'}`)} />
      <FieldRow widths="150px 170px 1fr">
        <DateField name="date" label={t('fields.date')} />
        {(isReturn || sale.kind !== 'receipt') && (
          <SelectField
            name="method"
            label={t('tillOffice.return.method')}
            options={optionsOf(TENDERS, (method) => say(TENDER_NAMES[method]))}
          />
        )}
        {isReturn && <TextField name="customer" label={t('tillOffice.return.customer')} />}
      </FieldRow>
      <Text size="xs" c="dimmed">
        {t(`tillOffice.return.${isReturn ? 'text' : 'mistakeText'}`)}
      </Text>
    </FormDialog>
  );
}

export function ReturnDialog(props: SaleFormProps): ReactNode {
  return <TakeBackDialog {...props} kind="till-return" />;
}

export function MistakeDialog(props: SaleFormProps): ReactNode {
  return <TakeBackDialog {...props} kind="till-mistake" />;
}
