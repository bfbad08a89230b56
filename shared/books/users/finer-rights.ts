/** Rights that depend on what a command would do, and not only on which command it is. */
import { Decimal, type DecimalText } from '#shared/core/decimal';
import { isPresent } from '#shared/core/collections';
import { amountToText, roundToAmount } from '#shared/core/money';
import { at, type Problem } from '#shared/core/result';
import { isPurchase, isSale } from '#shared/domain/documents/document';
import type { LineTerms } from '#shared/domain/documents/lines';
import { convertPrice } from '#shared/domain/items/price';
import { excessDiscount, missingRight, type Need } from '#shared/domain/users/rights';
import type { PricingRule } from '#shared/domain/vat/calculator';
import type { Fact, RecordFact } from '#shared/formats/journal/change';
import type { CommandContext, Decision } from '../command';
import type { CommandName } from '../commands';
import { documents } from '../documents/documents';
import { readRecord } from '../records/records';
import { needOfKind } from './document-needs';

interface Offer extends Pick<PricingRule, 'pricing'> {
  readonly lines: readonly LineTerms[];
  readonly counterpartyId: string;
  /** PLN for a unit of its currency, or null if that is not known yet. */
  readonly exchangeRate: DecimalText | null;
}

/** A price typed below the list is a discount too. The customer's standing one is always allowed. */
async function checkOffer({ reader, actor }: CommandContext, offer: Offer): Promise<Problem[]> {
  const { lines, pricing, exchangeRate } = offer;
  const agreed = (await readRecord(reader, 'counterparty', offer.counterpartyId))?.discount ?? '0';
  const checks = lines.map(async ({ itemId, price, discount, rate }, index) => {
    const item = itemId === null ? undefined : await readRecord(reader, 'item', itemId);
    const inZloty = item && convertPrice(item.price, rate, item.pricing, pricing);
    const listed =
      inZloty && exchangeRate
        ? new Decimal(
            exchangeRate === '1'
              ? inZloty
              : amountToText(roundToAmount(new Decimal(inZloty).div(exchangeRate))),
          )
        : null;
    // An item with no list price is priced at each sale.
    const isByHand = !listed || (!listed.isZero() && !listed.equals(price));
    const missing = isByHand ? missingRight(actor, 'change-prices') : undefined;
    if (missing) return at(`lines.${index}.price`, missing);
    const asked = new Decimal(price).times(new Decimal(100).minus(discount));
    const off = listed?.gt(0) ? new Decimal(100).minus(asked.div(listed)) : new Decimal(discount);
    const excess = off.gt(agreed) ? excessDiscount(actor, off) : undefined;
    return excess && at(`lines.${index}.${Number(discount) > 0 ? 'discount' : 'price'}`, excess);
  });
  return (await Promise.all(checks)).filter(isPresent);
}

/** Only prices that the user types: one carried over from a pro forma or a template was checked then. */
async function offerOf(
  { reader }: CommandContext,
  name: CommandName,
  fact: Fact,
): Promise<Offer | undefined> {
  if (name === 'issueInvoice' && fact.type === 'document' && isSale(fact.document)) {
    const { lines, pricing, party, exchange, currency } = fact.document;
    const exchangeRate = currency === 'PLN' ? '1' : (exchange?.vat.value ?? null);
    return { lines, pricing, counterpartyId: party.id, exchangeRate };
  }
  if (fact.type !== 'record' || fact.kind !== 'recurringTemplate') return undefined;
  const { fields } = fact as RecordFact<'recurringTemplate'>;
  if (!['lines', 'pricing', 'currency', 'counterpartyId'].some((key) => key in fields))
    return undefined;
  const before = await readRecord(reader, fact.kind, fact.id);
  const { lines = [], pricing = 'net', counterpartyId = '', currency } = { ...before, ...fields };
  return { lines, pricing, counterpartyId, exchangeRate: currency === 'PLN' ? '1' : null };
}

/** Editing a card must not be a way round a price, a credit limit or a discount limit. */
async function checkCard({ reader, actor }: CommandContext, fact: Fact): Promise<Problem[]> {
  if (fact.type !== 'record' || (fact.kind !== 'item' && fact.kind !== 'counterparty')) return [];
  const isNew = !(await readRecord(reader, fact.kind, fact.id));
  const guard = (need: Need, ...keys: string[]): Problem[] =>
    keys.flatMap((key) => {
      const missing = key in fact.fields ? missingRight(actor, need) : undefined;
      return missing ? [at(key, missing)] : [];
    });
  if (fact.kind === 'item') return guard('change-prices', 'price', 'pricing').slice(0, 1);
  const { discount } = (fact as RecordFact<'counterparty'>).fields;
  const excess = discount === undefined ? undefined : excessDiscount(actor, discount);
  return [
    ...(excess ? [at('discount', excess)] : []),
    ...(isNew ? [] : guard('exceed-credit', 'creditLimit', 'overCreditLimit')),
  ];
}

const PAID_AT_ISSUE: readonly CommandName[] = ['issueInvoice', 'invoiceProForma', 'recordPurchase'];

async function needsOf(
  { reader }: CommandContext,
  name: CommandName,
  { facts, warnings = [] }: Decision,
): Promise<Need[]> {
  const issued = facts.flatMap((fact) => (fact.type === 'document' ? [fact.document] : []));
  const needs: Need[] = [];
  if (warnings.some(({ code }) => code === 'over-credit-limit')) needs.push('exceed-credit');
  // An e-invoice is a sale or a purchase by what it holds.
  if (issued.some(isPurchase)) needs.push('purchase');
  if (name.endsWith('EInvoice') && issued.some(isSale)) needs.push('sell');
  // Rights bind what follows by itself too.
  if (PAID_AT_ISSUE.includes(name) && issued.some((one) => 'moneyAccount' in one))
    needs.push(name === 'recordPurchase' ? 'pay' : ['pay', 'till']);
  for (const document of name === 'voidDocument' ? issued : []) {
    const voided = document.kind === 'voiding' && (await reader.get(documents, document.voids.id));
    if (voided) needs.push(needOfKind(voided.document.kind));
  }
  return needs;
}

export async function checkFinerRights(
  context: CommandContext,
  name: CommandName,
  decision: Decision,
): Promise<Problem[]> {
  const needs = await needsOf(context, name, decision);
  const problems = needs.map((need) => missingRight(context.actor, need)).filter(isPresent);
  for (const fact of decision.facts) {
    const offer = await offerOf(context, name, fact);
    problems.push(...(await (offer ? checkOffer(context, offer) : checkCard(context, fact))));
  }
  return problems;
}
