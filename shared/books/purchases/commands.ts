import { z } from 'zod';
import { addDays } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { ZERO } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, asWarning, at, defineProblems, refuse, type Result } from '#shared/core/result';
import { partyOf } from '#shared/domain/counterparties/counterparty';
import { cite } from '#shared/domain/documents/document';
import { MAXIMUM_LINES } from '#shared/domain/documents/lines';
import { PAYMENT_METHODS } from '#shared/domain/money/payment-methods';
import { composePurchase, doubtPurchase } from '#shared/domain/purchases/compose-purchase';
import {
  COST_CATEGORIES,
  effectsOfPurchase,
  type Purchase,
} from '#shared/domain/purchases/purchase';
import { offsetAgainst } from '#shared/domain/settlements/open-items';
import { fromNet, PRICINGS, VAT_METHODS } from '#shared/domain/vat/calculator';
import { defineCommand } from '../command';
import { readCompany } from '../company/company';
import { documentFact, findDocument } from '../documents/documents';
import { lineFields } from '../documents/line-fields';
import { isVoided, standings } from '../documents/standing';
import * as fields from '../fields';
import { payAtIssue } from '../money/payments';
import { takeNumber } from '../numbering/counters';
import { findRecord } from '../records/lookup';
import { allocationFact, readBalancesWithFollowers } from '../settlements/allocations';
import type { Reader } from '../store/table';
import { readRatesInForce } from '../vat/rates';
import { findSamePurchase } from './supplier-numbers';

const problem = defineProblems({
  'purchase-repeated': (ownNumber: string) =>
    phrase(
      `Faktura tego dostawcy o tym numerze jest już zapisana jako ${ownNumber}.`,
      `This supplier’s invoice of this number is already recorded as ${ownNumber}.`,
    ),
  'corrects-other-supplier': () =>
    phrase(
      'Korygowana faktura jest od innego dostawcy.',
      'The corrected invoice is from another supplier.',
    ),
  'corrects-voided': () =>
    phrase('Korygowana faktura jest anulowana.', 'The corrected invoice has been voided.'),
  'lines-or-totals': () =>
    phrase(
      'Podaj pozycje albo sumy według stawek, nie jedno i drugie.',
      'Give lines or totals per rate, not both.',
    ),
});

const category = z.enum(COST_CATEGORIES).default('services');

const part = z.object({
  rate: fields.text(10),
  category,
  net: fields.signedAmount,
  /** Left out, it is worked out from the net. */
  vat: fields.optionalSignedAmount,
});

async function findCorrected(
  reader: Reader,
  id: Id | null,
  supplierId: Id,
): Promise<Result<Purchase[]>> {
  if (id === null) return accept([]);
  const found = await findDocument(reader, id, ['purchase-invoice'], 'correctedId');
  if (!found.ok) return found;
  if (found.value.party.id !== supplierId)
    return refuse(problem('corrects-other-supplier'), 'counterpartyId');
  const standing = await reader.get(standings, id);
  return standing && isVoided(standing)
    ? refuse(problem('corrects-voided'))
    : accept([found.value]);
}

/** A supplier's invoice or, with `correctedId`, its correction, whose amounts are differences. */
export const recordPurchase = defineCommand({
  right: 'purchase',
  input: z.object({
    counterpartyId: fields.reference,
    supplierNumber: fields.text(256),
    correctedId: fields.optionalReference,
    issueDate: fields.date,
    saleDate: fields.optionalDate,
    receivedDate: fields.optionalDate,
    dueDate: fields.optionalDate,
    paymentMethod: z.enum(PAYMENT_METHODS).optional(),
    paidNow: fields.flag,
    description: fields.optionalText(256),
    pricing: z.enum(PRICINGS).default('net'),
    vatMethod: z.enum(VAT_METHODS).default('total'),
    lines: z
      .array(lineFields.extend({ quantity: fields.signedQuantity, category }))
      .max(MAXIMUM_LINES)
      .default([]),
    parts: z.array(part).max(50).default([]),
  }),
  async decide(context, { counterpartyId, correctedId, paidNow, lines, parts, ...input }) {
    const { reader } = context;
    if (lines.length > 0 && parts.length > 0) return refuse(problem('lines-or-totals'), 'lines');
    const company = await readCompany(reader);
    const supplier = await findRecord(reader, 'counterparty', counterpartyId, 'counterpartyId');
    if (!supplier.ok) return supplier;
    const corrected = await findCorrected(reader, correctedId, counterpartyId);
    if (!corrected.ok) return corrected;
    const [original] = corrected.value;
    const saleDate = input.saleDate ?? input.issueDate;
    const days = paidNow ? 0 : (supplier.value.paymentDays ?? company.paymentDays);
    const rates = await readRatesInForce(reader, original?.saleDate ?? saleDate);
    const totals = parts.map((one) => ({
      ...one,
      vat: one.vat ?? (rates.includes(one.rate) ? fromNet(one.net, one.rate).vat : ZERO),
    }));
    const terms = {
      ...input,
      party: partyOf(supplier.value),
      corrects: corrected.value.map(cite),
      saleDate,
      receivedDate: input.receivedDate ?? input.issueDate,
      dueDate: input.dueDate ?? addDays(input.issueDate, days),
      paymentMethod: input.paymentMethod ?? supplier.value.paymentMethod ?? 'transfer',
      content: lines.length > 0 ? { lines } : { parts: totals },
    };
    // A correction follows the invoice it corrects, even if the firm's VAT status has changed.
    const deductsVat = original?.deductsVat ?? company.vatStatus === 'active';

    const content = composePurchase(terms, deductsVat, rates);
    if (!content.ok) return content;
    const numbered = await takeNumber(context, 'purchase', content.value.receivedDate);
    if (!numbered.ok) return numbered;

    const { identity } = numbered.value;
    const purchase = {
      ...identity,
      ...content.value,
      effects: effectsOfPurchase(identity.id, content.value),
    };
    const payment = paidNow ? await payAtIssue(context, purchase) : accept([]);
    if (!payment.ok) return payment;
    const unpaid = original && !paidNow ? await readBalancesWithFollowers(reader, original.id) : [];
    const offsets = purchase.effects.openItems.flatMap((item) => offsetAgainst(item, unpaid));
    const warnings = doubtPurchase(purchase, company, context.today);
    const twin = await findSamePurchase(reader, purchase);
    if (twin) {
      warnings.push(
        asWarning(at('supplierNumber', problem('purchase-repeated', twin.ownNumber ?? ''))),
      );
    }
    return accept({
      facts: [documentFact(purchase), ...payment.value, ...offsets.map(allocationFact)],
      outcome: { id: purchase.id, number: purchase.number },
      warnings,
    });
  },
});
