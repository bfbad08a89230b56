import type { CommandInput } from '#shared/books/commands';
import type { KsefStamp } from '#shared/domain/ksef-inbox/received';
import { arrivalOf, type Sample } from './e-invoices';
import { openTradingFirm, type Changes } from './firm';

type Choices = Omit<CommandInput<'importEInvoice'>, 'arrival'>;

/** A trading firm with shorthands for its inbox. */
export async function openInboxFirm(company: Changes<'createCompany'> = {}) {
  const firm = await openTradingFirm(company);
  const { run, objections, table } = firm;
  return {
    ...firm,
    take: (file: Sample | Uint8Array, choices: Choices = {}) =>
      run('importEInvoice', { arrival: arrivalOf(file, company.nip), ...choices }),
    doubts: (file: Sample | Uint8Array, choices: Choices = {}) =>
      objections('importEInvoice', { arrival: arrivalOf(file, company.nip), ...choices }),
    async receive(file: Sample, ksef?: KsefStamp) {
      return run('receiveEInvoices', { arrivals: [{ ...arrivalOf(file), ksef }] });
    },
    register: (name: 'sales' | 'purchases') => table(`vat-${name}`, {}, 'date', 'net', 'vat'),
    openItems: () => table('open-items', { to: '2027-12-31' }, 'number', 'open'),
    inbox: async () => [
      (await table('ksef-inbox', {}, 'number')).flat(),
      (await table('ksef-set-aside', {}, 'number')).flat(),
      (await table('ksef-booked', {}, 'number')).flat(),
    ],
  };
}
