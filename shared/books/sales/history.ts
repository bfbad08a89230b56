import type { Id } from '#shared/core/ids';
import { accept, type Result } from '#shared/core/result';
import type { SaleHistory, SalesCorrection } from '#shared/domain/sales/invoice';
import { findDocument } from '../documents/documents';
import { readFollowers } from '../documents/followers';
import type { Reader } from '../store/table';

const KINDS = ['sales-invoice', 'sales-correction', 'pro-forma', 'accounting-note'] as const;

/** The invoice and all its corrections, starting from any one of them. */
export async function findSaleHistory(
  reader: Reader,
  id: Id,
  field = 'correctedId',
): Promise<Result<SaleHistory>> {
  const named = await findDocument(reader, id, KINDS, field);
  if (!named.ok) return named;
  const rootId = named.value.kind === 'sales-correction' ? (named.value.rootId ?? id) : id;
  const invoice = await findDocument(reader, rootId, KINDS, field);
  if (!invoice.ok) return invoice;
  const corrections = (await readFollowers(reader, rootId)).filter(
    (follower): follower is SalesCorrection =>
      follower.kind === 'sales-correction' && follower.rootId === rootId,
  );
  return accept({ invoice: invoice.value, corrections });
}

export async function findSaleHistories(
  reader: Reader,
  ids: readonly Id[],
  field: string,
): Promise<Result<SaleHistory[]>> {
  const histories = new Map<Id, SaleHistory>();
  for (const id of ids) {
    const history = await findSaleHistory(reader, id, field);
    if (!history.ok) return history;
    histories.set(history.value.invoice.id, history.value);
  }
  return accept([...histories.values()]);
}
