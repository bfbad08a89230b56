/** The frames are those of Posnet's manuals and of public drivers' tests, with their checksums. */
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { crc, frame, splitReplies } from './posnet/frames';
import { encode, printable } from './text';
import { frame as thermalFrame, splitFrames } from './thermal/frames';
import { readStatusFrame } from './thermal/reading';

const hex = (bytes: string): string => Buffer.from(bytes, 'latin1').toString('hex').toUpperCase();
const wrapped = (text: string): string => `\x02${text.replaceAll('→', '\t')}\x03`;
const withCrc = (text: string): string => wrapped(`${text}#${crc(text.replaceAll('→', '\t'))}`);

test('the CRC is XMODEM', () => expect(crc('123456789')).toBe('31C3'));

test.each([
  ['trinit→bm0→#4825', 'trinit', { bm: 0 }],
  ['trinit→#911D', 'trinit', {}],
  ['trline→naChleb→vt1→pr200→#B23A', 'trline', { na: 'Chleb', vt: 1, pr: 200 }],
  ['trpayment→ty0→wa200→#5EF7', 'trpayment', { ty: 0, wa: 200 }],
  ['trend→#2902', 'trend', {}],
  ['rtcset→da2016-09-22,12:05→#8534', 'rtcset', { da: '2016-09-22,12:05' }],
  ['ERR→?5→#7F84', 'ERR', { '?': 5 }],
])('POSNET writes %s', (expected, command, fields) => {
  expect(frame(command, fields)).toBe(wrapped(expected));
});

test.each([
  [wrapped('ERR→?5→#7F84'), { command: 'ERR', error: 5, token: null }],
  [withCrc('trline→?2106'), { command: 'trline', error: 2106 }],
  [withCrc('ERR→@0042→er13→cmrpt→'), { command: 'ERR', error: 13, token: 42 }],
  [`\x03#\x02tr\xFF${wrapped('trend→#2902')}`, { command: 'trend', error: null }],
])('POSNET reads %j', (stream, expected) => {
  expect(splitReplies(stream).replies).toMatchObject([expected]);
});

test('a recorded strns is read, and a frame with a wrong CRC is not', () => {
  const recorded = 'strns→to0→ts16→va0→vb999→vc0→vd0→ve0→vf0→vg0→pp0→pm0→re0→fp999→feN→';
  const { replies, rest } = splitReplies(`${wrapped('trend→#2903')}${withCrc(recorded)}\x02sc`);
  expect(replies.map(({ fields }) => [fields.get('vb'), fields.get('fe')])).toEqual([['999', 'N']]);
  expect(rest).toBe('\x02sc');
});

test.each([
  ['1#e', '1B 50 31 23 65 38 38 1B 5C'],
  ['0#i100/', '1B 50 30 23 69 31 30 30 2F 39 42 1B 5C'],
])('Thermal writes %s', (body, bytes) => {
  expect(hex(thermalFrame(body))).toBe(bytes.replaceAll(' ', ''));
});

test('a Novitus status is read, unless a digit of it has changed', () => {
  const body =
    '2#X0;1;0;1;1;0;20;07;23/23.00/08.00/05.00/00.00/100.00/101.00/101.00/169/810.19/0.00/0.00/0.00/0.00/0.00/0.00/0.00/ABC1234567890F1';
  const [found = ''] = splitFrames(`t\x1BP1#\x1BP${body}\x1B\\`).bodies;
  expect(readStatusFrame(found)).toMatchObject({
    isFiscal: true,
    open: 'nothing',
    wasCompleted: true,
    counters: {
      deviceNumber: 'ABC1234567890',
      receipts: 169,
      rates: ['23', '8', '5', '0', 'zw', null, null],
      totals: [81_019, 0, 0, 0, 0, 0, 0],
    },
  });
  expect(readStatusFrame(body.replace('810.19', '810.18'))).toBeUndefined();
});

test('Polish letters have their bytes in both code pages', () => {
  const letters = 'ĄĆĘŁŃÓŚŹŻąćęłńóśźż';
  expect(hex(encode(letters, 'mazovia'))).toBe('8F95909CA5A398A0A1868D9192A4A29EA6A7');
  expect(encode(letters, 'windows-1250')).toBe(iconv.encode(letters, 'cp1250').toString('latin1'));
});

test.each([
  ['Crème\tbrûlée 🍮', 'Creme brulee'],
  ['a\x1B\\b\x02c\x03d\r\ne\x10\x7F', 'a \\b c d e'],
  ['„Żubr” – ½ l', '"Żubr" - 1/2 l'],
  ['Z\u0307ur \uD83D', 'Żur'],
  ['ż'.repeat(50), 'ż'.repeat(40)],
])('%j is printed as %j', (typed, printed) => expect(printable(typed, 40)).toBe(printed));
