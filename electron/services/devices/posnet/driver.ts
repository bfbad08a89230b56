import type { Protocol } from '../driver';
import { isWholeMonth } from '../receipt';
import { converse } from './conversation';
import { isFailure } from './errors';
import { ordersFor } from './orders';
import { readPosnet } from './reading';

/** No job carries it. */
const TRIAL_TOKEN = 0;

export const posnet: Protocol = (wire, codePage, patience) => {
  const conversation = converse(wire, patience);
  let echoesTokens: boolean | undefined;
  return {
    identify: () => conversation.ask('scomm').then(() => true),
    read: () => readPosnet(conversation),
    tidy: ({ open }) =>
      conversation.order({ command: open === 'footer' ? 'trftrend' : 'prncancel' }),
    plan(work, counters) {
      const { opening, last } = ordersFor(work, counters, codePage);
      return {
        async begin() {
          for (const order of opening) await conversation.order(order);
        },
        commit: (token) => conversation.order(last, token),
      };
    },
    // Tried on a question, so that a printer that dislikes tokens never sees one on a close.
    async takesTokens() {
      if (echoesTokens === undefined) {
        const reply = await conversation.askOptional('vatget', TRIAL_TOKEN);
        echoesTokens = reply?.token === TRIAL_TOKEN && !isFailure(reply);
      }
      return echoesTokens;
    },
    async recall(token) {
      await conversation.untilIdle();
      const reply = await conversation.askOptional('rpt', token);
      if (reply?.token !== token || ['rpt', 'ERR'].includes(reply.command)) return null;
      return !isFailure(reply);
    },
    openDrawer: () => conversation.order({ command: 'opendrwr' }),
    printPeriodicReport(period, detail) {
      const su = detail === 'summary' ? 1 : 0;
      return conversation.order(
        isWholeMonth(period)
          ? { command: 'monthlyrep', fields: { da: period.from, su } }
          : { command: 'periodicrepbydates', fields: { fd: period.from, td: period.to, su } },
      );
    },
  };
};
