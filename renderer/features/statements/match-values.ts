import type { ChoiceInput } from '#shared/books/statements/fields';
import type { MatchedRow } from '#shared/books/statements/preview';
import type { PaymentPurpose } from '#shared/domain/money/payment';
import type { Booking } from '#shared/domain/statements/bill';

export interface BookingValues {
  purpose: PaymentPurpose;
  counterpartyId: string;
  counterpartyName: string;
  otherAccount: string;
  billIds: string[];
}

export interface MatchValues extends BookingValues {
  /** Tells one row's unfinished typing from another's. */
  key: string;
  /** The typed payment that the row is, in place of any booking. */
  paymentId: string;
  amount: string;
  remember: boolean;
}

export function valuesOf({ purpose, party, otherAccount = '', shares }: Booking): BookingValues {
  return {
    purpose,
    otherAccount,
    counterpartyId: party?.id ?? '',
    counterpartyName: party?.name ?? '',
    billIds: shares.map(({ id }) => id),
  };
}

export function firstValuesOf({ transfer, proposals }: MatchedRow): BookingValues {
  const purpose = transfer.amount > 0 ? 'customer' : 'supplier';
  return valuesOf(proposals[0] ?? { purpose, party: null, shares: [] });
}

export function choiceOf(values: BookingValues, remember: boolean): ChoiceInput {
  const { purpose, counterpartyId, otherAccount, billIds } = values;
  return { purpose, counterpartyId, otherAccount, billIds, remember };
}
