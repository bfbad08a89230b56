import { z } from 'zod';
import { addDays } from '#shared/core/dates';
import { ZERO } from '#shared/core/money';
import { accept, refuse, unlessRefused } from '#shared/core/result';
import { partyOf } from '#shared/domain/counterparties/counterparty';
import { exchangeOf } from '#shared/domain/currencies/exchange';
import { issueSale } from '#shared/domain/sales/issue';
import { checkDiscount, draftDiscount, type DiscountTerms } from '#shared/domain/sales/discount';
import { PRICINGS } from '#shared/domain/vat/calculator';
import { defineCommand } from '../command';
import { readCompany } from '../company/company';
import { familyOf } from '../counterparties/merging';
import { exchangeRate } from '../currencies/fields';
import * as fields from '../fields';
import { takeNumber } from '../numbering/counters';
import { findRecord } from '../records/lookup';
import { readDiscountsOn } from './earlier-discounts';
import { findSaleHistories } from './history';
import { offsetCorrection } from './offsetting';

export const MOST_DISCOUNTED_INVOICES = 2000;

/** One correction over many invoices: a `percent` of them, or else one `amount`. */
export const discountInvoices = defineCommand({
  right: 'correct',
  input: z.object({
    counterpartyId: fields.reference,
    invoiceIds: z.array(fields.reference).max(MOST_DISCOUNTED_INVOICES),
    seriesId: fields.optionalReference,
    issueDate: fields.date,
    dueDate: fields.optionalDate,
    reason: fields.text(256),
    notes: fields.notes(2000),
    percent: fields.optionalPercentage,
    amount: fields.optionalAmount,
    pricing: z.enum(PRICINGS).default('net'),
    /** For invoices in a currency: the rates before this correction (VAT Act, art. 31b ust. 3). */
    vatExchangeRate: exchangeRate,
    incomeTaxExchangeRate: exchangeRate,
  }),
  async decide(context, { issueDate, reason, notes, pricing, percent, amount, ...input }) {
    const { reader, today } = context;
    const company = await readCompany(reader);
    const buyer = await findRecord(reader, 'counterparty', input.counterpartyId, 'counterpartyId');
    if (!buyer.ok) return buyer;
    const sales = await findSaleHistories(reader, input.invoiceIds, 'invoiceIds');
    if (!sales.ok) return sales;
    const [first, ...others] = sales.value;
    if (!first) return refuse(fields.fieldProblem('choice-required'), 'invoiceIds');
    const exchange = exchangeOf(
      first.invoice.currency,
      input.vatExchangeRate,
      input.incomeTaxExchangeRate,
    );
    if (!exchange.ok) return exchange;

    const terms: DiscountTerms = {
      issueDate,
      reason,
      notes,
      pricing,
      party: partyOf(buyer.value),
      dueDate: input.dueDate ?? addDays(issueDate, buyer.value.paymentDays ?? company.paymentDays),
      size: percent === null ? { amount: amount ?? ZERO } : { percent },
      exchange: exchange.value,
      sales: [first, ...others],
      buyerIds: await familyOf(reader, buyer.value.id),
      earlier: await readDiscountsOn(reader, sales.value),
    };
    const content = draftDiscount(terms, company);
    const doubts = unlessRefused(checkDiscount(content, terms, company, today));
    if (!doubts.ok) return doubts;
    const numbered = await takeNumber(context, 'sales-correction', issueDate, input.seriesId);
    if (!numbered.ok) return numbered;
    const discount = issueSale(numbered.value.identity, content);
    return accept({
      facts: await offsetCorrection(reader, discount, sales.value),
      outcome: { id: discount.id, number: discount.number },
      warnings: [...doubts.value, ...numbered.value.warnings],
    });
  },
});
