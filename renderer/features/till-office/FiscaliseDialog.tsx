import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { fiscaliseInvoice } from '#shared/books/till/selling';
import type { Id } from '#shared/core/ids';
import { useWords } from '../../app/i18n';
import { FormDialog } from '../../components/form/FormDialog';
import { PrinterLight } from '../devices/PrinterLight';
import { UnsettledJobs } from './UnsettledJobs';
import { announcing, resultOf, useTillAccess, type TillFormProps } from './use-till';

export function FiscaliseDialog(props: TillFormProps & { invoiceId: Id }): ReactNode {
  const { tillId, invoiceId, onClose } = props;
  const { t } = useWords();
  const access = useTillAccess(tillId);
  return (
    <FormDialog
      title={t('tillOffice.fiscalise.title')}
      size={500}
      initial={{}}
      submitLabel={t('tillOffice.fiscalise.submit')}
      send={(_, { commandId = '' }) => resultOf(fiscaliseInvoice(access, commandId, invoiceId))}
      onClose={announcing(onClose)}
    >
      <UnsettledJobs tillId={tillId} />
      <PrinterLight tillId={tillId} />
      <Text size="sm" tabIndex={-1} data-autofocus>
        {t('tillOffice.fiscalise.text')}
      </Text>
    </FormDialog>
  );
}
