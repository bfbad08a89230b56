/** The fields that several forms of letters share. */
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import type { Currency } from '#shared/core/money';
import { INTEREST_KIND_NAMES, INTEREST_KINDS } from '#shared/domain/debts/interest-rates';
import { REPLY_SLIPS } from '#shared/domain/debts/letters';
import { moneyAccountName } from '#shared/domain/money/money-account';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { DateField } from '../../components/form/DateField';
import { FieldRow, NumberField, optionsOf, SelectField } from '../../components/form/fields';

export function ClaimFields({ currencies = [] }: { currencies?: readonly Currency[] }): ReactNode {
  const { t, say } = useWords();
  const banks = useSetup()
    .moneyAccounts.filter(({ kind, archived }) => kind === 'bank' && !archived)
    .map((account) => ({ value: account.id, label: say(moneyAccountName(account)) }));
  const hasChoice = currencies.length > 1;
  return (
    <FieldRow widths={`1fr 1fr 2fr ${hasChoice ? '90px' : ''}`}>
      <DateField name="issueDate" label={t('fields.issueDate')} />
      <DateField name="dueDate" label={t('fields.dueDate')} />
      <SelectField
        name="bankAccountId"
        label={t('debts.account')}
        options={[{ value: '', label: t('debts.usualAccount') }, ...banks]}
      />
      {hasChoice && (
        <SelectField
          name="currency"
          label={t('debts.currency')}
          options={optionsOf(currencies, (code) => code)}
        />
      )}
    </FieldRow>
  );
}

/** Two cells of a row. */
export function TermsFields({ first }: { first?: boolean }): ReactNode {
  const { t, say } = useWords();
  const isContractual = useWatch({ name: 'interestKind' }) === 'contractual';
  return (
    <>
      <SelectField
        first={first}
        name="interestKind"
        label={t('debts.interestKind')}
        options={optionsOf(INTEREST_KINDS, (kind) => say(INTEREST_KIND_NAMES[kind]))}
      />
      {isContractual ? (
        <NumberField name="interestRate" label={t('debts.interestRate')} places={2} />
      ) : (
        <div />
      )}
    </>
  );
}

export function ReplySlipField(): ReactNode {
  const { t } = useWords();
  return (
    <SelectField
      name="replySlip"
      label={t('debts.replySlip')}
      options={optionsOf(REPLY_SLIPS, (slip) => t(`debts.replySlips.${slip}`))}
    />
  );
}
