import { amountToText, type Amount } from '#shared/core/money';
import { unwrap, type Problem } from '#shared/core/result';
import type { EAdjustment, ELine, EParty } from '#shared/domain/ksef-inbox/e-invoice';
import { readEInvoice } from '#shared/formats/e-invoice/read';

interface Inspection {
  readonly type: 'invoice';
  readonly warnings: readonly Problem[];
  readonly [field: string]: unknown;
}

function text(amount: Amount | null): string | null {
  return amount === null ? null : amountToText(amount);
}

function party({ nip, name, euVatNumber, otherId, address }: EParty): object {
  return {
    nip: nip || null,
    name: name || null,
    ...(euVatNumber && { euVatNumber }),
    ...(otherId && { otherId }),
    address: address?.lines.join(', ') ?? null,
    country: address?.country ?? null,
  };
}

function line({ net, vat, gross, isBefore, details, ...rest }: ELine): object {
  const further = Object.fromEntries(details.map(({ name, value }) => [name, value]));
  return {
    ...rest,
    details: further,
    net: text(net),
    vat: text(vat),
    gross: text(gross),
    before: isBefore,
  };
}

function adjustment({ amount, reason }: EAdjustment): object {
  return { amount: text(amount), reason };
}

export function inspectEInvoice(bytes: Uint8Array): Inspection {
  const { invoice, warnings } = unwrap(readEInvoice(bytes));
  const { form, kind, number, currency, saleDate, period, order, correction, payment } = invoice;
  return {
    type: 'invoice',
    warnings,
    form,
    kind,
    number,
    issued: invoice.issueDate,
    sold: saleDate,
    period,
    currency,
    seller: party(invoice.seller),
    buyer: party(invoice.buyer),
    thirdParties: invoice.thirdParties.map((one) => ({ role: one.role, ...party(one) })),
    lines: invoice.lines.map(line),
    order: order && { gross: text(order.gross), lines: order.lines.map(line) },
    totals: invoice.totals.map(({ rate, net, vat, homeVat }) => ({
      rate,
      net: text(net),
      vat: text(vat),
      vatInPln: text(homeVat),
    })),
    gross: text(invoice.gross),
    charges: invoice.charges.map(adjustment),
    deductions: invoice.deductions.map(adjustment),
    toPay: text(invoice.toPay),
    corrects: correction?.originals ?? [],
    reason: correction?.reason ?? null,
    advances: invoice.advances,
    due: payment.due.flatMap(({ date }) => date ?? []),
    paid: payment.isPaid,
    accounts: payment.accounts.map((account) => account.number),
    notes: invoice.notes,
  };
}
