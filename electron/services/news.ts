/**
 * How the main process tells a page that something has changed. The page keeps one call waiting,
 * which needs no second channel in either shell. News names a topic and carries no data: the page
 * then asks for what it shows, so news that is missed or merged loses nothing.
 */
import type { Host, News, Topic } from '#shared/host';

/** In milliseconds. A call from a page that has gone does not wait for ever. */
const LONGEST_WAIT = 25_000;

export type Announce = (topic: Topic) => void;

export interface Newsroom {
  readonly host: Pick<Host, 'waitForNews'>;
  readonly announce: Announce;
}

export function createNewsroom(): Newsroom {
  const lastEditions = new Map<Topic, number>();
  const waiting = new Set<() => void>();
  let edition = 0;

  function since(after: number): News {
    const topics = [...lastEditions].filter(([, last]) => last > after).map(([topic]) => topic);
    return { edition, topics };
  }

  function nextEdition(): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        waiting.delete(wake);
        resolve();
      };
      const timer = setTimeout(wake, LONGEST_WAIT).unref();
      waiting.add(wake);
    });
  }

  return {
    announce(topic) {
      lastEditions.set(topic, ++edition);
      for (const wake of waiting) wake();
    },
    host: {
      async waitForNews(after) {
        // A page that is ahead has outlived an earlier process, and has heard nothing from this one.
        if (after > edition) return since(0);
        if (after === edition) await nextEdition();
        return since(after);
      },
    },
  };
}
