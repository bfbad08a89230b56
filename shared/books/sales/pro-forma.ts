import { z } from 'zod';
import { pick } from '#shared/core/collections';
import { said } from '#shared/domain/sales/extras';
import { defineCommand } from '../command';
import { exchangeRate } from '../currencies/fields';
import { findDocument } from '../documents/documents';
import * as fields from '../fields';
import { readRecords } from '../records/records';
import { invoiceFields, type InvoiceInput } from './fields';
import { decideInvoice } from './invoice';

/** Turns a pro forma into an invoice as it stands, on a new date and at that date's rates. */
export const invoiceProForma = defineCommand({
  right: 'sell',
  input: z.object({
    proFormaId: fields.reference,
    issueDate: fields.date,
    saleDate: fields.optionalDate,
    paidNow: fields.flag,
    vatExchangeRate: exchangeRate,
    incomeTaxExchangeRate: exchangeRate,
  }),
  async decide(context, input) {
    const found = await findDocument(context.reader, input.proFormaId, ['pro-forma'], 'proFormaId');
    if (!found.ok) return found;
    const { party, recipient, payer, bankAccount, lines, ...proForma } = found.value;
    const accounts = await readRecords(context.reader, 'moneyAccount');
    // Its dated terms of payment were for the offer, and may have passed or been met.
    const extras = said({
      ...proForma.extras,
      paymentTerms: proForma.extras?.paymentTerms?.filter(
        ({ date }) => !input.paidNow && (!date || date >= input.issueDate),
      ),
    });
    const terms: InvoiceInput = {
      ...invoiceFields.parse({ counterpartyId: party.id, issueDate: input.issueDate, lines: [] }),
      ...pick(proForma, [
        'procedure',
        'periodStart',
        'currency',
        'pricing',
        'vatMethod',
        'paymentMethod',
        'splitPayment',
        'cashMethod',
        'exemptionBasis',
        'orderNumber',
        'notes',
      ]),
      ...input,
      // A period ends on the date of sale.
      saleDate: input.saleDate ?? (proForma.periodStart === null ? null : proForma.saleDate),
      recipientId: recipient?.id ?? null,
      payerId: payer?.id ?? null,
      bankAccountId: bankAccount ? accounts.find(({ iban }) => iban === bankAccount.iban)?.id : '',
      lines: lines.map((line) => ({ ...line, cost: line.cost })),
    };
    return decideInvoice(context, terms, extras);
  },
});
