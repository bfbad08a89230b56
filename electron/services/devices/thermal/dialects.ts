/** Where Novitus and Posnet have taken the Thermal protocol in different directions. */
import type { Tender } from '#shared/domain/devices/fiscal';

export interface Dialect {
  readonly isPosnet: boolean;
  readonly paymentTypes: Readonly<Record<Exclude<Tender, 'cash'>, number>>;
  /** With the command that opens the receipt, or in one of its own before the close. */
  readonly buyerNip: 'at-opening' | 'before-closing';
}

export const NOVITUS: Dialect = {
  isPosnet: false,
  paymentTypes: { card: 1, other: 4, credit: 5, transfer: 8, voucher: 10 },
  buyerNip: 'at-opening',
};

/** Its 8 is a foreign currency, so a transfer goes as another payment, with a name. */
export const POSNET_THERMAL: Dialect = {
  isPosnet: true,
  paymentTypes: { card: 1, other: 4, credit: 5, transfer: 4, voucher: 7 },
  buyerNip: 'before-closing',
};
