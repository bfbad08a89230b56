import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { fiscaliseInvoice } from '#shared/books/till/selling';
import type { Id } from '#shared/core/ids';
import { useWords } from '../../app/i18n';
import { PrinterLight } from '../devices/PrinterLight';
import { PrintingDialog } from './PrintingDialog';
import type { TillFormProps } from './use-till';

export function FiscaliseDialog(props: TillFormProps & { invoiceId: Id }): ReactNode {
  const { tillId, invoiceId, onClose } = props;
  const { t } = useWords();
  return (
    <PrintingDialog
      title={t('tillOffice.fiscalise.title')}
      tillId={tillId}
      initial={{}}
      submitLabel={t('tillOffice.fiscalise.submit')}
      print={(access, id) => fiscaliseInvoice(access, id, invoiceId)}
      onClose={onClose}
    >
      <PrinterLight tillId={tillId} />
      <Text size="sm" tabIndex={-1} data-autofocus>
        {t('tillOffice.fiscalise.text')}
      </Text>
    </PrintingDialog>
  );
}
