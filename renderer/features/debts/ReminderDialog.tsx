import type { ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import type { CommandInput } from '#shared/books/commands';
import type { DebtProfile } from '#shared/books/debts/queries';
import { interestOf } from '#shared/domain/debts/interest';
import { REMINDER_KINDS, type ReminderLine } from '#shared/domain/debts/letters';
import { DOCUMENT_KIND_NAMES } from '#shared/domain/documents/document';
import { useAnswer, useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { CheckField, FieldRow, NotesField } from '../../components/form/fields';
import { optionsOf, SwitchField } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { DebtTable } from './DebtTable';
import { claimValues, currenciesOf, reminderKindOf, termsValues } from './letter-values';
import type { LetterProps } from './letter-values';
import { ClaimFields, TermsFields } from './LetterFields';

type Values = CommandInput<'issueReminder'>;

function Overdue(): ReactNode {
  const { t } = useWords();
  const { control } = useFormContext<Values>();
  const [counterpartyId, currency, until, withInterest, interestKind, interestRate] = useWatch({
    control,
    name: [
      'counterpartyId',
      'currency',
      'issueDate',
      'withInterest',
      'interestKind',
      'interestRate',
    ],
  });
  const terms = withInterest && { interestKind, interestRate };
  const claims = useAnswer('claims', { counterpartyId, currency, until, ...terms });
  const charges = claims?.ok ? claims.value.interest.charges : [];
  const interest = {
    title: t('debts.interest'),
    of: ({ itemId }: ReminderLine) =>
      interestOf(charges.find((charge) => charge.itemId === itemId)?.periods ?? []),
  };
  return (
    <>
      <CheckField name="withInterest" label={t('debts.withInterest')} />
      {withInterest && (
        <FieldRow widths="2fr 1fr 1fr">
          <TermsFields />
        </FieldRow>
      )}
      <DebtTable
        claims={claims}
        debtsOf={({ overdue }) => overdue}
        nothing={t('debts.nothingOverdue')}
        figures={[
          { title: t('debts.overdue'), of: ({ overdue }) => overdue },
          ...(withInterest ? [interest] : []),
        ]}
      />
    </>
  );
}

export function ReminderDialog(props: LetterProps & { profile: DebtProfile }): ReactNode {
  const { counterpartyId, title, parameters, profile, onClose } = props;
  const { t, say, language } = useWords();
  const books = useBooks();
  const { today } = useSetup();
  const kind = reminderKindOf(parameters);
  const currencies = currenciesOf(profile, parameters);
  const initial: Values = {
    ...claimValues(today),
    ...termsValues(profile.terms, language),
    counterpartyId,
    currency: currencies[0],
    kind,
    withInterest: kind !== 'payment-reminder',
    leftOut: [],
  };
  return (
    <FormDialog
      title={title}
      size={760}
      initial={initial}
      submitLabel={t('debts.issue')}
      send={(values, options) => books.execute('issueReminder', values, options)}
      onClose={onClose}
    >
      <SwitchField
        name="kind"
        label={t('debts.letterKind')}
        options={optionsOf(REMINDER_KINDS, (one) => say(DOCUMENT_KIND_NAMES[one]))}
      />
      <ClaimFields currencies={currencies} />
      <Overdue />
      <NotesField first name="notes" label={t('debts.remarks')} />
    </FormDialog>
  );
}
