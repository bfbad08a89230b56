import { describe, expect, test } from 'vitest';
import { localDate, monthOf, monthPeriod } from '#shared/core/dates';
import { hundredths } from '#shared/core/money';
import { FISCAL_PROTOCOLS } from '#shared/domain/devices/settings';
import { COMPANY_ID } from '../../../test/support/books';
import { BOTH_PROTOCOLS, BREAD, cashMove, dailyReport } from '../../../test/support/fiscal-rig';
import { fiscalLine, openRig, recording, sale } from '../../../test/support/fiscal-rig';
import type { Wire } from './links/wire';
import { frame } from './posnet/frames';

const NIP = '5260250274';
const refusal = (code: string, more = {}) => ({ name: 'not-done', problem: { code, ...more } });

describe.each(FISCAL_PROTOCOLS)('%s', (protocol) => {
  test('discounts, deposits and mixed payments go by the rates of the device', async () => {
    const { run, printer } = await openRig(protocol, { rates: [5, null, 'zw', 23] });
    const weighed = { quantity: '0.345', unit: 'kg', value: hundredths(1380), rate: '5' };
    const lines = [
      fiscalLine('Ser żółty', 3999, { ...weighed, discount: hundredths(80) }),
      fiscalLine('Piwo', 450, { quantity: '4', value: hundredths(1800) }),
      fiscalLine('Znaczek', 500, { rate: 'zw' }),
    ];
    // 36,00 of sales and 2,00 - 1,00 of deposits.
    const work = sale(lines, {
      deposits: [
        { name: 'Butelka', quantity: '4', amount: hundredths(200) },
        { name: 'Puszka', quantity: '2', amount: hundredths(-100) },
      ],
      payments: [
        { method: 'card', amount: hundredths(1000) },
        { method: 'voucher', amount: hundredths(500) },
        { method: 'transfer', amount: hundredths(200) },
        { method: 'cash', amount: hundredths(5000) },
      ],
      change: hundredths(3000),
    });
    expect(await run('a', work)).toMatchObject({ name: 'done', mark: { receiptNumber: 1 } });
    const [receipt] = printer.memory.receipts;
    expect(receipt?.gross).toEqual([1300, 0, 500, 1800, 0, 0, 0]);
    expect(receipt?.lines[0]).toMatchObject({ name: 'Ser żółty', unit: 'kg', discount: 80 });
    expect(receipt?.packaging.map(({ amount }) => amount)).toEqual([200, -100]);
    const transfer = protocol === 'thermal-posnet' ? 'INNA' : 'PRZELEW';
    const forms = receipt?.payments.map(({ form }) => form);
    expect(forms).toEqual(['GOTÓWKA', 'KARTA', transfer, 'VOUCHER']);
    expect([printer.memory.cash, printer.refusals]).toEqual([2000, []]);
  });
});

test('a Posnet printer that passes over the NIP in Thermal prints no receipt without it', async () => {
  const sent: string[] = [];
  const { run, printer } = await openRig('thermal-posnet', { meddle: recording(sent) });
  const state = await run('a', sale([fiscalLine('Tusz', 9900)], { buyerNip: NIP }));
  expect(sent.join('')).toContain(`\x1BP1$N${NIP}\r`);
  expect(state).toMatchObject(refusal('nip-not-printable'));
  expect(printer.memory).toMatchObject({ receipts: [], isOpen: false });
});

describe.each(BOTH_PROTOCOLS)('%s', (protocol) => {
  test('a day: cash in, a receipt with a NIP, cash out, the drawer and the reports', async () => {
    const { run, status, printer, host } = await openRig(protocol);
    await run('in', cashMove(20_000));
    await run('sale', sale([fiscalLine('Tusz', 9900)], { buyerNip: NIP }));
    await run('out', cashMove(-5000));
    await host.openDrawer(COMPANY_ID, 'till');
    expect(printer.memory).toMatchObject({ cash: 24_900, drawerOpenings: 1 });
    expect(printer.memory.receipts[0]?.buyerNip).toBe(NIP);
    const day = { deviceNumber: 'SYM0000000001', receipts: 1, gross: { 23: 9900 } };
    const rates = ['23', '8', '5', '0', 'zw', null, null];
    expect(await status()).toMatchObject({ name: 'ready', facts: { isFiscal: true, rates, day } });
    expect(await run('report', dailyReport())).toMatchObject({ name: 'done', day });
    const today = localDate(new Date());
    await host.printPeriodicReport(COMPANY_ID, 'till', { from: today, to: today }, 'full');
    await host.printPeriodicReport(COMPANY_ID, 'till', monthPeriod(monthOf(today)), 'summary');
    expect(printer.paper.filter((line) => /ŁĄCZNIE PLN +99,00/.test(line))).toHaveLength(2);
    expect(printer.refusals).toEqual([]);
  });

  test('odd names break no frame', async () => {
    const { run, printer } = await openRig(protocol);
    const names = ['A\tvt3\t#1234\x03', 'B\x1B\\\x1BP0$e\r', 'Sok 1/2 🍏 #1', 'ż'.repeat(500)];
    await run('a', sale(names.map((name) => fiscalLine(name, 100))));
    expect(printer.memory.receipts[0]?.lines.map(({ name }) => name)).toEqual([
      'A vt3 #1234',
      'B \\ P0$e',
      'Sok 1/2 #1',
      'ż'.repeat(protocol === 'posnet' ? 80 : 40),
    ]);
  });

  test.each([
    ['rate-not-in-printer', fiscalLine('Książka', 100, { rate: '7' })],
    ['name-unprintable', fiscalLine('🍏', 100)],
    ['line-out-of-range', fiscalLine('Gratis', 100, { discount: hundredths(100) })],
  ])('%s is refused before the receipt opens', async (code, line) => {
    const { run, printer } = await openRig(protocol);
    const state = await run('a', sale([fiscalLine('Chleb', 100), line]));
    expect(state).toMatchObject(refusal(code, { field: 'lines.1' }));
    expect(printer.paper).toEqual([]);
  });

  test('a locked name is named with its line, and the receipt is cancelled', async () => {
    const { run, printer } = await openRig(protocol);
    await run('a', sale([fiscalLine('Sok', 100)]));
    await run('b', sale([fiscalLine('Sok', 100, { rate: '5' })]));
    const message = { pl: expect.stringContaining('Pozycja 2 („Sok”). Drukarka zablokowała') };
    const state = await run('c', sale([fiscalLine('Chleb', 100), fiscalLine('Sok', 100)]));
    expect(state).toMatchObject(refusal('name-locked', { message }));
    expect(printer.memory).toMatchObject({ isOpen: false, day: { completed: 2, cancelled: 1 } });
  });

  test('paper that runs out at any line gives one receipt, once it is loaded', async () => {
    const { run, printer, status } = await openRig(protocol);
    printer.runOutOfPaper();
    expect(await status()).toMatchObject({ problem: { code: 'no-paper' } });
    for (let lines = 0; lines < 14; lines++) {
      printer.runOutOfPaper(lines);
      const first = await run(`sale-${lines}`, BREAD);
      expect(JSON.stringify(first)).toMatch(/skończył się papier|"done"/);
      printer.loadPaper();
      expect((await run(`sale-${lines}`, BREAD)).name).toBe('done');
      expect(printer.memory.receipts).toHaveLength(lines + 1);
    }
  });

  test('noise that looks like frames and status bytes is passed over', async () => {
    const { run, printer } = await openRig(protocol);
    printer.cable.noise = Buffer.from(
      '\x00\xFF\x02ERR\t?5\t#0000\x03\x1BP9\x1B\\rc\x1B\x02',
      'latin1',
    );
    expect((await run('a', BREAD)).name).toBe('done');
    expect(printer.memory.day).toMatchObject({ completed: 1, cancelled: 0 });
  });

  test('any one reply may be lost, late or in pieces', async () => {
    let countdown = -1;
    let fault = (): void => undefined;
    const meddle = (wire: Wire): Wire => ({
      ...wire,
      send(bytes) {
        if (countdown-- === 0) fault();
        wire.send(bytes);
      },
    });
    const { run, printer, finish } = await openRig(protocol, { meddle });
    const { cable, memory } = printer;
    const faults = [
      () => cable.loseReplies(),
      () => cable.delayNextReply(5),
      () => (cable.pieceSize = 7),
    ];
    for (const [kind, strike] of faults.entries()) {
      for (let frames = 0; frames < 12; frames++) {
        [countdown, fault] = [frames, strike];
        const [id, before] = [`sale-${kind}-${frames}`, memory.receipts.length];
        await expect
          .poll(async () => (await run(id, BREAD)).name, { interval: 1, timeout: 60_000 })
          .toBe('done');
        expect(memory.receipts).toHaveLength(before + 1);
        await finish(id);
      }
    }
  });

  test('a printer that never answers is a refusal, and leaves no job', async () => {
    const meddle = (wire: Wire): Wire => ({ ...wire, send: () => undefined });
    const { run, settle } = await openRig(protocol, { meddle });
    expect(await run('a', BREAD)).toMatchObject(refusal('printer-silent'));
    expect(await settle()).toEqual([]);
  });
});

test.each(['ignores', 'refuses'])('a POSNET printer that %s all optional commands', async (way) => {
  const meddle = (wire: Wire): Wire => ({
    ...wire,
    send(bytes) {
      if (!/sdev|sprn|rpt|stot|@/.test(bytes)) wire.send(bytes);
      else if (way === 'refuses') wire.send(frame('unknown'));
    },
  });
  const { run, printer, settle, finish } = await openRig('posnet', { meddle });
  expect((await run('a', BREAD)).name).toBe('done');
  await finish('a');
  printer.after('trend', () => printer.cable.pull());
  expect((await run('b', BREAD)).name).toBe('unknown');
  printer.cable.plugIn();
  expect(await settle()).toMatchObject([{ name: 'done', mark: { receiptNumber: 2 } }]);
  expect(printer.memory.receipts).toHaveLength(2);
});

test.each([
  [
    'posnet',
    [
      'trinit bm0',
      'trline naChleb vt2 pr649 il1 wa649',
      'trpayment ty0 wa649',
      'trend to649 fp649',
    ],
  ],
  ['thermal', ['0$h', '1$lChleb 1 C/6.49/6.49/', '1;0$e1K0 6.49/6.49/']],
] as const)('an ordinary %s receipt is in the plainest form', async (protocol, expected) => {
  const sent: string[] = [];
  await (await openRig(protocol, { meddle: recording(sent) })).run('a', BREAD);
  const bodies = sent
    .filter((bytes) => /^.tr(?!ns)|\$/.test(bytes))
    .map((bytes) => (protocol === 'posnet' ? bytes.slice(1, -7) : bytes.slice(2, -4)));
  expect(bodies.map((body) => body.replace(/\t@\d{4}/, '').replace(/\s/g, ' '))).toEqual(expected);
});
