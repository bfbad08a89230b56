import type { Id } from '#shared/core/ids';
import { accept, type Result } from '#shared/core/result';
import type { SaleHistory } from '#shared/domain/sales/compose-correction';
import { documents, findDocument } from '../documents/documents';
import { standings } from '../documents/standing';
import type { QueryContext } from '../query';
import type { Reader } from '../store/table';

/** The invoice and all its corrections, starting from any one of them. */
export async function findSaleHistory(reader: Reader, id: Id): Promise<Result<SaleHistory>> {
  const named = await findDocument(
    reader,
    id,
    ['sales-invoice', 'sales-correction'],
    'correctedId',
  );
  if (!named.ok) return named;
  const invoiceId = named.value.kind === 'sales-invoice' ? id : (named.value.corrects[0]?.id ?? id);
  const invoice = await findDocument(reader, invoiceId, ['sales-invoice'], 'correctedId');
  if (!invoice.ok) return invoice;
  const followers = (await reader.get(standings, invoiceId))?.followers ?? [];
  const followerIds = followers.map((follower) => follower.id);
  const corrections = (await reader.getMany(documents, followerIds)).flatMap((stored) =>
    stored?.document.kind === 'sales-correction' ? [stored.document] : [],
  );
  return accept({ invoice: invoice.value, corrections });
}

export async function saleHistory(
  { store }: QueryContext,
  { id }: { id: Id },
): Promise<SaleHistory | null> {
  const history = await findSaleHistory(store, id);
  return history.ok ? history.value : null;
}
