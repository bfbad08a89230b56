import type { FieldValues, UseFormReturn } from 'react-hook-form';
import { addDays, daysBetween, formatDate, parseDate } from '#shared/core/dates';
import type { Company } from '#shared/domain/company/company';
import type { Counterparty } from '#shared/domain/counterparties/counterparty';
import type { PaymentMethod } from '#shared/domain/money/payment-methods';

/** The fields in which a sale and a purchase say when and how they are paid. */
export interface TermsValues {
  counterpartyId: string;
  counterpartyName: string;
  issueDate: string;
  saleDate: string;
  dueDate: string;
  /** The last issue date that could be read. The other dates keep their distance from it. */
  datedFrom: string;
  paymentMethod: PaymentMethod;
  paidNow: boolean;
  /** The days to pay, kept while `paidNow` holds the due date at the issue date. */
  unpaidDays: number;
}

export function startingTerms(
  company: Company,
  today: string,
  counterparty?: Counterparty,
): TermsValues {
  return {
    counterpartyId: counterparty?.id ?? '',
    counterpartyName: counterparty?.name ?? '',
    issueDate: formatDate(today),
    saleDate: formatDate(today),
    dueDate: formatDate(addDays(today, counterparty?.paymentDays ?? company.paymentDays)),
    datedFrom: today,
    paymentMethod: counterparty?.paymentMethod ?? company.paymentMethod,
    paidNow: false,
    unpaidDays: counterparty?.paymentDays ?? company.paymentDays,
  };
}

export interface TermsHandlers {
  readonly onCounterparty: (counterparty: Counterparty) => void;
  readonly onIssueDate: (typed: string) => void;
  readonly onPaidNow: (paid: boolean) => void;
}

/** Keeps the dates and the way of paying in step with the counterparty and the issue date. */
export function termsHandlers<Values extends TermsValues & FieldValues>(
  whole: UseFormReturn<Values>,
  company: Company,
): TermsHandlers {
  const form = whole as unknown as UseFormReturn<TermsValues>;
  const setDueIn = (days: number): void =>
    form.setValue('dueDate', formatDate(addDays(form.getValues('datedFrom'), days)));
  return {
    onCounterparty({ paymentMethod, paymentDays }) {
      form.setValue('paymentMethod', paymentMethod ?? company.paymentMethod);
      form.setValue('unpaidDays', paymentDays ?? company.paymentDays);
      if (!form.getValues('paidNow')) setDueIn(form.getValues('unpaidDays'));
    },
    onIssueDate(typed) {
      const issued = parseDate(typed);
      if (!issued) return;
      const { datedFrom, saleDate, dueDate } = form.getValues();
      const due = parseDate(dueDate);
      form.setValue('datedFrom', issued);
      if (parseDate(saleDate) === datedFrom) form.setValue('saleDate', formatDate(issued));
      if (due) setDueIn(daysBetween(datedFrom, due));
    },
    onPaidNow(paid) {
      const { datedFrom, dueDate, unpaidDays } = form.getValues();
      const due = parseDate(dueDate);
      if (paid && due) form.setValue('unpaidDays', daysBetween(datedFrom, due));
      setDueIn(paid ? 0 : unpaidDays);
    },
  };
}
