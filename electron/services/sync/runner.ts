/** Keeps one company in sync: at once after a change here or at the hub, and with back-off after a failure. */
import { setTimeout as sleep } from 'node:timers/promises';
import { isRefusal } from '#shared/core/result';
import type { Engine } from './engine';

/** In milliseconds. Changes made in a burst go together, and the screen is painted first. */
const GATHER = 200;
const FIRST_RETRY = 1000;
const LONGEST_RETRY = 30_000;

/** Doubles, and is spread so that desks do not all return to a restarted hub at once. */
export function retryDelay(failures: number, random: number): number {
  return Math.min(LONGEST_RETRY, FIRST_RETRY * 2 ** (failures - 1)) * (0.5 + random / 2);
}

export interface Runner {
  /** There is something to send, or reason to think that the hub can be reached. */
  wake(): void;
  stop(): Promise<void>;
}

function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  return sleep(milliseconds, undefined, { signal, ref: false }).catch(() => undefined);
}

export function keepInSync(engine: Pick<Engine, 'exchange' | 'waitForHub'>): Runner {
  const stopping = new AbortController();
  let waking = new AbortController();

  async function run(): Promise<void> {
    let failures = 0;
    while (!stopping.signal.aborted) {
      waking = new AbortController();
      const { signal } = waking;
      try {
        await engine.exchange();
        failures = 0;
        while (!signal.aborted && !(await engine.waitForHub(signal))) await pause(GATHER, signal);
      } catch (error) {
        const isOff = isRefusal(error, 'sync-off');
        await pause(isOff ? 2 ** 30 : retryDelay(++failures, Math.random()), signal);
      }
      await pause(GATHER, stopping.signal);
    }
  }

  const running = run();
  return {
    wake: () => waking.abort(),
    stop() {
      stopping.abort();
      waking.abort();
      return running;
    },
  };
}
