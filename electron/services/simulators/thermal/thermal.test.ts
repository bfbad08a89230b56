import { describe, expect, it } from 'vitest';
import { talkTo } from '../../../../test/support/printer-talk';
import { PrinterSimulator, type SimulatedProtocol } from '../simulator';
import { checksumOf, writeFrame } from './frames';

const [ENQ, DLE, CAN] = ['\x05', '\x10', '\x18'];
const BREAD = '1$lChleb\r1\rB/2.00/2.00/';
const fromHex = (hex: string) => Buffer.from(hex.replaceAll(' ', ''), 'hex').toString('latin1');

function setUp(protocol: SimulatedProtocol = 'thermal') {
  const now = () => '2020-07-23 14:05';
  const printer = new PrinterSimulator(protocol, { now, deviceNumber: 'ABC1234567890' });
  const talk = talkTo(printer);
  const send = (...bodies: string[]) =>
    talk(bodies.map((body) => writeFrame(body + checksumOf(body))).join(''));
  const status = async (byte: string) => (await talk(byte)).charCodeAt(0);
  return { printer, talk, send, status };
}

describe('the Thermal simulator', () => {
  it('obeys the published frames', async () => {
    const { printer, talk, status } = setUp();
    await talk(fromHex('1B 50 31 23 65 38 38 1B 5C'));
    await talk(fromHex('1B 50 30 23 69 31 30 30 2F 39 42 1B 5C'));
    expect(await status(ENQ)).toBe(0b0110_1100);
    await talk(fromHex('1B 50 30 23 69 31 30 30 2F 39 43 1B 5C'));
    expect(await status(ENQ)).toBe(0b0110_1000);
    expect(await talk(writeFrame('#n'))).toBe(writeFrame('1#E2'));
    expect(printer.memory.cash).toBe(10_000);
  });

  it('gives the published status reply, byte for byte', async () => {
    const { printer, talk, send } = setUp();
    await send('1;20;7;23#r');
    printer.memory.wasCompleted = true;
    printer.memory.day = { gross: [81_019, 0, 0, 0, 0, 0, 0], completed: 169, cancelled: 0 };
    expect(await talk(writeFrame('23#s'))).toBe(
      '\x1bP2#X0;1;0;1;1;0;20;07;23/23.00/08.00/05.00/00.00/100.00/101.00/101.00/169/810.19/' +
        '0.00/0.00/0.00/0.00/0.00/0.00/0.00/ABC1234567890F1\x1b\\',
    );
  });

  it('sets TRF with the totals, keeps it through a power cut, and clears it on opening', async () => {
    const { printer, send, status } = setUp();
    await send('1#e', '0$h', BREAD, '1;0$e101\r5.00/2.00/');
    printer.cyclePower();
    expect((await status(ENQ)) & 0b11).toBe(0b01);
    await send('0$h');
    expect((await status(ENQ)) & 0b11).toBe(0b10);
    await send('0$e');
    expect((await status(ENQ)) & 0b11).toBe(0b00);
    expect(printer.memory.receipts).toMatchObject([{ change: [{ amount: 300 }] }]);
  });

  it('closes with a list of payments, packaging and the NIP, in Mazovia', async () => {
    const { printer, send } = setUp();
    await send('1#e', '0;0;0;1;1$h5260250274\r', '1;2$l\xa1\xa2\x92w\r1.5 kg\rA/9.00/13.50/15/');
    await send('6$d1.00/1\r2\r', '0;0;0;0;0;0;0;0;1;1;1;8$y1\rAnna\r\r\r11.48/0/0/10/5/2.52/');
    expect(printer.refusals).toEqual([]);
    expect(printer.memory.receipts).toMatchObject([
      {
        buyerNip: '5260250274',
        lines: [{ name: 'Żółw', quantity: '1,5', unit: 'kg', discount: 202 }],
        packaging: [{ amount: 100 }],
        payments: [
          { form: 'GOTÓWKA', amount: 1000 },
          { form: 'PRZELEW', amount: 500 },
        ],
      },
    ]);
  });

  it.each([
    ['thermal', ['0$h'], 1002],
    ['thermal-posnet', ['0$h'], 95],
    ['thermal-posnet', ['0$e', '0;0;0;1;1$h5260250274\r'], 4],
    ['thermal', ['0$e', BREAD], 21],
    ['thermal', [BREAD], 4],
    ['thermal', [`2$l${'a'.repeat(41)}\r1\rA/1/1/`], 16],
    ['thermal', ['2$lSer\r0,5\rA/2/1/'], 17],
    ['thermal', ['2$lSer\r1\rF/1/1/'], 18],
    ['thermal', ['2$lChleb\r1\rC/1/1/', '3$lChleb\r1\rB/1/1/'], 18],
    ['thermal', ['2$lSer\r1\rA/1000000/1000000/'], 19],
    ['thermal', ['2$lSer\r0.5\rA/3.33/1.66/'], 20],
    ['thermal', ['0$lSer\r1\rA/1/1/'], 22],
    ['thermal', ['1;0$e101\r1.99/2.00/'], 26],
    ['thermal', ['0;0;0;0;1;0;0;0;0;0;1$x101\r\r\r\r\r\r\r\r\r2/0/5/0/0/0/0/0/2/'], 26],
    ['thermal', ['1;0$e101\r0/2.01/'], 27],
    ['thermal', ['0$e', '1;20;7;24#r'], 7],
  ] as const)('as %s, refuses %j with error %i', async (protocol, bodies, code) => {
    const { printer, send } = setUp(protocol);
    expect(await send('3#e', '0$h', BREAD, ...bodies)).toContain(`\x1bP${code}#Z`);
    expect(printer.refusals.map((refusal) => refusal.code)).toEqual([code]);
    expect(printer.memory.receipts).toEqual([]);
  });

  it('halts on an error until a key is pressed, unless told not to', async () => {
    const { printer, talk, send, status } = setUp();
    await send(BREAD);
    expect(await talk(ENQ)).toBe('');
    expect(await status(DLE)).toBe(0x70);
    printer.pressKey();
    expect(await status('')).toBe(0x68);
  });

  it('answers only DLE without paper, and then carries out what has piled up', async () => {
    const { printer, talk, send, status } = setUp();
    await send('0$h', BREAD);
    printer.runOutOfPaper();
    await send('1;0$e101\r0/2.00/');
    expect(await talk(ENQ + DLE)).toBe('\x72');
    expect(printer.memory.receipts).toHaveLength(0);
    printer.loadPaper();
    expect(await status('')).toBe(0x6d);
  });

  it('takes ENQ for text inside a half-sent command, until CAN abandons it', async () => {
    const { talk, status } = setUp();
    expect(await talk(`\x1bP0$${ENQ}`)).toBe('');
    expect(await status(CAN + ENQ)).toBe(0x68);
  });

  it('sends noise, and late replies in pieces, in their order', async () => {
    const { cable } = new PrinterSimulator('thermal');
    cable.noise = Uint8Array.of(0xff);
    cable.pieceSize = 1;
    cable.delayNextReply(5);
    const pieces: number[][] = [];
    cable.connect({ onBytes: (bytes) => pieces.push([...bytes]) }).write(Buffer.from(ENQ + DLE));
    await expect.poll(() => pieces).toEqual([[0xff], [0x68], [0xff], [0x74]]);
  });
});
