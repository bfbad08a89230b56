import type { FiscalWork } from '#shared/domain/devices/fiscal';
import type { Counters, Protocol, Reading } from '../driver';
import { linkProblem, LinkTrouble } from '../problems';
import { isWholeMonth } from '../receipt';
import { encode } from '../text';
import { converse, type Order } from './conversation';
import type { Dialect } from './dialects';
import { bareFrame, CAN } from './frames';
import { dateParameters, ordersFor } from './orders';
import { readStatusFrame } from './reading';

const REPORT_KINDS = { period: { full: 0, summary: 1 }, month: { full: 6, summary: 7 } };

/** A command that never arrived leaves no error either, so its effect is looked for. */
function hasTakenEffect(work: FiscalWork, before: Counters, after: Reading): boolean {
  switch (work.kind) {
    case 'receipt':
      // The flag alone may still describe the previous receipt.
      return after.wasCompleted === true && after.counters.receipts > before.receipts;
    case 'daily-report':
      return after.counters.receipts === 0;
    case 'cash':
      return after.counters.cash !== before.cash;
  }
}

export function thermal(dialect: Dialect): Protocol {
  return (wire, codePage, patience) => {
    const conversation = converse(wire, patience);
    const readStatus = (): Promise<Reading> => conversation.ask('23#s', readStatusFrame);
    const send = (order: Order): Promise<void> =>
      conversation.order({ ...order, body: encode(order.body, codePage) });
    return {
      async identify() {
        wire.send(CAN);
        await readStatus();
        const model = await conversation
          .ask('#v', (body) => (body.includes('#R') ? body : undefined))
          .catch(() => '');
        return /posnet/i.test(model) === dialect.isPosnet;
      },
      read: () => conversation.greet().then(readStatus),
      tidy: () => send({ body: '0$e' }),
      plan(work, counters) {
        const { opening, last } = ordersFor(work, counters, dialect);
        return {
          async begin() {
            for (const order of opening) await send(order);
          },
          async commit() {
            await send(last);
            if (hasTakenEffect(work, counters, await readStatus())) return;
            throw new LinkTrouble(linkProblem('link-garbled'));
          },
        };
      },
      takesTokens: async () => false,
      recall: async () => null,
      async openDrawer() {
        wire.send(CAN + bareFrame('1$d'));
        await readStatus();
      },
      printPeriodicReport(period, detail) {
        const kind = REPORT_KINDS[isWholeMonth(period) ? 'month' : 'period'][detail];
        const body = `${dateParameters(period.from)};${dateParameters(period.to)};${kind}#o`;
        return send({ body, longest: patience.report });
      },
    };
  };
}
