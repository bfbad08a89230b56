import { unwrap } from '#shared/core/result';
import { readReturnsFile } from '#shared/formats/container-returns/returns-csv';
import { openTradingFirm, type Changes } from './firm';

const HEADER =
  'Punkt;Kanał;Automat lub plomba;Kod produktu;Materiał;Sztuk;Czas przyjęcia;Odrzucone';
export const NOVEMBER = [
  'Sklep 1;automat;A-1;5900000000001;plastik;12 000;03.11.2026 10:00;nie',
  'Sklep 2;automat;A-2;5900000000001;plastik;8000;30.11.2026 23:59;',
  'Sklep 2;automat;A-2;5900000000002;plastik;70;30.11.2026 12:00;tak',
  'Sklep 1;ręcznie;P-100;;plastik;500;15.11.2026;',
];
export const IN_DECEMBER = 'Sklep 2;automat;A-2;5900000000001;plastik;40;01.12.2026 00:00;';

export const returnsOf = (lines: string[]) =>
  unwrap(readReturnsFile(Buffer.from([HEADER, ...lines].join('\n'))));

/** A deposit of 0,10, and a fee of 0,025 by machine and 0,01 by hand. */
export async function openScheme(
  role: 'buyer' | 'seller',
  terms: Changes<'saveSelfBillingAgreement'> = {},
) {
  const firm = await openTradingFirm();
  const { run, customerId: counterpartyId } = firm;
  const validFrom = '2026-01-01';
  await run('switchModule', { module: 'container-returns', on: true });
  await run('saveSelfBillingAgreement', { counterpartyId, role, validFrom, ...terms });
  const rate = (changes: Changes<'saveContainerRate'>) =>
    run('saveContainerRate', {
      validFrom,
      material: 'plastic',
      channel: 'machine',
      deposit: '0,10',
      fee: '0,025',
      ...changes,
    });
  await rate({});
  await rate({ channel: 'manual', fee: '0,01' });
  const november = { counterpartyId, month: '2026-11' };
  const file = (lines: string[]) => ({
    counterpartyId,
    rows: returnsOf(lines),
  });
  const bill = { ...november, issueDate: '2026-12-04', feeRate: '23', buyerNumber: 'OP/7' };
  return {
    ...firm,
    rate,
    november,
    file,
    bill,
    load: (lines: string[]) => run('importContainerReturns', file(lines)),
    statements: () => firm.table('container-statements', {}, 'month', 'net', 'status'),
    state: async () =>
      (
        await firm.table('container-statements', { filters: { month: '2026-11' } }, 'status')
      )[0]?.[0],
  };
}
