import { Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { formatDate } from '#shared/core/dates';
import { isSimplifiedInvoice } from '#shared/domain/till/invoicing';
import { EXEMPT } from '#shared/domain/vat/rates';
import { useAnswer, useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { DateField } from '../../components/form/DateField';
import { FieldRow } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { CounterpartyPicker } from '../counterparties/CounterpartyPicker';
import { ExemptionField } from '../documents/ExemptionField';
import type { SaleFormProps } from './ReturnDialog';
import { SaleChoice } from './SaleChoice';
import { announcing } from './use-till';

export function ReceiptInvoiceDialog({ saleId, onClose }: SaleFormProps): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const { today, company } = useSetup();
  const [receiptId, setReceiptId] = useState(saleId ?? null);
  const receipt = useAnswer('tillSale', receiptId === null ? null : { id: receiptId })?.sale;
  const title = t('tillOffice.invoice.title');
  if (receiptId === null) {
    const choose = (id: string | null): void => (id ? setReceiptId(id) : onClose(null));
    return <SaleChoice title={title} of="receipts" onChosen={choose} />;
  }
  if (receipt?.kind !== 'receipt') return null;
  const { buyerNip: nip, lines } = receipt;
  const rule = isSimplifiedInvoice(receipt) ? 'simplified' : nip === '' ? 'noNip' : 'withNip';
  const initial = {
    receiptId,
    counterpartyId: '',
    counterpartyName: nip,
    issueDate: formatDate(today),
    exemptionBasis: company.exemptionBasis,
  };
  return (
    <FormDialog
      title={`${title}: ${receipt.number}`}
      initial={initial}
      submitLabel={t('tillOffice.invoice.submit')}
      send={(values, options) => books.execute('invoiceReceipt', values, options)}
      onClose={announcing(onClose)}
    >
      <Text size="sm">{t(`tillOffice.invoice.${rule}`, { nip })}</Text>
      <FieldRow widths="1fr 150px">
        <CounterpartyPicker
          first
          label={t('tillOffice.return.customer')}
          kind={nip === '' ? 'consumer' : undefined}
        />
        <DateField name="issueDate" label={t('fields.date')} />
      </FieldRow>
      {lines.some(({ rate }) => rate === EXEMPT) && <ExemptionField />}
      <Text size="xs" c="dimmed">
        {t('tillOffice.invoice.text')}
      </Text>
    </FormDialog>
  );
}
