/** Hands a finished file to the user: through Electron's dialogs, or the browser's own means. */
import { unwrap } from '#shared/core/result';
import { desktop } from '../host';

export type Delivery = 'save' | 'print';

/** Long enough for a print dialog or a download to have taken its copy. */
const URL_LIFETIME = 10 * 60_000;

function urlOf(content: Uint8Array, type: string, onExpiry?: () => void): string {
  const url = URL.createObjectURL(new Blob([new Uint8Array(content)], { type }));
  setTimeout(() => {
    URL.revokeObjectURL(url);
    onExpiry?.();
  }, URL_LIFETIME);
  return url;
}

function download(name: string, content: Uint8Array): void {
  const link = document.createElement('a');
  link.href = urlOf(content, 'application/octet-stream');
  link.download = name;
  link.click();
}

function printInFrame(name: string, content: Uint8Array): void {
  const frame = document.createElement('iframe');
  frame.hidden = true;
  frame.title = name;
  frame.src = urlOf(content, 'application/pdf', () => frame.remove());
  frame.addEventListener('load', () => frame.contentWindow?.print());
  document.body.append(frame);
}

export async function deliver(
  delivery: Delivery,
  name: string,
  content: Uint8Array,
): Promise<void> {
  if (desktop)
    unwrap<unknown>(await desktop[delivery === 'save' ? 'saveFile' : 'printPdf'](name, content));
  else if (delivery === 'print' && navigator.pdfViewerEnabled) printInFrame(name, content);
  else download(name, content);
}
