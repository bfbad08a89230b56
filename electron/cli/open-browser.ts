import { phrase } from '#shared/core/phrase';
import { openUrl } from '../browser/open-url';
import { startBrowserShell } from '../browser/server';
import { errorCode } from '../services/files';
import { RENDERER_FOLDER } from '../services/page-policy';
import { openServices } from '../services/services';
import { refusal } from './failure';
import { print, say, untilStopped, type Context } from './terminal';

/** A browser keeps IndexedDB per port, so on a new one the books are first rebuilt. */
const DEFAULT_PORT = 17350;

function explainPort(error: unknown, port: number | undefined): unknown {
  const code = errorCode(error);
  if (code !== 'EADDRINUSE' && code !== 'EACCES') return error;
  return refusal(
    phrase(
      `Port ${port} jest zajęty lub niedozwolony. Podaj inny albo pomiń --port.`,
      `Port ${port} is taken or not allowed. Give another, or leave out --port.`,
    ),
  );
}

/**
 * Serves until it is stopped. The folder stays locked until the process ends, which is only after
 * the last write has.
 */
export async function openInBrowser(
  context: Context,
  port: number | undefined,
  open: boolean,
): Promise<void> {
  const services = await openServices(context.dataFolder, 'write');
  const { host } = services;
  services.backups.start();
  const ports = port === undefined ? [DEFAULT_PORT, 0] : [port];
  const shell = await startBrowserShell({ host, rendererFolder: RENDERER_FOLDER, ports }).catch(
    (error: unknown) => {
      throw explainPort(error, port);
    },
  );
  try {
    const stopped = untilStopped();
    await print(`${shell.url}\n`);
    say(
      context,
      phrase('Rachuba działa. Ctrl+C ją zamyka.', 'Rachuba is running. Ctrl+C stops it.'),
    );
    const byHand = phrase('Otwórz ten adres w przeglądarce.', 'Open this address in a browser.');
    if (open) openUrl(shell.url, () => say(context, byHand));
    await services.startSyncing();
    await stopped;
  } finally {
    await shell.close();
    await Promise.all([services.stopSyncing(), services.stopDevices()]);
  }
}
