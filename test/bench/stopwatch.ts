/** Times are taken inside the page, from the user's event to the frame that shows its result. */
import type { Page } from '@playwright/test';

interface Stopwatch {
  /** Resolves with the time just after the first frame in which the condition holds. */
  until(condition: () => unknown): Promise<number>;
  /** When the last key was pressed or the last click made. */
  lastInput: number;
  /** The measurement under way. */
  reading?: Promise<number>;
}

declare global {
  var stopwatch: Stopwatch;
}

// As text, so that no helper of the compiler that runs this file is expected in the page.
const SCRIPT = `
  globalThis.__name = (value) => value;
  globalThis.stopwatch = {
    lastInput: 0,
    until: (condition) => new Promise((resolve) => {
      const check = () => {
        if (!condition()) return;
        observer.disconnect();
        requestAnimationFrame(() => {
          const { port1, port2 } = new MessageChannel();
          port1.onmessage = () => resolve(performance.now());
          port2.postMessage(null);
        });
      };
      const observer = new MutationObserver(check);
      observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
      check();
    }),
  };
  for (const type of ['keydown', 'click']) {
    addEventListener(type, (event) => (stopwatch.lastInput = event.timeStamp), true);
  }
`;

export function installStopwatch(page: Page) {
  return page.addInitScript(SCRIPT);
}

/**
 * `isDone` runs in the page with `detail`, and must not hold before the input has had its effect.
 */
export async function timeInput<Detail>(
  page: Page,
  input: () => Promise<unknown>,
  isDone: (detail: Detail) => unknown,
  detail: Detail,
) {
  await page.evaluate(`void (stopwatch.reading = stopwatch
    .until(() => (${isDone.toString()})(${JSON.stringify(detail)}))
    .then((end) => end - stopwatch.lastInput))`);
  await input();
  return page.evaluate(() => stopwatch.reading!);
}
