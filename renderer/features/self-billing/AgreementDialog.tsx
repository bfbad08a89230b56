import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import type { CommandInput } from '#shared/books/commands';
import { DISPUTE_STAGES, SELF_BILLING_ROLES } from '#shared/domain/self-billing/agreement';
import { useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { DateField } from '../../components/form/DateField';
import { CheckField, FieldRow, optionsOf, SelectField } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';

export type AgreementValues = Required<CommandInput<'saveSelfBillingAgreement'>>;

function Fields({ isNew }: { isNew: boolean }): ReactNode {
  const { t } = useWords();
  const { company } = useSetup();
  const role = useWatch<AgreementValues, 'role'>({ name: 'role' });
  return (
    <>
      <SelectField
        first={isNew}
        name="role"
        label={t('selfBilling.issuer')}
        disabled={!isNew}
        description={role === 'buyer' ? t('selfBilling.ownSeries') : undefined}
        options={optionsOf(SELF_BILLING_ROLES, (one) => t(`selfBilling.issuers.${one}`))}
      />
      <FieldRow widths="1fr 1fr 1fr">
        <DateField first={!isNew} name="validFrom" label={t('selfBilling.validFrom')} />
        <DateField
          name="validTo"
          label={t('selfBilling.validTo')}
          placeholder={t('selfBilling.openEnded')}
        />
        <SelectField
          name="reportedBy"
          label={t('selfBilling.reporter')}
          options={optionsOf(SELF_BILLING_ROLES, (one) => t(`selfBilling.reporters.${one}`))}
        />
      </FieldRow>
      {company.modules.includes('container-returns') && (
        <>
          <SelectField
            name="disputesOn"
            label={t('selfBilling.disputesOn')}
            options={optionsOf(DISPUTE_STAGES, (one) => t(`selfBilling.disputeStages.${one}`))}
          />
          <CheckField name="needsAcceptance" label={t('selfBilling.needsAcceptance')} />
        </>
      )}
    </>
  );
}

export function AgreementDialog({
  initial,
  onClose,
}: {
  initial: AgreementValues;
  onClose: () => void;
}): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const isNew = initial.id === '';
  return (
    <FormDialog
      title={t(isNew ? 'selfBilling.new' : 'selfBilling.edit')}
      initial={initial}
      send={(values, options) => books.execute('saveSelfBillingAgreement', values, options)}
      onClose={onClose}
    >
      <Fields isNew={isNew} />
    </FormDialog>
  );
}
