import { z } from 'zod';
import { hundredths, MAXIMUM_AMOUNT } from '#shared/core/money';
import type { Problem } from '#shared/core/result';
import { COUNTERPARTY_KINDS } from '#shared/domain/counterparties/counterparty';
import { ITEM_KINDS } from '#shared/domain/items/item';
import { E_INVOICE_KIND_NAMES, type EInvoiceKind } from '#shared/domain/ksef-inbox/e-invoice';
import { SIDES, type InvoiceTerms } from '#shared/domain/ksef-inbox/terms';
import { KSEF_ENVIRONMENTS } from '#shared/domain/ksef/exchange';
import { PAYMENT_METHODS } from '#shared/domain/money/payment-methods';
import { COST_CATEGORIES, DEDUCTION_KINDS } from '#shared/domain/purchases/purchase';
import { exchangeRate } from '../currencies/fields';
import * as fields from '../fields';

/** The reader has made these, so they are checked for their shape and not read again. */
const MOST = 20 * MAXIMUM_AMOUNT;
const amount = z.int().min(-MOST).max(MOST).transform(hundredths);
const date = z.iso.date();
const text = z.string();
const list = <Item extends z.ZodType>(item: Item): z.ZodReadonly<z.ZodArray<Item>> =>
  z.array(item).readonly();
const citations = list(z.object({ number: text, issueDate: date.nullable(), ksefNumber: text }));

const terms = z.object({
  side: z.enum(SIDES),
  kind: z.enum(Object.keys(E_INVOICE_KIND_NAMES) as EInvoiceKind[]),
  number: text.min(1),
  party: z.object({
    kind: z.enum(COUNTERPARTY_KINDS),
    name: text.min(1),
    taxId: text,
    street: text,
    postalCode: text,
    city: text,
    country: text,
    email: text,
    phone: text,
  }),
  issueDate: date,
  saleDate: date,
  periodStart: date.nullable(),
  dueDate: date.nullable(),
  currency: text.length(3),
  exchangeRate: text.regex(/^\d+(\.\d+)?$/).nullable(),
  gross: amount,
  totals: list(z.object({ rate: text, net: amount, vat: amount, homeVat: amount.nullable() })),
  adjustment: amount,
  paymentMethod: z.enum(PAYMENT_METHODS).nullable(),
  paid: amount,
  iban: text,
  isFactored: z.boolean(),
  description: text,
  gtu: list(text),
  splitPayment: z.boolean(),
  cashMethod: z.boolean(),
  margin: z.enum(['travel', 'used-goods', 'art', 'antiques']).nullable(),
  exemptionBasis: text,
  forReceipt: z.boolean(),
  corrects: citations,
  isBackdated: z.boolean(),
  advances: citations,
  advanced: amount.nullable(),
}) satisfies z.ZodType<InvoiceTerms>;

const doubt = z
  .object({ code: text, message: z.object({ pl: text, en: text }) })
  .transform((problem): Problem => ({ ...problem, warning: true }));

export const MOST_ARRIVALS = 1000;

export const fileHash = text.regex(/^[0-9a-f]{64}$/);

/** Its file is already stored. */
export const arrival = z
  .object({
    id: fileHash,
    terms: terms.optional(),
    doubts: list(doubt),
    ksef: z.object({ number: text, environment: z.enum(KSEF_ENVIRONMENTS), date }).optional(),
  })
  .refine((one) => one.terms ?? one.ksef);

export type Arrival = z.output<typeof arrival>;

/** Whatever is left empty is proposed. */
export const choiceFields = z.object({
  category: z.enum([...COST_CATEGORIES, '']).default(''),
  deduction: z.enum([...DEDUCTION_KINDS, '']).default(''),
  deductionPercent: fields.optionalPercentage,
  revenue: z.enum([...ITEM_KINDS, '']).default(''),
  marginCost: fields.optionalSignedAmount,
  vatDate: fields.optionalDate,
  booksAdjustment: fields.flag,
  isAtTill: z.boolean().optional(),
  /** Used only if the file states no rate. */
  vatExchangeRate: exchangeRate,
  incomeTaxExchangeRate: exchangeRate,
});

export type ChoiceInput = z.output<typeof choiceFields>;
