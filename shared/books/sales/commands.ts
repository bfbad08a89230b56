import { z } from 'zod';
import { addDays } from '#shared/core/dates';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse } from '#shared/core/result';
import { partyOf } from '#shared/domain/counterparties/counterparty';
import { doubtDate } from '#shared/domain/documents/dates';
import { MAXIMUM_LINES } from '#shared/domain/documents/lines';
import { ITEM_KINDS } from '#shared/domain/items/item';
import { PAYMENT_METHODS } from '#shared/domain/money/payment-methods';
import { composeCorrection } from '#shared/domain/sales/compose-correction';
import { composeInvoice, doubtInvoice } from '#shared/domain/sales/compose-invoice';
import { effectsOfSale } from '#shared/domain/sales/effects';
import { CORRECTION_CAUSES } from '#shared/domain/sales/invoice';
import { offsetAgainst } from '#shared/domain/settlements/open-items';
import { PRICINGS, VAT_METHODS } from '#shared/domain/vat/calculator';
import { defineCommand } from '../command';
import { readCompany } from '../company/company';
import { documentFact } from '../documents/documents';
import { lineFields } from '../documents/line-fields';
import * as fields from '../fields';
import { itemMarks } from '../items/commands';
import { payAtIssue } from '../money/payments';
import { takeNumber } from '../numbering/counters';
import { findOptionalRecord, findRecord } from '../records/lookup';
import { allocationFact, readBalancesWithFollowers } from '../settlements/allocations';
import { readRatesInForce } from '../vat/rates';
import { findSaleHistory } from './history';

const problem = defineProblems({
  'corrected-meanwhile': (number: string) =>
    phrase(
      `Do tej faktury wystawiono już korektę ${number}. Zacznij nową korektę od niej.`,
      `This invoice has since been corrected by ${number}. Start a new correction from there.`,
    ),
});

const salesLines = z
  .array(lineFields.extend({ kind: z.enum(ITEM_KINDS).default('service'), ...itemMarks }))
  .max(MAXIMUM_LINES);

const sharedFields = {
  seriesId: fields.optionalReference,
  issueDate: fields.date,
  dueDate: fields.optionalDate,
  exemptionBasis: fields.optionalText(256),
  notes: fields.notes(2000),
  lines: salesLines,
};

/** Terms that are left out come from the counterparty, and then from the company. */
export const issueInvoice = defineCommand({
  right: 'sell',
  input: z.object({
    counterpartyId: fields.reference,
    ...sharedFields,
    saleDate: fields.optionalDate,
    pricing: z.enum(PRICINGS).optional(),
    vatMethod: z.enum(VAT_METHODS).optional(),
    paymentMethod: z.enum(PAYMENT_METHODS).optional(),
    bankAccountId: fields.optionalReference,
    paidNow: fields.flag,
    splitPayment: fields.flag,
  }),
  async decide(context, { counterpartyId, seriesId, bankAccountId, ...input }) {
    const { reader } = context;
    const company = await readCompany(reader);
    const buyer = await findRecord(reader, 'counterparty', counterpartyId, 'counterpartyId');
    if (!buyer.ok) return buyer;
    const account = await findOptionalRecord(
      reader,
      'moneyAccount',
      bankAccountId,
      'bankAccountId',
    );
    if (!account.ok) return account;
    const bank = account.value?.kind === 'bank' ? account.value : undefined;
    const saleDate = input.saleDate ?? input.issueDate;
    const days = input.paidNow ? 0 : (buyer.value.paymentDays ?? company.paymentDays);
    const terms = {
      ...input,
      party: partyOf(buyer.value),
      saleDate,
      dueDate: input.dueDate ?? addDays(input.issueDate, days),
      pricing: input.pricing ?? company.pricing,
      vatMethod: input.vatMethod ?? company.vatMethod,
      paymentMethod: input.paymentMethod ?? buyer.value.paymentMethod ?? company.paymentMethod,
      bankAccount: bank ? { name: bank.name, iban: bank.iban, swift: bank.swift } : null,
    };
    const content = composeInvoice(terms, company, await readRatesInForce(reader, saleDate));
    if (!content.ok) return content;
    const numbered = await takeNumber(context, 'sales-invoice', input.issueDate, seriesId);
    if (!numbered.ok) return numbered;

    const { identity, warnings } = numbered.value;
    const invoice = {
      ...identity,
      ...content.value,
      effects: effectsOfSale(identity.id, content.value),
    };
    const payment = input.paidNow ? await payAtIssue(context, invoice, bank) : accept([]);
    if (!payment.ok) return payment;
    return accept({
      facts: [documentFact(invoice), ...payment.value],
      outcome: { id: invoice.id, number: invoice.number },
      warnings: [...doubtInvoice(invoice, company, context.today), ...warnings],
    });
  },
});

export const correctInvoice = defineCommand({
  right: 'sell',
  input: z.object({
    /** The invoice, or its latest correction: the state that the user saw as "before". */
    correctedId: fields.reference,
    reason: fields.text(256),
    cause: z.enum(CORRECTION_CAUSES).default('later-event'),
    /** Restates the buyer's name and address as the counterparty's record now has them. */
    refreshBuyer: fields.flag,
    ...sharedFields,
  }),
  async decide(context, { correctedId, seriesId, refreshBuyer, ...input }) {
    const { reader } = context;
    const company = await readCompany(reader);
    const history = await findSaleHistory(reader, correctedId);
    if (!history.ok) return history;
    const { invoice, corrections } = history.value;
    const latest = corrections.at(-1) ?? invoice;
    if (latest.id !== correctedId) return refuse(problem('corrected-meanwhile', latest.number));
    const buyer = await findRecord(reader, 'counterparty', invoice.party.id, 'refreshBuyer');
    if (!buyer.ok) return buyer;
    const terms = {
      ...input,
      dueDate:
        input.dueDate ?? addDays(input.issueDate, buyer.value.paymentDays ?? company.paymentDays),
      party: refreshBuyer ? partyOf(buyer.value) : null,
    };
    const rates = await readRatesInForce(reader, invoice.saleDate);
    const content = composeCorrection(terms, history.value, company, rates);
    if (!content.ok) return content;
    const numbered = await takeNumber(context, 'sales-correction', input.issueDate, seriesId);
    if (!numbered.ok) return numbered;

    const { identity, warnings } = numbered.value;
    const effects = effectsOfSale(identity.id, content.value);
    // A reduction first lowers what is still unpaid on the same sale; only the rest is a refund.
    const sale = await readBalancesWithFollowers(reader, invoice.id);
    const offsets = effects.openItems.flatMap((item) => offsetAgainst(item, sale));
    return accept({
      facts: [
        documentFact({ ...identity, ...content.value, effects }),
        ...offsets.map(allocationFact),
      ],
      outcome: { id: identity.id, number: identity.number },
      warnings: [
        ...doubtDate('issueDate', input.issueDate, company.startDate, context.today),
        ...warnings,
      ],
    });
  },
});
