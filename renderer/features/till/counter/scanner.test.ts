import { expect, it } from 'vitest';
import { createPaceMeter, findScan } from './scanner';

const EAN = '5901234123457';

/** Each part is typed at its pace, in milliseconds a key, after its pause. Then comes Enter. */
function read(...parts: [text: string, pace: number, pause?: number][]) {
  const meter = createPaceMeter();
  let time = 0;
  for (const [text, pace, pause = 0] of parts) {
    time += pause;
    for (const character of text) {
      meter.note(character, time);
      time += pace;
    }
  }
  return findScan(parts.map(([text]) => text).join(''), meter.end(time));
}

it.each<[string, Parameters<typeof read>, string[], string]>([
  ['a barcode', [[EAN, 5]], [EAN], ''],
  ['a short code', [['101', 5]], ['101'], ''],
  ['a code with letters', [['AB-12/x', 8]], ['AB-12/x'], ''],
  ['an EAN-8 from a slow scanner', [['96385074', 90]], ['96385074'], ''],
  [
    'a scan after a count',
    [
      ['3*', 200],
      [EAN, 5],
    ],
    [EAN],
    '3*',
  ],
  [
    'a scan after half of an amount',
    [
      ['20', 150],
      ['4711', 5, 600],
    ],
    ['4711'],
    '20',
  ],
  [
    'a slow scan after half of an amount',
    [
      ['20', 150],
      [EAN, 90, 600],
    ],
    [EAN],
    '20',
  ],
  [
    'a scan that stalls',
    [
      ['590123412', 5],
      ['3457', 5, 900],
    ],
    [EAN],
    '',
  ],
  [
    'a scan on the heels of typing',
    [
      ['20', 150],
      [EAN, 5],
    ],
    [`20${EAN}`, EAN],
    '',
  ],
])('recognises %s', (_, parts, codes, before) => {
  expect(read(...parts)).toEqual({ codes, before });
});

it.each<[string, number]>([
  ['200', 70],
  ['50', 5],
  ['12,50', 5],
  ['chleb', 80],
  ['5260250274', 120],
])('takes %s at %i ms a key for typing', (text, pace) => {
  expect(read([text, pace])).toBeNull();
});
