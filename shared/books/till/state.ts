/** Where each till stands: its receipts that await a daily report, and its shift. */
import { isPresent } from '#shared/core/collections';
import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { compareExactly } from '#shared/core/text';
import type { BookDocument } from '#shared/domain/documents/document';
import { isTillDocument, isTillReturn } from '#shared/domain/till/documents';
import { defineTable, type Reader } from '../store/table';
import type { Transaction } from '../store/transaction';

interface Unreported {
  readonly position: number;
  readonly id: Id;
  readonly date: CalendarDate;
}

export interface TillState {
  /** The positions of the last receipt, and of the last that a daily report covers. */
  readonly last: number;
  readonly reported: number;
  /** How many receipts there are, and how many the reports cover. More than those only if two desks sold at once. */
  readonly receipts: number;
  readonly covered: number;
  readonly unreported: readonly Unreported[];
  /** The latest opening or closing. */
  readonly shift: { readonly id: Id; readonly order: number; readonly isOpen: boolean } | null;
}

export const tillStates = defineTable<TillState>('tillStates', 50);

const UNUSED: TillState = {
  last: 0,
  reported: 0,
  receipts: 0,
  covered: 0,
  unreported: [],
  shift: null,
};

export async function readTillState(reader: Reader, tillId: Id): Promise<TillState> {
  return (await reader.get(tillStates, tillId)) ?? UNUSED;
}

function withReceipt(transaction: Transaction, state: TillState, receipt: Unreported): TillState {
  const last = Math.max(state.last, receipt.position);
  if (receipt.position <= state.reported) return { ...state, last };
  const unreported = transaction.own(state.unreported, (stored) => [...stored]);
  const before = unreported.findLastIndex(
    ({ position, id }) => (position - receipt.position || compareExactly(id, receipt.id)) < 0,
  );
  unreported.splice(before + 1, 0, receipt);
  return { ...state, last, unreported };
}

/** Every step keeps a maximum or a sum, so the order of arrival makes no difference. */
export function noteAtTill(
  transaction: Transaction,
  document: BookDocument,
  order: number,
): Promise<void> | undefined {
  if (!isTillDocument(document) || isTillReturn(document)) return undefined;
  const { id, issueDate: date } = document;
  return transaction.update(tillStates, document.till.id, (state = UNUSED) => {
    if (document.kind === 'receipt')
      return withReceipt(
        transaction,
        { ...state, receipts: state.receipts + 1 },
        { position: document.position, id, date },
      );
    if (document.kind === 'daily-report') {
      const reported = Math.max(state.reported, document.covers?.to ?? 0);
      const unreported = state.unreported.filter(({ position }) => position > reported);
      return {
        ...state,
        reported,
        unreported,
        covered: state.covered + (document.covers?.count ?? 0),
      };
    }
    const isLatest = [state.shift]
      .filter(isPresent)
      .every((shift) => (order - shift.order || compareExactly(id, shift.id)) > 0);
    const shift = { id, order, isOpen: document.kind === 'shift-opening' };
    return isLatest ? { ...state, shift } : state;
  });
}
