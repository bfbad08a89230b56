/**
 * In the browser shell, several tabs share one IndexedDB, and only one of them may write to it.
 * A new tab asks the holder to finish its work and let go, and waits until it has.
 */
import type { Id } from '#shared/core/ids';

/** Resolves with the function that lets go. `onWanted` is called when another tab asks. */
export function holdCompany(companyId: Id, onWanted: () => void): Promise<() => void> {
  const name = `rachuba-${companyId}`;
  const channel = new BroadcastChannel(name);
  channel.postMessage('wanted');
  return new Promise((held) => {
    void navigator.locks.request(name, async () => {
      channel.addEventListener('message', onWanted, { once: true });
      await new Promise<void>((release) => held(release));
      channel.close();
    });
  });
}
