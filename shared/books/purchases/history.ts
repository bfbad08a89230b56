import type { Id } from '#shared/core/ids';
import type { Currency } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import {
  accept,
  asWarning,
  defineProblems,
  problemIf,
  refuse,
  unwrap,
  type Problem,
  type Result,
} from '#shared/core/result';
import { compareExactly } from '#shared/core/text';
import { cite, isPurchase } from '#shared/domain/documents/document';
import { costsOfAdvance } from '#shared/domain/purchases/booking';
import type { Purchase, SettledAdvance } from '#shared/domain/purchases/purchase';
import { familyOf } from '../counterparties/merging';
import { readAdvanceIds } from '../documents/advances';
import { findDocument } from '../documents/documents';
import { isDocumentVoided, readFollowers } from '../documents/followers';
import { readLive } from '../ksef-inbox/lookup';
import type { QueryContext } from '../query';
import type { Reader } from '../store/table';

const problem = defineProblems({
  'corrects-voided': () => phrase('Ta faktura jest anulowana.', 'That invoice has been voided.'),
  'advance-not-open': (number: string) =>
    phrase(
      `${number} nie jest nierozliczoną zaliczką dla tego dostawcy.`,
      `${number} is not an open advance to this supplier.`,
    ),
  'advance-in-other-currency': (number: string, currency: Currency) =>
    phrase(
      `Zaliczka ${number} jest w ${currency}, a ta faktura w innej walucie. Sprawdź walutę i to, czy zaliczka dotyczy tej faktury.`,
      `Advance ${number} is in ${currency}, and this invoice in another currency. Check the currency, and that the advance is for this invoice.`,
    ),
  'advance-after-purchase': (number: string) =>
    phrase(
      `Zaliczka ${number} jest późniejsza niż ta faktura, więc trafi w koszty przed swoją datą. Sprawdź daty.`,
      `Advance ${number} is later than this invoice, so it would become a cost before its own date. Check the dates.`,
    ),
});

export interface PurchaseHistory {
  readonly invoice: Purchase;
  readonly corrections: readonly Purchase[];
  /** For an advance, the invoice that completed it. */
  readonly settledBy: Purchase | undefined;
}

export async function findPurchaseHistory(
  reader: Reader,
  id: Id,
  field: string,
): Promise<Result<PurchaseHistory>> {
  const invoice = await findDocument(reader, id, ['purchase-invoice'], field);
  if (!invoice.ok) return invoice;
  if (await isDocumentVoided(reader, id)) return refuse(problem('corrects-voided'));
  const early = await readLive(reader, invoice.value.eInvoice?.citedBy ?? []);
  const followers = [...early.map(({ document }) => document), ...(await readFollowers(reader, id))]
    .filter(isPurchase)
    .filter(({ eInvoice }) => !eInvoice?.isCollective);
  return accept({
    invoice: invoice.value,
    corrections: followers.filter(({ kind }) => kind === 'purchase-correction'),
    settledBy: followers.find(({ kind }) => kind === 'purchase-invoice'),
  });
}

function settledAdvanceOf({ invoice, corrections }: PurchaseHistory): SettledAdvance {
  return { advance: cite(invoice), costs: costsOfAdvance([invoice, ...corrections]) };
}

export async function findSettledAdvances(
  reader: Reader,
  ids: readonly Id[],
  supplierIds: readonly Id[],
): Promise<Result<SettledAdvance[]>> {
  const settled: SettledAdvance[] = [];
  for (const id of new Set(ids)) {
    const history = await findPurchaseHistory(reader, id, 'advanceIds');
    if (!history.ok) return history;
    const { invoice, settledBy } = history.value;
    if (!invoice.isAdvance || settledBy || !supplierIds.includes(invoice.party.id)) {
      return refuse(problem('advance-not-open', invoice.supplierNumber), 'advanceIds');
    }
    settled.push(settledAdvanceOf(history.value));
  }
  return accept(settled);
}

/** The supplier's documents are taken as printed, so a mismatch with an advance is only doubted. */
export async function doubtSettledAdvances(reader: Reader, final: Purchase): Promise<Problem[]> {
  const doubts: Problem[] = [];
  for (const { advance } of final.settledAdvances) {
    const found = await findDocument(reader, advance.id, ['purchase-invoice'], '');
    const { supplierNumber, currency, issueDate } = unwrap(found);
    doubts.push(
      ...problemIf(currency !== final.currency, 'advanceIds', () =>
        problem('advance-in-other-currency', supplierNumber, currency),
      ),
      ...problemIf(issueDate > final.issueDate, 'advanceIds', () =>
        problem('advance-after-purchase', supplierNumber),
      ),
    );
  }
  return doubts.map(asWarning);
}

/** The advances to a supplier that no invoice has yet completed, oldest first. */
export async function openAdvancesPaid(
  { store }: QueryContext,
  { counterpartyId }: { counterpartyId: Id },
): Promise<PurchaseHistory[]> {
  const ids = await readAdvanceIds(store, 'purchases', await familyOf(store, counterpartyId));
  const found = await Promise.all(ids.map((id) => findPurchaseHistory(store, id, '')));
  return found
    .flatMap((history) => (history.ok && !history.value.settledBy ? [history.value] : []))
    .filter((history) => settledAdvanceOf(history).costs.length > 0)
    .sort((left, right) => compareExactly(left.invoice.issueDate, right.invoice.issueDate));
}

/** An invoice and then its corrections. Empty if it cannot be corrected. */
export async function purchaseWithCorrections(
  { store }: QueryContext,
  { id }: { id: Id },
): Promise<Purchase[]> {
  const history = await findPurchaseHistory(store, id, '');
  return history.ok ? [history.value.invoice, ...history.value.corrections] : [];
}
