import { z } from 'zod';
import { ZERO } from '#shared/core/money';
import { readKsefNumber } from '#shared/domain/documents/ksef-number';
import { MAXIMUM_LINES } from '#shared/domain/documents/lines';
import { PAYMENT_METHODS } from '#shared/domain/money/payment-methods';
import {
  COST_CATEGORIES,
  DEDUCTION_KINDS,
  PURCHASE_PROCEDURES,
} from '#shared/domain/purchases/purchase';
import { PRICINGS, VAT_METHODS } from '#shared/domain/vat/calculator';
import { scanList } from '../attachments/scans';
import { exchangeFields } from '../currencies/fields';
import { lineFields } from '../documents/line-fields';
import * as fields from '../fields';

const category = z.enum(COST_CATEGORIES).default('services');

const line = lineFields.extend({
  quantity: fields.signedQuantity,
  category,
  grade: fields.optionalText(256).transform((grade) => grade || undefined),
});

const part = z.object({
  rate: fields.text(10),
  category,
  net: fields.signedAmount,
  /** Left out, it is worked out from the net. */
  vat: fields.optionalSignedAmount,
});

/** In PLN. The base and the VAT, if left out, are worked out from the invoice and the duty. */
const customs = z.object({
  number: fields.optionalText(64),
  duty: fields.optionalSignedAmount.transform((duty) => duty ?? ZERO),
  base: fields.optionalSignedAmount,
  vat: fields.optionalSignedAmount,
  inReturn: fields.flag,
});

/**
 * With `correctedId` it is a correction: its amounts are differences, and its procedure, currency,
 * exchange rates, deduction and employee are those of the invoice that it corrects.
 */
export const purchaseFields = z.object({
  procedure: z.enum(PURCHASE_PROCEDURES).default('domestic'),
  /** The firm issues the invoice itself, in the supplier's series. */
  selfBilled: fields.flag,
  isAdvance: fields.flag,
  counterpartyId: fields.reference,
  employeeId: fields.optionalReference,
  /** Not needed on an invoice that the firm issues itself. */
  supplierNumber: fields.optionalText(256),
  ksefNumber: fields.optional(readKsefNumber, ''),
  correctedId: fields.optionalReference,
  /** The advances paid that this invoice completes. Its own amounts are what is left after them. */
  advanceIds: z.array(fields.reference).max(100).default([]),
  issueDate: fields.date,
  saleDate: fields.optionalDate,
  receivedDate: fields.optionalDate,
  dueDate: fields.optionalDate,
  /** Left out, it is the first day on which the VAT can be deducted. */
  vatDate: fields.optionalDate,
  /** Of self-assessed VAT. Left out, it is the tax point. */
  taxDueDate: fields.optionalDate,
  ...exchangeFields,
  /** The VAT in PLN that a Polish supplier's invoice in a currency shows. */
  homeVat: z
    .array(z.object({ rate: fields.text(10), vat: fields.signedAmount }))
    .max(50)
    .default([]),
  paymentMethod: z.enum(PAYMENT_METHODS).optional(),
  paidNow: fields.flag,
  description: fields.optionalText(256),
  exemptionBasis: fields.optionalText(256),
  splitPayment: fields.flag,
  cashMethod: fields.flag,
  deduction: z.enum(DEDUCTION_KINDS).default('full'),
  /** For a `partial` deduction. */
  deductionPercent: fields.optionalPercentage,
  customs: customs.prefault({}),
  pricing: z.enum(PRICINGS).default('net'),
  vatMethod: z.enum(VAT_METHODS).default('total'),
  lines: z.array(line).max(MAXIMUM_LINES).default([]),
  parts: z.array(part).max(50).default([]),
  /** Files that are already stored. */
  scans: scanList,
});

export type PurchaseInput = z.output<typeof purchaseFields>;
