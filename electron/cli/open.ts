import { openServices } from '../services/services';
import { findCompany } from './companies';
import { openInWindow } from './open-window';
import { say, type Context } from './terminal';

export interface OpenOptions {
  readonly browser?: true;
  readonly open: boolean;
  readonly port?: number;
}

/** The app starts as its preferences say, so that is where --company and --lang go. */
async function rememberChoices(context: Context): Promise<void> {
  const { dataFolder, nip, chosenLanguage: language } = context;
  if (nip === undefined && language === undefined) return;
  const services = await openServices(dataFolder, 'write');
  try {
    const { host } = services;
    if (nip !== undefined) {
      await host.savePreferences({ lastCompanyId: await findCompany(host, context) });
    }
    if (language !== undefined) await host.savePreferences({ language });
  } finally {
    await services.close();
  }
}

export async function openApp(context: Context, options: OpenOptions): Promise<void> {
  await rememberChoices(context);
  const wantsBrowser = options.browser === true || !options.open || options.port !== undefined;
  if (!wantsBrowser) {
    const obstacle = await openInWindow(context);
    if (obstacle === null) return;
    say(context, obstacle);
  }
  const { openInBrowser } = await import('./open-browser');
  await openInBrowser(context, options.port, options.open);
}
