import { z } from 'zod';
import { MAXIMUM_LINES } from '#shared/domain/documents/lines';
import { ITEM_KINDS } from '#shared/domain/items/item';
import { PAYMENT_METHODS } from '#shared/domain/money/payment-methods';
import { SALE_PROCEDURES } from '#shared/domain/sales/procedures';
import { PRICINGS, VAT_METHODS } from '#shared/domain/vat/calculator';
import { exchangeFields } from '../currencies/fields';
import { lineFields } from '../documents/line-fields';
import * as fields from '../fields';
import { itemMarks } from '../items/commands';
import { extrasFields, lineExtraFields } from './extras-fields';

const salesLine = lineFields.extend({
  quantity: fields.signedQuantity,
  kind: z.enum(ITEM_KINDS).default('service'),
  /** Under a margin scheme, what one unit cost the firm, in PLN. */
  cost: fields.optionalCost,
  ...itemMarks,
});

/** What an invoice and its correction both have. */
export const saleFields = {
  seriesId: fields.optionalReference,
  issueDate: fields.date,
  dueDate: fields.optionalDate,
  /** Left out, it follows from the other dates. */
  vatDate: fields.optionalDate,
  /** Under self-billing, the number that the buyer gave the document. */
  buyerNumber: fields.optionalText(256),
  /** The gross amount of an advance. The lines are then the order. */
  advanceAmount: fields.optionalAmount,
  exemptionBasis: fields.optionalText(256),
  notes: fields.notes(2000),
  lines: z.array(salesLine).max(MAXIMUM_LINES),
};

/** What a single document may have, and a template for many may not. */
export const saleExtraFields = {
  extras: extrasFields.optional(),
  lines: z.array(salesLine.extend(lineExtraFields)).max(MAXIMUM_LINES),
};

/** Terms that are left out come from the counterparty, and then from the company. */
export const invoiceFields = z.object({
  kind: z.enum(['sales-invoice', 'pro-forma', 'accounting-note']).default('sales-invoice'),
  procedure: z.enum(SALE_PROCEDURES).default('domestic'),
  simplified: fields.flag,
  counterpartyId: fields.reference,
  recipientId: fields.optionalReference,
  payerId: fields.optionalReference,
  ...saleFields,
  ...saleExtraFields,
  saleDate: fields.optionalDate,
  periodStart: fields.optionalDate,
  ...exchangeFields,
  pricing: z.enum(PRICINGS).optional(),
  vatMethod: z.enum(VAT_METHODS).optional(),
  paymentMethod: z.enum(PAYMENT_METHODS).optional(),
  /** Left out, the firm's first bank account. Empty for none. */
  bankAccountId: z.string().optional(),
  paidNow: fields.flag,
  splitPayment: fields.flag,
  cashMethod: z.boolean().optional(),
  orderNumber: fields.optionalText(256),
  proFormaId: fields.optionalReference,
  /** Any earlier advance invoice of the same order. */
  earlierAdvanceId: fields.optionalReference,
  /** The receipt, already recorded, that an advance invoice is for. Left out, one is recorded. */
  receiptItemId: fields.optionalText(80),
  /** The advance invoices that a final invoice takes off. */
  advanceIds: z.array(fields.reference).max(100).default([]),
});

export type InvoiceInput = z.output<typeof invoiceFields>;
