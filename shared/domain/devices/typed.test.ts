import { expect, test } from 'vitest';
import { problemsOf } from '#shared/core/result';
import { usualPrinter, type TillDevices } from './settings';
import { readDevices, typeDevices } from './typed';

const DEVICES: TillDevices = {
  fiscal: usualPrinter('thermal', { kind: 'tcp', host: '192.168.1.50', port: 6001 }),
  slips: {
    link: { kind: 'serial', path: 'COM4', baudRate: 19_200, flowControl: 'hardware' },
    columns: 32,
    hasDrawer: true,
  },
};

test('saved devices come back from their form unchanged', () => {
  expect(readDevices(typeDevices(DEVICES))).toEqual(DEVICES);
});

test.each([
  [{ host: 'tcp://192.168.1.50' }, 'fiscal.host'],
  [{ host: '192.168.1.50:6001' }, 'fiscal.host'],
  [{ port: '' }, 'fiscal.port'],
  [{ port: '70000' }, 'fiscal.port'],
  [{ kind: 'serial', path: ' ' }, 'fiscal.path'],
  [{ kind: 'serial', path: 'COM4' }, 'slips.path'],
] as const)('%j is refused at %s', async (changes, field) => {
  const typed = typeDevices(DEVICES);
  const read = async () => readDevices({ ...typed, fiscal: { ...typed.fiscal, ...changes } });
  expect(await read().catch(problemsOf)).toMatchObject([{ field }]);
});
