import { decideJob, recoverTill, sell } from '#shared/books/till/selling';
import type { Id } from '#shared/core/ids';
import type { Problem } from '#shared/core/result';
import { TRAINING_TILLS } from '#shared/domain/devices/settings';
import type { FiscalJob } from '#shared/domain/devices/fiscal';
import type { Basket } from '#shared/domain/till/basket';
import { fiscalReceiptOf, receiptOfBasket } from '#shared/domain/till/receipt';
import type { Connection } from '../../app/books/connection';
import { host } from '../../app/host';
import type { PrintOutcome, Seller } from './counter/backend';

export function isTraining(tillId: Id): boolean {
  return Object.values<string>(TRAINING_TILLS).includes(tillId);
}

export function bookingSeller({ companyId, execute, query }: Connection, tillId: Id): Seller {
  const access = { execute, query, host, companyId, tillId };
  return {
    async rehearse(cart) {
      const prepared = await query('prepareSale', { ...cart, tillId });
      return prepared.ok ? [] : prepared.problems;
    },
    sell: (cart) => sell(access, cart),
    settle: () => recoverTill(access),
    decide: (id, wasPrinted) => decideJob(access, id, wasPrinted),
    sold: (ids) => query('doneCommands', { ids }),
  };
}

/** It is given no way to the books, and a training till has no printer but its simulator. */
export function trainingSeller(
  companyId: Id,
  tillId: Id,
  check: (basket: Basket) => readonly Problem[],
  cashier: () => string,
): Seller {
  async function conclude({ id, state }: FiscalJob): Promise<PrintOutcome> {
    await host.finishFiscalJob(companyId, tillId, id);
    if (state.name === 'done') return { state: 'booked' };
    return { state: state.name === 'not-done' ? 'refused' : state.name, problems: [state.problem] };
  }
  return {
    rehearse: async ({ basket }) => check(basket),
    async sell({ id, basket }) {
      const receipt = fiscalReceiptOf(receiptOfBasket(basket, ''), cashier());
      const intent = { id, work: { kind: 'receipt', receipt }, booking: '' } as const;
      return conclude(await host.runFiscalJob(companyId, tillId, intent));
    },
    async settle() {
      const jobs = await host.settleFiscalJobs(companyId, tillId);
      return Promise.all(jobs.map(async (job) => ({ ...job, result: await conclude(job) })));
    },
    decide: async (id, wasPrinted) =>
      conclude(await host.decideFiscalJob(companyId, tillId, id, wasPrinted)),
    sold: async () => [],
  };
}
