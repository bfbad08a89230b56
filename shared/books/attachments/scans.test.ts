import { expect, test } from 'vitest';
import { MOST_SCANS } from '#shared/domain/attachments/scan';
import { openTradingFirm } from '../../../test/support/firm';

function sample(number: number) {
  return {
    hash: String(number).padStart(64, '0'),
    name: `${number}.pdf`,
    type: 'pdf',
    size: 10,
  } as const;
}

test('scans come with a purchase or after it, can be removed, and survive a replay', async () => {
  const { buy, run, open } = await openTradingFirm();
  const { id: documentId } = await buy({ scans: [sample(1), sample(2)] });
  await run('attachScans', { documentId, scans: [{ ...sample(2), name: 'again' }, sample(3)] });
  await run('removeScan', { documentId, hash: sample(1).hash });
  const replayed = await open();
  expect(await replayed.query('scansOf', { documentId })).toEqual([sample(2), sample(3)]);
});

test('a scan needs a document with room for it', async () => {
  const { buy, objections, supplierId } = await openTradingFirm();
  const { id } = await buy({
    scans: Array.from({ length: MOST_SCANS }, (_, index) => sample(index)),
  });
  const scans = [sample(MOST_SCANS)];
  expect(await objections('attachScans', { documentId: id, scans })).toEqual(['too-many-scans']);
  expect(await objections('attachScans', { documentId: supplierId, scans })).toEqual([
    'not-found@documentId',
  ]);
});
