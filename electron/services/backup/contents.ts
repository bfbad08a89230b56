/** The inside of an archive: a manifest, then each file's name and its data, then an end mark. */
import { z } from 'zod';
import { id } from '../call-parameters';
import { companyLabel } from '../companies';

/** A frame's first byte. */
export const FRAME = { manifest: 'M', file: 'F', data: 'D', end: 'E' } as const;
/** Of a file's bytes, before they are deflated. */
export const PIECE_SIZE = 1024 * 1024;

export const manifest = z.object({
  madeAt: z.iso.datetime(),
  program: z.string(),
  /** `desk` is the one that made the backup, whose numbering a restored company may carry on. */
  companies: z.array(companyLabel.extend({ id, desk: id.nullable() })).min(1),
});
export type Manifest = z.output<typeof manifest>;

export const fileHeading = z.object({ company: id, path: z.string(), size: z.int().nonnegative() });
export type FileHeading = z.output<typeof fileHeading>;

export function frameOf(type: string, content: Buffer | object): Buffer {
  const body = Buffer.isBuffer(content) ? content : Buffer.from(JSON.stringify(content));
  return Buffer.concat([Buffer.from(type), body]);
}

/** What makes a folder one desk, what can be made again, and what is still being written. */
export function isLeftOut(path: string): boolean {
  return /^(desk\.json|desk\.seal|cache|secrets)(\/|$)|\.tmp$/i.test(path);
}

/** Stays inside its company's folder, and names an ordinary file, on any system. */
export function isSafePath(path: string): boolean {
  const isSafeName = (name: string): boolean =>
    /^[^\\:*?"<>|\p{Cc}]{1,255}$/u.test(name) &&
    !/[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(name);
  return path.length <= 1000 && path.split('/').every(isSafeName);
}
