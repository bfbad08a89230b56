/** Where an advance invoice stands: within its order, and against the final invoices that took it. */
import type { Id } from '#shared/core/ids';
import { sumOf } from '#shared/core/money';
import { accept, refuse, unwrap, type Result } from '#shared/core/result';
import { cite } from '#shared/domain/documents/document';
import { leftOfAdvance } from '#shared/domain/sales/advances';
import { latestOf, type AdvancePart, type SaleHistory } from '#shared/domain/sales/invoice';
import { readFollowers } from '../documents/followers';
import { lookupProblem } from '../records/lookup';
import type { Reader } from '../store/table';
import { findSaleHistories, findSaleHistory } from './history';

export interface AdvanceStanding {
  readonly history: SaleHistory;
  /** What final invoices have taken. */
  readonly deducted: readonly AdvancePart[];
  readonly left: AdvancePart;
  /** Every advance of the same order, this one included, oldest first. */
  readonly order: readonly SaleHistory[];
}

async function followersOfForm(
  reader: Reader,
  id: Id,
  form: 'advance' | 'final',
): Promise<SaleHistory[]> {
  const followers = (await readFollowers(reader, id)).filter(
    (one) => one.kind === 'sales-invoice' && one.form === form,
  );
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

  const firstId = invoice.earlierAdvances[0]?.id ?? invoice.id;
  const first = await findSaleHistory(reader, firstId, field);
  if (!first.ok) return first;
  const finals = await followersOfForm(reader, invoice.id, 'final');
  const deducted = finals
    .flatMap((final) => latestOf(final).deductions)
    .filter(({ advance }) => advance.id === invoice.id);
  const whole = {
    advance: cite(invoice),
    totals: latestOf(history).wholeTotals,
    booked: sumOf([invoice, ...corrections], ({ booked }) => booked.net),
  };
  const order = [first.value, ...(await followersOfForm(reader, firstId, 'advance'))];
  return accept({ history, deducted, left: leftOfAdvance(whole, deducted), order });
}

/** A sale's history with all that its next correction is worked out from. */
export async function findSaleToCorrect(reader: Reader, id: Id): Promise<Result<SaleHistory>> {
  const found = await findSaleHistory(reader, id);
  if (!found.ok || found.value.invoice.form !== 'final') return found;
  const advancesLeft: AdvancePart[] = [];
  for (const { advance } of found.value.invoice.deductions)
    advancesLeft.push(unwrap(await findAdvance(reader, advance.id, '')).left);
  return accept({ ...found.value, advancesLeft });
}
