import type { ReactNode } from 'react';
import type { StatementView } from '#shared/books/container-returns/queries';
import { formatDate } from '#shared/core/dates';
import type { Review } from '#shared/domain/container-returns/month';
import { useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { DateField } from '../../components/form/DateField';
import { FieldRow, TextField } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';

interface Props {
  readonly statement: StatementView;
  readonly verdict: Review['verdict'];
  readonly onClose: () => void;
}

export function ReviewDialog({ statement, verdict, onClose }: Props): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const { today } = useSetup();
  const { counterpartyId, month } = statement;
  return (
    <FormDialog
      title={t(`containers.reviews.${verdict}`)}
      initial={{ counterpartyId, month, verdict, date: formatDate(today), reason: '' }}
      send={(values, options) => books.execute('reviewContainerInvoice', values, options)}
      onClose={onClose}
    >
      <FieldRow widths="1fr 170px">
        <TextField first name="reason" label={t('containers.reason')} />
        <DateField name="date" label={t('fields.date')} />
      </FieldRow>
    </FormDialog>
  );
}
