/** Where an advance invoice stands: within its order, and against the final invoices that took it. */
import type { Id } from '#shared/core/ids';
import { sumOf } from '#shared/core/money';
import { accept, refuse, unwrap, type Result } from '#shared/core/result';
import { cite } from '#shared/domain/documents/document';
import { inboxProblem } from '#shared/domain/ksef-inbox/problems';
import { leftOfAdvance } from '#shared/domain/sales/advances';
import { latestOf, type AdvancePart, type SaleHistory } from '#shared/domain/sales/invoice';
import { marginOfAdvance } from '#shared/domain/sales/margin';
import type { Order } from '#shared/domain/sales/order';
import { readFollowers } from '../documents/followers';
import { lookupProblem } from '../records/lookup';
import type { Reader } from '../store/table';
import { findSaleHistories, findSaleHistory } from './history';

export interface AdvanceStanding extends Order {
  readonly history: SaleHistory;
  /** What final invoices have taken. */
  readonly deducted: readonly AdvancePart[];
  readonly left: AdvancePart;
}

async function followersOfForm(
  reader: Reader,
  of: readonly Id[],
  form: 'advance' | 'final',
): Promise<SaleHistory[]> {
  const followers = (await Promise.all(of.map((id) => readFollowers(reader, id))))
    .flat()
    .filter((one) => one.kind === 'sales-invoice' && one.form === form);
  const ids = followers.map((follower) => follower.id);
  return unwrap(await findSaleHistories(reader, ids, ''));
}

export async function findAdvance(
  reader: Reader,
  id: Id,
  field: string,
): Promise<Result<AdvanceStanding>> {
  const found = await findSaleHistory(reader, id, field);
  if (!found.ok) return found;
  const history = found.value;
  const { invoice, corrections } = history;
  if (invoice.form !== 'advance') return refuse(lookupProblem('not-found'), field);
  if (invoice.eInvoice) return refuse(inboxProblem('corrected-elsewhere'), field);

  const firstId = invoice.earlierAdvances[0]?.id ?? invoice.id;
  const first = await findSaleHistory(reader, firstId, field);
  if (!first.ok) return first;
  const order = [first.value, ...(await followersOfForm(reader, [firstId], 'advance'))];
  const finals = await followersOfForm(
    reader,
    order.map((one) => one.invoice.id),
    'final',
  );
  const margin = marginOfAdvance(history);
  const deducted = finals
    .flatMap((final) => latestOf(final).deductions)
    .filter(({ advance }) => advance.id === invoice.id);
  const whole = {
    advance: cite(invoice),
    totals: latestOf(history).wholeTotals,
    booked: sumOf([invoice, ...corrections], ({ booked }) => booked.net),
    ...(margin && { margin }),
    ...(invoice.exchange && { exchange: invoice.exchange }),
  };
  return accept({ history, deducted, left: leftOfAdvance(whole, deducted), order, finals });
}

/** A sale's history with all that its next correction is worked out from. */
export async function findSaleToCorrect(reader: Reader, id: Id): Promise<Result<SaleHistory>> {
  const found = await findSaleHistory(reader, id);
  // Its lines are not in the books, so nothing issued here can restate it.
  if (found.ok && found.value.invoice.eInvoice) return refuse(inboxProblem('corrected-elsewhere'));
  if (!found.ok || found.value.invoice.form !== 'final') return found;
  const advancesLeft: AdvancePart[] = [];
  for (const { advance } of found.value.invoice.deductions)
    advancesLeft.push(unwrap(await findAdvance(reader, advance.id, '')).left);
  return accept({ ...found.value, advancesLeft });
}
