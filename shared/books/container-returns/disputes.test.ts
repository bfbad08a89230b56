import { expect, test } from 'vitest';
import { NOVEMBER, openScheme } from '../../../test/support/container-scheme';

const LATE_BAG = 'Sklep 1;ręcznie;P-101;;plastik;100;16.11.2026;';

test('where acceptance is required, silence leaves the invoice waiting', async () => {
  const { load, run, bill, november, state } = await openScheme('buyer', { needsAcceptance: true });
  await load(NOVEMBER);
  await run('billContainerReturns', bill);
  expect(await state()).toBe('issued');
  await run('reviewContainerStatement', { ...november, verdict: 'accepted', date: '2026-12-18' });
  expect(await state()).toBe('accepted');
});

test('the days to dispute can run on the calculation, and the invoice follow them', async () => {
  const { load, run, bill, november, state, objections } = await openScheme('buyer', {
    disputesOn: 'calculation',
  });
  const issue = (issueDate: string) => objections('billContainerReturns', { ...bill, issueDate });
  await load(NOVEMBER);
  expect(await issue('2026-12-20')).toEqual(['calculation-not-accepted@issueDate']);
  await run('presentContainerCalculation', { ...november, date: '2026-12-04' });
  expect(await state()).toBe('approved');
  expect(await issue('2026-12-09')).toEqual(['calculation-not-accepted@issueDate']);
  expect(await issue('2026-12-10')).toEqual([]);
  expect(await state()).toBe('accepted');
  const dispute = { verdict: 'disputed', date: '2026-12-11', reason: 'Brak worka' } as const;
  expect(await objections('reviewContainerStatement', { ...november, ...dispute })).toEqual([
    'nothing-to-review',
  ]);
});

test('a disputed calculation is put right, presented again and accepted', async () => {
  const { load, run, bill, november, state, objections, file, statements } = await openScheme(
    'buyer',
    { disputesOn: 'calculation', needsAcceptance: true },
  );
  const review = (verdict: 'disputed' | 'accepted', date: string) =>
    run('reviewContainerStatement', { ...november, verdict, date, reason: 'Brak worka' });
  await load(NOVEMBER);
  await run('presentContainerCalculation', { ...november, date: '2026-12-04' });
  await review('disputed', '2026-12-07');
  expect(await state()).toBe('disputed');
  expect(await objections('importContainerReturns', file([LATE_BAG]))).toEqual(['month-presented']);
  await load([LATE_BAG]);
  expect(await state()).toBe('calculated');
  await run('presentContainerCalculation', { ...november, date: '2026-12-08' });
  expect(await state()).toBe('presented');
  await review('accepted', '2026-12-18');
  await run('billContainerReturns', { ...bill, issueDate: '2026-12-18' });
  expect(await statements()).toEqual([['2026-11', 2566_00, 'accepted']]);
});
