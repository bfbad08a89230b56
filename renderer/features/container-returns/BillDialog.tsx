import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import type { StatementView } from '#shared/books/container-returns/queries';
import { formatDate, monthPeriod } from '#shared/core/dates';
import { totalsByRate } from '#shared/domain/vat/calculator';
import { DEPOSIT, EXEMPT, ratesInForce } from '#shared/domain/vat/rates';
import { useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { notifyDone } from '../../app/notices';
import { TotalsPanel } from '../../components/document/TotalsPanel';
import { DateField } from '../../components/form/DateField';
import { FieldRow, SelectField, TextField } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { ExemptionField } from '../documents/ExemptionField';
import { useRateOptions } from '../documents/LineCells';

function Fields({ statement: { role, month, lines } }: { statement: StatementView }): ReactNode {
  const { t } = useWords();
  const feeRate = useWatch({ name: 'feeRate' }) as string;
  const rates = useRateOptions(monthPeriod(month).to).filter(({ value }) => value !== DEPOSIT);
  const rated = lines.map(({ charge, value }) => ({
    value,
    rate: charge === 'deposit' ? DEPOSIT : feeRate,
  }));
  const isShop = role === 'seller';
  return (
    <>
      {isShop && <TextField first name="buyerNumber" label={t('containers.buyerNumber')} />}
      <FieldRow widths="1fr 1fr 1fr">
        <DateField first={!isShop} name="issueDate" label={t('fields.issueDate')} />
        <DateField
          name="dueDate"
          label={t('fields.dueDate')}
          placeholder={t('containers.usualTerms')}
        />
        <SelectField name="feeRate" label={t('containers.feeRate')} options={rates} />
      </FieldRow>
      {feeRate === EXEMPT && <ExemptionField />}
      <TotalsPanel
        title={t('form.totals')}
        totals={totalsByRate(rated, { pricing: 'net', vatMethod: 'total' })}
      />
    </>
  );
}

interface Props {
  readonly statement: StatementView;
  readonly onClose: () => void;
}

export function BillDialog({ statement, onClose }: Props): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const { company, today, vatRates } = useSetup();
  const { counterpartyId, month, role } = statement;
  const isExemptShop = role === 'seller' && company.vatStatus === 'exempt';
  const [standardRate = EXEMPT] = ratesInForce(vatRates, monthPeriod(month).to);
  const initial = {
    counterpartyId,
    month,
    buyerNumber: '',
    issueDate: formatDate(today),
    dueDate: '',
    feeRate: isExemptShop ? EXEMPT : standardRate,
    exemptionBasis: isExemptShop ? company.exemptionBasis : '',
  };
  return (
    <FormDialog
      title={t(`containers.bill.${role}`)}
      size={560}
      submitLabel={t(role === 'buyer' ? 'recurring.issue' : 'common.save')}
      initial={initial}
      send={(values, options) => books.execute('billContainerReturns', values, options)}
      onClose={(outcome) => {
        if (outcome) notifyDone(t('containers.billed', { number: outcome.number ?? '' }));
        onClose();
      }}
    >
      <Fields statement={statement} />
    </FormDialog>
  );
}
