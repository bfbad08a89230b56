import { openInBrowser } from './open-browser';
import type { Context } from './terminal';

export interface OpenOptions {
  readonly browser?: true;
  readonly open: boolean;
  readonly port?: number;
}

export function openApp(context: Context, options: OpenOptions): Promise<void> {
  return openInBrowser(context, options);
}
