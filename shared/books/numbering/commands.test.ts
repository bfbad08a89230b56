import { expect, test } from 'vitest';
import { problems } from '../../../test/support/books';
import { openTradingFirm, type Changes } from '../../../test/support/firm';

const YEARLY = { kind: 'sales-invoice', mask: 'A/{NNN}/{RR}', reset: 'yearly' } as const;

test.each<[Changes<'saveSeries'>, string[]]>([
  [{}, ['A/001/26', 'A/002/26', 'A/003/26', 'A/001/27']],
  [{ firstCounter: '41' }, ['A/041/26', 'A/042/26', 'A/043/26', 'A/001/27']],
  [{ mask: '{RR}{MM}-{N}', reset: 'monthly' }, ['2611-1', '2612-1', '2612-2', '2701-1']],
  [
    { mask: '{RR}{MM}-{N}', reset: 'monthly', firstCounter: '41' },
    ['2611-1', '2612-41', '2612-42', '2701-1'],
  ],
])('a preferred series %j gives %j, as it foretells', async (changes, numbers) => {
  const { run, sell, books, findings, session } = await openTradingFirm();
  const { id } = await run('saveSeries', { ...YEARLY, preferred: true, ...changes });
  session.now = () => new Date('2027-01-01T12:00:00');
  for (const [index, date] of ['2026-11-30', '2026-12-01', '2026-12-31', '2027-01-01'].entries()) {
    const foretold = (await books.query('series', { date })).find((one) => one.id === id);
    const { number } = await sell({ issueDate: date });
    expect([foretold?.nextNumber, number]).toEqual([numbers[index], numbers[index]]);
  }
  expect(await findings()).toEqual([]);
});

test('a date earlier than the last one in the period is doubted', async () => {
  const { sell, objections, inputs } = await openTradingFirm();
  await sell();
  expect(await objections('issueInvoice', inputs.invoice({ issueDate: '2026-12-19' }))).toEqual([
    'earlier-than-last@issueDate',
  ]);
  expect(await objections('issueInvoice', inputs.invoice({ issueDate: '2026-11-19' }))).toEqual([]);
});

test('masks that can meet stop only at a number that was really given out', async () => {
  const { run, sell, objections, inputs } = await openTradingFirm();
  const prefixed = await run('saveSeries', { ...YEARLY, mask: 'A/1{N}/{RR}' });
  const plain = await run('saveSeries', { ...YEARLY, mask: 'A/{N}/{RR}', preferred: true });
  expect((await sell({ seriesId: prefixed.id })).number).toBe('A/11/26');
  for (let counter = 1; counter <= 10; counter++) {
    expect((await sell()).number).toBe(`A/${counter}/26`);
  }
  expect(await objections('issueInvoice', inputs.invoice({ seriesId: plain.id }))).toEqual([
    'number-taken@seriesId',
  ]);
});

test.each<[Changes<'saveSeries'>, string[]]>([
  [{ id: 'nothing' }, ['not-found@id']],
  [{ id: '', mask: 'B/{N}' }, ['mask-needs-year@mask']],
  [{ id: '', mask: 'fk/{N}/{MM}/{RRRR}' }, ['mask-taken@mask']],
  [{ mask: 'B/{N}/{MM}/{RR}' }, ['series-in-use@mask']],
  [{ reset: 'yearly' }, ['series-in-use@mask']],
  [{ firstCounter: '100' }, ['start-is-fixed@firstCounter']],
  [{ archived: true }, ['last-series@archived']],
  [{ firstCounter: '1' }, []],
])('changing the only, used series by %j meets %j', async (changes, expected) => {
  const { sell, view, objections } = await openTradingFirm();
  const id = (await view((await sell()).id)).document.numbering.seriesId;
  const current = {
    id,
    kind: 'sales-invoice',
    mask: 'FV/{N}/{MM}/{RRRR}',
    reset: 'monthly',
  } as const;
  expect(await objections('saveSeries', { ...current, ...changes })).toEqual(expected);
});

test('a series that is archived, or of another kind, numbers no invoice', async () => {
  const { run, objections, inputs } = await openTradingFirm();
  for (const changes of [{ archived: true }, { kind: 'bank', mask: 'B{N}/{RR}' } as const]) {
    const { id } = await run('saveSeries', { ...YEARLY, ...changes });
    expect(await objections('issueInvoice', inputs.invoice({ seriesId: id }))).toEqual([
      'series-unavailable@seriesId',
    ]);
  }
});

test('another desk can neither use nor change a series', async () => {
  const { run, open, session, inputs } = await openTradingFirm();
  const { id } = await run('saveSeries', YEARLY);
  const other = await open({ session: { ...session, deviceId: 'other-desk' } });
  const results = [
    await other.execute('issueInvoice', inputs.invoice({ seriesId: id })),
    await other.execute('saveSeries', { ...YEARLY, id }),
  ];
  expect(results.flatMap(problems)).toEqual([
    'series-unavailable@seriesId',
    'series-of-other-desk',
  ]);
});
