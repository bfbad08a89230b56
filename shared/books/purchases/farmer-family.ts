import { publicNumber } from '#shared/domain/documents/document';
import type { ItemToSettle } from '#shared/domain/money/settling';
import type { FarmerFamily } from '#shared/domain/purchases/farmer-vat';
import type { Purchase } from '#shared/domain/purchases/purchase';
import { documentIdOf, untouched } from '#shared/domain/settlements/open-items';
import { findDocument } from '../documents/documents';
import { readFollowers } from '../documents/followers';
import { readBalances } from '../settlements/allocations';
import { readClearingsOf } from '../settlements/taking-back';
import type { Reader } from '../store/table';

/** The family of an invoice or a correction, which need not be in the books yet. */
export async function readFarmerFamily(reader: Reader, member: Purchase): Promise<FarmerFamily> {
  const invoice = member.corrects[0] ?? member;
  const corrections = await readFollowers(reader, invoice.id);
  const recorded = [invoice, ...corrections];
  const ids = recorded.map(({ id }) => id);
  const effects = [
    ...corrections.map((one) => one.effects),
    ...(await readClearingsOf(reader, ids)),
  ];
  return {
    numbers: [invoice.number, ...[...corrections, member].map(publicNumber)],
    items: [
      ...(await readBalances(reader, ids)),
      ...(ids.includes(member.id) ? [] : member.effects.openItems.map(untouched)),
    ],
    deducted: effects.flatMap(({ vatRows }) => vatRows),
    lost: effects.flatMap(({ lostVat = [] }) => lostVat),
  };
}

/** Tells a payment to or from a farmer what went before it. Other items pass unchanged. */
export async function withFarmerFamily(
  reader: Reader,
  wanted: ItemToSettle,
): Promise<ItemToSettle> {
  if (!wanted.item.heldVat) return wanted;
  const kinds = ['purchase-invoice', 'purchase-correction'] as const;
  const found = await findDocument(reader, documentIdOf(wanted.item.id), kinds, '');
  return found.ok ? { ...wanted, family: await readFarmerFamily(reader, found.value) } : wanted;
}
