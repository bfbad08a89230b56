import { spawn } from 'node:child_process';

function opener(url: string): [command: string, ...parameters: string[]] {
  if (process.platform === 'darwin') return ['open', url];
  if (process.platform === 'win32') return ['rundll32', 'url.dll,FileProtocolHandler', url];
  return ['xdg-open', url];
}

/** Shows a page in the user's own browser, which outlives this process. */
export function openUrl(url: string, onFailure: () => void): void {
  const [command, ...parameters] = opener(url);
  spawn(command, parameters, { detached: true, stdio: 'ignore' })
    .once('error', onFailure)
    .once('exit', (status) => status !== 0 && onFailure())
    .unref();
}
