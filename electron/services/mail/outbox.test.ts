import { expect, onTestFinished, test, vi } from 'vitest';
import { temporaryFolder } from '../../../test/support/books';
import { checkMail } from './message';
import { openOutbox } from './outbox';

test('the pauses between attempts double, up to a quarter of an hour', async () => {
  const folder = await temporaryFolder();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'], now: 0 });
  onTestFinished(() => void vi.useRealTimers());
  const seconds: number[] = [];
  const offline = async () => {
    seconds.push(Date.now() / 1000);
    return { state: 'waiting', accepted: [], problem: null } as const;
  };
  const outbox = await openOutbox(folder, offline, () => new Date());
  const typed = {
    id: 'first',
    documentId: 'invoice',
    documentNumber: 'FV/1',
    to: 'odbiorca@example.com',
    subject: 'Faktura',
    text: '',
    fileName: 'FV-1.pdf',
    attachment: 'a'.repeat(64),
  };
  await outbox.add(checkMail(typed, ''));
  while (seconds.length < 8) {
    await new Promise(setImmediate);
    await vi.advanceTimersToNextTimerAsync();
  }
  await outbox.stop();
  expect(seconds.slice(0, 8)).toEqual([0, 30, 90, 210, 450, 930, 1830, 2730]);
});
