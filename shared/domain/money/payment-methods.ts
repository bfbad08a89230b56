import { phrase, type Phrase } from '#shared/core/phrase';

export const PAYMENT_METHODS = ['transfer', 'cash', 'card'] as const;
export type PaymentMethod = (typeof PAYMENT_METHODS)[number];

export const PAYMENT_METHOD_NAMES: Readonly<Record<PaymentMethod, Phrase>> = {
  transfer: phrase('Przelew', 'Bank transfer'),
  cash: phrase('Gotówka', 'Cash'),
  card: phrase('Karta', 'Card'),
};
