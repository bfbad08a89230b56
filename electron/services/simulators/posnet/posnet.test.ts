import { describe, expect, it } from 'vitest';
import { talkTo } from '../../../../test/support/printer-talk';
import { PrinterSimulator, type SimulatorOptions } from '../simulator';
import { crcOf, writeFrame } from './frames';

/** Fields are written apart by spaces. Gives the last reply in the same way. */
function setUp(options: SimulatorOptions = {}) {
  const printer = new PrinterSimulator('posnet', { now: () => '2026-12-20 14:05', ...options });
  const talk = talkTo(printer);
  const ask = async (...commands: string[]) => {
    const replies = await talk(commands.map((command) => writeFrame(command.split(' '))).join(''));
    return (replies.split('\x02').at(-1) ?? '').slice(0, -7).replaceAll('\t', ' ');
  };
  return { printer, talk, ask };
}

const BREAD = 'trline naChleb vt1 pr200';

describe('the POSNET simulator', () => {
  it.each([
    ['123456789', '31C3'],
    ['trinit\tbm0\t', '4825'],
    ['rtcset\tda2016-09-22,12:05\t', '8534'],
  ])('agrees with the published CRC of %j', (body, crc) => {
    expect(crcOf(body)).toBe(crc);
  });

  it('prints a receipt from published frames, and answers a bad CRC as a real one did', async () => {
    const { printer, talk } = setUp();
    expect(await talk('\x02trinit\t#911D\x03')).toBe('\x02trinit\t#911D\x03');
    expect(await talk('\x02trline\tnaChleb\tvt1\tpr201\t#B23A\x03')).toBe('\x02ERR\t?5\t#7F84\x03');
    await talk('\x02trline\tnaChleb\tvt1\tpr200\t#B23A\x03');
    await talk('\x02trpayment\tty0\twa200\t#5EF7\x03');
    expect(await talk('\x02trend\t#2902\x03')).toBe('\x02trend\t#2902\x03');
    expect(printer.memory.day.gross).toEqual([0, 200, 0, 0, 0, 0, 0]);
    expect(printer.paper).toContain('PTU B 8,00 %                        0,15');
  });

  it('gives the status that was recorded from a printer after a sale of 9,99', async () => {
    const { ask } = setUp();
    expect(
      await ask('trinit', 'trline naA vt1 pr999', 'trpayment ty0 wa999', 'trend', 'strns'),
    ).toBe('strns to0 ts16 va0 vb999 vc0 vd0 ve0 vf0 vg0 pp0 pm0 re0 fp999 feN');
  });

  it.each([
    [['trinit'], 2038],
    [['prncancel', BREAD], 2005],
    [['trline naSer vt5 pr100'], 2000],
    [['trline naSer vt0 pr0'], 2006],
    [['trline naSer vt0 pr100 il0'], 2007],
    [['trline na--- vt0 pr100'], 2104],
    [['trline naSer vt0 pr333 il0.5 wa166'], 2802],
    [['trline naSer vt0 pr100 rw100'], 1985],
    [['trline naSer vt0 pr1350 rp1500 rw203'], 2801],
    [['trline naSer vt0 pr100 st1'], 2851],
    [['trline naCHLEB vt2 pr1', 'trline nac-hleb vt1 pr1'], 2106],
    [['trend to201'], 2805],
    [['trpack pr50 il2', 'trend op50'], 2806],
    [['trpayment ty1 wa200'], 2705],
    [['trpayment ty0 wa199', 'trend'], 2054],
    [['trpayment ty0 wa200', 'trend fp300'], 2808],
    [['trpayment ty0 wa500', 'trpayment ty0 wa200 re1', 'trend'], 2809],
    [['prncancel', 'trinit', 'trend'], 1992],
    [['prncancel', 'dailyrep da2026-12-20', 'dailyrep da2026-12-20'], 382],
    [['trline naSer pr100'], 2],
    [['trline naS\x1br vt0 pr100'], 3],
    [['!strns'], 12],
    [['constructor'], 1],
  ])('refuses %j with error %i', async (commands, code) => {
    const { printer, ask } = setUp();
    expect(await ask('trinit', BREAD, ...commands)).toContain(`?${code}`);
    expect(printer.refusals.map((refusal) => refusal.code)).toEqual([code]);
    expect(printer.memory.receipts).toEqual([]);
  });

  it('spreads a discount from A to G, and keeps packaging out of the totals', async () => {
    const { printer, ask } = setUp();
    const lines = [0, 1, 2].map((slot) => `trline na\xa3\xb9ka${slot} vt${slot} pr100`);
    await ask('trinit', ...lines, 'trdiscntbill rw100', 'trpack pr50 il2', 'trpack pr30 ne1');
    await ask('trpayment ty0 wa500', 'trend to200 op100 om30');
    expect(printer.memory.receipts).toMatchObject([
      { gross: [66, 67, 67, 0, 0, 0, 0], change: [{ amount: 230 }] },
    ]);
    expect(printer.memory.receipts[0]?.lines[0]?.name).toBe('Łąka0');
  });

  it('numbers a cancelled receipt too, and starts again after the daily report', async () => {
    const { printer, ask } = setUp();
    await ask('trinit', 'prncancel', 'trinit', BREAD, 'trend');
    expect(await ask('scnt')).toMatch(/rd0 .*bn1 .*bc1 bt2/);
    expect(await ask('dailyrep da2026-12-20', 'scnt')).toMatch(/rd1 .*bn0 .*bt0/);
    await ask('monthlyrep da2026-12-01');
    expect(printer.paper).toContain('ŁĄCZNIE PLN                         2,00');
  });

  it('repeats a lost reply without selling again, until the power is cut', async () => {
    const { printer, ask } = setUp();
    await ask('trinit', BREAD);
    printer.cable.loseReplies();
    expect(await ask('trend @0007')).toBe('');
    expect(await ask('rpt @0007')).toBe('trend @0007');
    printer.cyclePower();
    expect(await ask('rpt @0007')).toBe('ERR @0007 ?13 cmrpt');
    expect(printer.memory.receipts).toHaveLength(1);
  });

  it('forgets a reply once a kibibyte of others has followed', async () => {
    const { ask } = setUp();
    await ask('opendrwr @0001', ...Array.from({ length: 15 }, () => 'strns @0002'));
    expect(await ask('rpt @0001')).toContain('?13');
  });

  it('holds its queue while there is no paper, and answers only immediate commands', async () => {
    const { printer, ask } = setUp();
    await ask('trinit', BREAD);
    printer.runOutOfPaper(2);
    expect(await ask('trend', 'scnt')).toBe('');
    expect(await ask('!sprn')).toBe('sprn pr5');
    expect(await ask('!sdev')).toBe('sdev ds3 qeN peN');
    expect(printer.memory.receipts).toHaveLength(1);
    printer.loadPaper();
    expect(await ask()).toContain('bn1');
    expect(printer.paper).toContain('SUMA PLN                            2,00');
  });

  it('cuts the cable inside a frame in either direction', async () => {
    const { printer, talk } = setUp();
    printer.cable.cutAfter('to-printer', 12);
    expect(await talk('\x02trinit\t#911D\x03')).toBe('');
    expect(printer.memory.isOpen).toBe(false);
    printer.cable.plugIn();
    printer.cable.cutAfter('to-host', 4);
    expect(await talk('\x02trinit\t#911D\x03')).toBe('\x02tri');
    expect(printer.memory.isOpen).toBe(true);
  });

  it('never calls a printout fiscal before it is fiscalised', async () => {
    const { printer, ask } = setUp({ isFiscal: false });
    await ask('trinit', BREAD, 'trend', 'dailyrep da2026-12-20');
    expect(printer.paper.join('\n')).toContain('PARAGON NIEFISKALNY');
    expect(printer.paper.join('\n')).not.toMatch(/\bFISKALNY/);
  });
});
