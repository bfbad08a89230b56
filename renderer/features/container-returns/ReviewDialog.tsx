import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { StatementView } from '#shared/books/container-returns/queries';
import { formatDate } from '#shared/core/dates';
import type { Review } from '#shared/domain/container-returns/month';
import { disputeDeadline } from '#shared/domain/container-returns/review';
import { useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { DateField } from '../../components/form/DateField';
import { FieldRow, TextField } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';

interface Props {
  readonly statement: StatementView;
  readonly onClose: () => void;
}

export function useVerdictName({
  invoice,
}: Pick<StatementView, 'invoice'>): (verdict: Review['verdict']) => string {
  const { t } = useWords();
  return (verdict) =>
    t(
      verdict === 'accepted' && !invoice
        ? 'containers.acceptCalculation'
        : `containers.reviews.${verdict}`,
    );
}

export function ReviewDialog({
  statement,
  verdict,
  onClose,
}: Props & Pick<Review, 'verdict'>): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const { today } = useSetup();
  const { counterpartyId, month, invoice, reviewed } = statement;
  const name = useVerdictName(statement)(verdict);
  const address = { counterpartyId, month, invoiceId: invoice?.id ?? '' };
  const deadline = formatDate(disputeDeadline(reviewed?.date ?? today));
  return (
    <FormDialog
      title={name}
      submitLabel={name}
      initial={{ ...address, verdict, date: formatDate(today), reason: '' }}
      send={(values, options) => books.execute('reviewContainerStatement', values, options)}
      onClose={onClose}
    >
      <FieldRow widths="1fr 170px">
        <TextField
          first
          name="reason"
          label={t(verdict === 'disputed' ? 'containers.reason' : 'containers.remark')}
        />
        <DateField name="date" label={t('fields.date')} />
      </FieldRow>
      <Text size="xs" c="dimmed">
        {verdict === 'accepted'
          ? t('containers.acceptanceText')
          : t('containers.disputeText', { date: deadline })}
      </Text>
    </FormDialog>
  );
}

export function PresentDialog({ statement, onClose }: Props): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const { today } = useSetup();
  const { counterpartyId, month, role } = statement;
  return (
    <FormDialog
      title={t(`containers.present.${role}`)}
      size={480}
      initial={{ counterpartyId, month, date: formatDate(today) }}
      send={(values, options) => books.execute('presentContainerCalculation', values, options)}
      onClose={onClose}
    >
      <DateField first name="date" label={t('containers.presentedOn')} />
      <Text size="xs" c="dimmed">
        {t('containers.presentText')}
      </Text>
    </FormDialog>
  );
}
