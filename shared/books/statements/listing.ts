import type { Id } from '#shared/core/ids';
import { negate, type Amount, type Currency } from '#shared/core/money';
import { toHome } from '#shared/domain/currencies/exchange';
import type { Explanation } from '#shared/domain/statements/explanation';

interface ExplanationDetails extends Pick<Explanation, 'purpose' | 'otherAccount'> {
  readonly paymentId: Id;
  readonly note: string;
  /** Signed as the payment is. */
  readonly gross: Amount;
  readonly foreign?: { readonly currency: Currency; readonly gross: Amount };
}

export function explanationDetails(explanation: Explanation): ExplanationDetails {
  const { payment, purpose, direction, amount, currency, exchangeRate } = explanation;
  const signed = direction === 'in' ? amount : negate(amount);
  return {
    purpose,
    ...(explanation.otherAccount && { otherAccount: explanation.otherAccount }),
    paymentId: payment.id,
    note: payment.number,
    gross: toHome(signed, exchangeRate),
    ...(exchangeRate && { foreign: { currency, gross: signed } }),
  };
}
