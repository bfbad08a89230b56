/** Listens to the main process for as long as any page cares. */
import { useQuery, type QueryKey } from '@tanstack/react-query';
import { useEffect, useEffectEvent } from 'react';
import type { Topic } from '#shared/host';
import { OUTSIDE_BOOKS } from './books/query-client';
import { host } from './host';

/** In milliseconds, after the main process has failed to answer. */
const RETRY_DELAY = 3000;

const listeners = new Set<{ topic: Topic; notify: () => void }>();
let edition = 0;
let isListening = false;

async function listen(): Promise<void> {
  isListening = true;
  while (listeners.size > 0) {
    try {
      const news = await host.waitForNews(edition);
      edition = news.edition;
      for (const { topic, notify } of listeners) if (news.topics.includes(topic)) notify();
    } catch {
      await new Promise((resolve) => setTimeout(resolve, RETRY_DELAY));
    }
  }
  isListening = false;
}

export function useNews(topic: Topic, onNews: () => void): void {
  const notify = useEffectEvent(onNews);
  useEffect(() => {
    const listener = { topic, notify: () => notify() };
    listeners.add(listener);
    if (!isListening) void listen();
    return () => void listeners.delete(listener);
  }, [topic]);
}

/** What the main process answers, asked again at each news of the topic. Undefined at first. */
export function useHostState<State>(
  topic: Topic,
  queryKey: QueryKey,
  ask: () => Promise<State>,
): State | undefined {
  const { data, refetch } = useQuery({
    queryKey,
    queryFn: ask,
    meta: OUTSIDE_BOOKS,
    gcTime: 0,
    throwOnError: false,
  });
  useNews(topic, () => void refetch());
  return data;
}
