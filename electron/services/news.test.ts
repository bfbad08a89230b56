import { expect, test } from 'vitest';
import { createNewsroom } from './news';

test('a waiting page hears of the next topic', async () => {
  const { host, announce } = createNewsroom();
  const waiting = host.waitForNews(0);
  announce('sync');
  expect(await waiting).toEqual({ edition: 1, topics: ['sync'] });
});

test('a page that was busy hears once of each topic that it missed', async () => {
  const { host, announce } = createNewsroom();
  for (const topic of ['devices', 'sync', 'journal', 'sync'] as const) announce(topic);
  expect(await host.waitForNews(1)).toEqual({ edition: 4, topics: ['sync', 'journal'] });
  expect((await host.waitForNews(90)).topics).toEqual(['devices', 'sync', 'journal']);
});
