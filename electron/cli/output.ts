import { saveExport, type FileContent } from '../services/exported-files';
import { print, type Context } from './terminal';

export function isStandardOutput(out: string | undefined): out is undefined | '-' | '/dev/stdout' {
  return out === undefined || out === '-' || out === '/dev/stdout';
}

/** Sends a result to the file named by --out, or else to standard output. */
export async function deliver(
  { dataFolder }: Context,
  out: string | undefined,
  content: FileContent,
): Promise<void> {
  if (!isStandardOutput(out)) return saveExport(dataFolder, out, content);
  if (content instanceof Uint8Array) return print(content);
  for await (const piece of content) await print(piece);
}
