import { expect, test, vi } from 'vitest';
import { createMemoryStorage } from './memory-storage';
import { createRowCache } from './row-cache';
import { defineTable } from './table';

async function cacheOver(rows: Record<string, string>) {
  const storage = createMemoryStorage();
  await storage.write(new Map([['sample', new Map(Object.entries(rows))]]));
  const getMany = vi.spyOn(storage, 'getMany');
  // It keeps one row, so that a written row can be pushed out.
  return { storage, getMany, cache: createRowCache(storage, defineTable('sample', 1), false) };
}

test('readers of one row share a trip to the storage', async () => {
  const { cache, getMany } = await cacheOver({ first: 'one', second: 'two' });
  const answers = await Promise.all([
    cache.load(['first']),
    cache.load(['none', 'first', 'second']),
  ]);
  expect(answers).toEqual([['one'], [undefined, 'one', 'two']]);
  expect(getMany.mock.calls.map(([, keys]) => keys)).toEqual([['first'], ['none', 'second']]);
});

test('a reader who comes after a write does not join a trip begun before it', async () => {
  const { cache, storage, getMany } = await cacheOver({ first: 'old' });
  getMany.mockReturnValueOnce(new Promise(() => undefined));
  void cache.load(['first']);
  const written = new Map(Object.entries({ first: 'new', second: 'two' }));
  await storage.write(new Map([['sample', written]]));
  cache.noteWritten(written);
  expect(await cache.load(['first'])).toEqual(['new']);
});

test('a trip that failed is made again', async () => {
  const { cache, getMany } = await cacheOver({ first: 'one' });
  getMany.mockRejectedValueOnce(new Error('Closed'));
  await expect(cache.load(['first'])).rejects.toThrow('Closed');
  expect(await cache.load(['first'])).toEqual(['one']);
});
