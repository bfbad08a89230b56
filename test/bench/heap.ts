import type { Page } from '@playwright/test';

/** The JavaScript heaps of the page and of its workers, in megabytes, garbage included. */
export async function rendererHeap(page: Page) {
  const session = await page.context().newCDPSession(page);
  let bytes = (await session.send('Runtime.getHeapUsage')).usedSize;
  const { targetInfos } = await session.send('Target.getTargets');
  const workers = targetInfos.filter(({ type }) => type === 'worker');
  if (workers.length === 0) throw new Error('The books’ worker was not found.');
  for (const { targetId } of workers) {
    const { sessionId } = await session.send('Target.attachToTarget', { targetId });
    const answer = new Promise<string>((resolve) => {
      session.on('Target.receivedMessageFromTarget', (event) => {
        if (event.sessionId === sessionId && JSON.parse(event.message).id === 1)
          resolve(event.message);
      });
    });
    const message = JSON.stringify({ id: 1, method: 'Runtime.getHeapUsage' });
    await session.send('Target.sendMessageToTarget', { sessionId, message });
    bytes += JSON.parse(await answer).result.usedSize;
  }
  await session.detach();
  return bytes / 1e6;
}
