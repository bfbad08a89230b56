/** One bill in the transfer batches of two desks, which the bank would pay twice. */
import { phrase } from '#shared/core/phrase';
import type { Side } from '#shared/domain/conflicts/conflict';
import { areUnaware } from '#shared/domain/desks/origin';
import { documentIdOf } from '#shared/domain/settlements/open-items';
import { readDeskName } from '../../desks/desks';
import type { Reader } from '../../store/table';
import { readBatchesOf, withdrawalOf, type StoredBatch } from '../../transfers/books';
import type { Conflict, Detector } from '../detector';
import { orFounders, pairsOf, readMade, sideOf } from '../made';

/** The positions of the batch's orders that are to pay the document. */
function ordersFor(stored: StoredBatch, documentId: string): number[] {
  return stored.batch.orders.flatMap(({ claims }, index) =>
    claims.some(({ itemId }) => documentIdOf(itemId) === documentId) &&
    !withdrawalOf(stored, index + 1)
      ? [index + 1]
      : [],
  );
}

export async function sideOfBatch(
  reader: Reader,
  { batch, origin, order, author, at }: StoredBatch,
): Promise<Side> {
  return {
    link: { to: 'batch', id: batch.id },
    what: phrase(`Paczka przelewów ${batch.number}`, `Transfer batch ${batch.number}`),
    date: batch.issueDate,
    desk: await readDeskName(reader, (await orFounders(reader, origin, order)).device),
    author,
    at,
  };
}

export const transferOrders: Detector = {
  subjects(fact) {
    if (fact.type === 'document')
      return fact.document.effects.openItems.some(({ amount }) => amount < 0) &&
        'dueDate' in fact.document
        ? [fact.document.id]
        : [];
    return fact.type === 'transferBatch'
      ? fact.batch.orders.flatMap(({ claims }) => claims.map(({ itemId }) => documentIdOf(itemId)))
      : [];
  },
  async find(reader, id) {
    const batches = (await readBatchesOf(reader, [id])).filter(
      (one) => ordersFor(one, id).length > 0,
    );
    const bill = batches.length > 1 ? await readMade(reader, id) : undefined;
    const found: Conflict[] = [];
    for (const [first, second] of bill ? pairsOf(batches) : []) {
      const [left, right] = [
        await orFounders(reader, first.origin, first.order),
        await orFounders(reader, second.origin, second.order),
      ];
      if (!bill || !areUnaware(left, right)) continue;
      const { id: batchId, number, issueDate: date } = second.batch;
      const withdrawal = {
        batchId,
        positions: ordersFor(second, id),
        date,
        reason: 'Przelew zlecony dwa razy',
      };
      found.push({
        kind: 'ordered-twice',
        key: `${id} ${first.batch.id} ${batchId}`,
        title: phrase(
          `Przelew zlecono dwa razy: ${bill.entry.number}`,
          `Transfer ordered twice: ${bill.entry.number}`,
        ),
        text: phrase(
          'Ten dokument jest w paczkach z dwóch stanowisk. Jeśli obie trafiły do banku, odwołaj tam drugi przelew: wycofanie go tutaj banku nie zatrzyma.',
          'This document is in the batches of two desks. If both have gone to the bank, cancel the second transfer there: withdrawing it here does not stop the bank.',
        ),
        sides: [
          await sideOf(reader, bill),
          await sideOfBatch(reader, first),
          await sideOfBatch(reader, second),
        ],
        remedies: [
          {
            name: 'withdraw',
            label: phrase(`Wycofaj przelew z ${number}`, `Withdraw the transfer from ${number}`),
            right: 'pay',
            work: (bench) => bench.add([{ type: 'transferWithdrawal', withdrawal }]),
          },
        ],
      });
    }
    return found;
  },
};
