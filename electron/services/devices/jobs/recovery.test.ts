import { writeFile } from 'node:fs/promises';
import { describe, expect, test } from 'vitest';
import { COMPANY_ID, temporaryFolder } from '../../../../test/support/books';
import { BOTH_PROTOCOLS, BREAD, cashMove, dailyReport } from '../../../../test/support/fiscal-rig';
import { devicesOn, fiscalLine, openRig, sale } from '../../../../test/support/fiscal-rig';
import type { FiscalWork } from '#shared/domain/devices/fiscal';
import { companyPath } from '../../data-folder';
import { PrinterSimulator } from '../../simulators/simulator';

const LAST_COMMANDS = {
  posnet: { receipt: 'trend', 'daily-report': 'dailyrep', cash: 'cash' },
  thermal: { receipt: '$e', 'daily-report': '#r', cash: '#i' },
};
const MILK = sale([fiscalLine('Mleko', 399)]);

/** Another installation uses the printer, and knows nothing of our jobs. */
async function somebodyElsePrints(printer: PrinterSimulator, work: FiscalWork): Promise<void> {
  const { host } = devicesOn(await temporaryFolder(), () => printer);
  const { state } = await host.runFiscalJob(COMPANY_ID, 'other', { id: 'x', work, booking: '' });
  expect(state.name).toBe('done');
}

describe.each(BOTH_PROTOCOLS)('%s', (protocol) => {
  /** The printer has the job, but we never hear so. A power cut then clears its tokens. */
  async function leaveUnknown(work = BREAD) {
    const rig = await openRig(protocol);
    const { printer, run } = rig;
    printer.after(LAST_COMMANDS[protocol][work.kind], () => printer.cable.pull());
    expect(await run('a', work)).toMatchObject({ name: 'unknown' });
    printer.cyclePower();
    printer.cable.plugIn();
    return rig;
  }

  describe.each([BREAD, dailyReport(), cashMove(5000)])('a $kind', (work) => {
    test.each([
      ['after', 'stays on', 'done'],
      ['after', 'restarts', 'done'],
      ['before', 'restarts', 'not-done'],
    ] as const)(
      'cut %s its last command, on a printer that %s, is %s',
      async (when, power, name) => {
        const { printer, run, settle, finish } = await openRig(protocol);
        await run('earlier', MILK).then(() => finish('earlier'));
        printer[when](LAST_COMMANDS[protocol][work.kind], () => {
          printer.cable.pull();
          if (power === 'restarts') printer.cyclePower('keep');
        });
        expect((await run('a', work)).name).toBe('unknown');
        expect(await run('next', MILK)).toMatchObject({ name: 'not-done' });
        await finish('a');
        printer.cable.plugIn();
        expect(await settle()).toMatchObject([{ name }]);
        const day = { receipts: 1, gross: { 23: 399 } };
        const expected = work.kind === 'daily-report' ? { name: 'done', day } : { name: 'done' };
        expect(await run('a', work)).toMatchObject(expected);
        const { receipts, reports, cash } = printer.memory;
        const once = { receipt: [2, 0, 1048], 'daily-report': [1, 1, 399], cash: [1, 0, 5399] };
        expect([receipts.length, reports.length, cash]).toEqual(once[work.kind]);
      },
    );
  });

  test('the cashier is asked while another printer is connected, and no longer', async () => {
    const { printer, connect, settle } = await leaveUnknown();
    connect(new PrinterSimulator(protocol, { deviceNumber: 'SYM0000000002' }));
    expect(await settle()).toMatchObject([{ problem: { code: 'another-printer' } }]);
    connect(printer);
    expect(await settle()).toMatchObject([{ name: 'done' }]);
  });

  test.each([MILK, dailyReport()])(
    "after somebody else's $kind the cashier decides",
    async (work) => {
      const { printer, settle, run, decide } = await leaveUnknown();
      await somebodyElsePrints(printer, work);
      expect(await settle()).toMatchObject([{ name: 'ask-cashier' }]);
      expect(await run('next', MILK)).toMatchObject({
        problem: { code: 'earlier-print-unsettled' },
      });
      expect(await decide('a', true)).toMatchObject({ name: 'done', mark: { receiptNumber: 1 } });
      expect((await run('next', MILK)).name).toBe('done');
    },
  );

  test("the printer's word outranks the cashier's", async () => {
    const { decide } = await leaveUnknown();
    expect((await decide('a', false)).name).toBe('done');
  });

  test('a second till settles the first one’s job before it prints on their printer', async () => {
    const { run, settle } = await leaveUnknown();
    expect(await run('b', BREAD, 'second')).toMatchObject({ mark: { receiptNumber: 2 } });
    expect(await settle()).toMatchObject([{ name: 'done', mark: { receiptNumber: 1 } }]);
  });
});

test('a POSNET printer that remembers the token settles what its counters cannot', async () => {
  const { printer, run, settle } = await openRig('posnet');
  printer.after('trend', () => printer.cable.pull());
  await run('a', BREAD);
  printer.cable.plugIn();
  await somebodyElsePrints(printer, MILK);
  expect(await settle()).toMatchObject([{ name: 'done' }]);
});

test('a damaged file of jobs stops printing', async () => {
  const { folder, run, printer } = await openRig('posnet');
  await run('a', BREAD);
  await writeFile(companyPath(folder, COMPANY_ID, 'fiscal-jobs.json'), '{"lastToken":');
  await expect(run('a', BREAD)).rejects.toThrow(/fiscal-jobs.json is damaged/);
  expect(printer.memory.receipts).toHaveLength(1);
});
