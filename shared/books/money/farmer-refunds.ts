import type { Citation } from '#shared/domain/documents/base';
import type { FarmerDeductions, ItemToSettle } from '#shared/domain/money/settling';
import { documentIdOf } from '#shared/domain/settlements/open-items';
import { findDocument } from '../documents/documents';
import { readFollowers } from '../documents/followers';
import { readPaymentsOf } from '../documents/payments-of';
import type { Reader } from '../store/table';

export async function readDeductions(reader: Reader, invoice: Citation): Promise<FarmerDeductions> {
  const family = [invoice, ...(await readFollowers(reader, invoice.id))];
  const ids = family.map(({ id }) => id);
  return {
    sources: family.map(({ number }) => number),
    rows: (await readPaymentsOf(reader, ids)).flatMap(({ effects }) => effects.vatRows),
  };
}

/** Tells a farmer's refund how the invoice behind it was paid. Other items pass unchanged. */
export async function withDeduction(reader: Reader, wanted: ItemToSettle): Promise<ItemToSettle> {
  const { id, heldVat, amount } = wanted.item;
  if (!heldVat || amount < 0) return wanted;
  const found = await findDocument(reader, documentIdOf(id), ['purchase-correction'], '');
  const invoice = found.ok ? found.value.corrects[0] : undefined;
  return invoice ? { ...wanted, deductions: await readDeductions(reader, invoice) } : wanted;
}
