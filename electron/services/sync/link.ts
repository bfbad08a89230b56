/** What a desk remembers of its hub. Losing any of it but the first two fields costs only time. */
import { z } from 'zod';
import { count, deskId, digest, filesMark, stamp } from '../../../hub/protocol';
import { LINK_NOTE, type Notes } from './seams';

export const placedStamp = stamp.extend({ offset: count });
export type PlacedStamp = z.infer<typeof placedStamp>;

export const report = z.object({
  computer: z.string().max(255),
  heads: z.record(deskId, z.object({ sequence: count, hash: z.string() })),
  books: z.object({ schema: count, hash: z.string() }).nullable(),
});
export type Report = z.infer<typeof report>;

const link = z.object({
  firm: digest,
  hub: z.string(),
  /** The computer that hosts the hub from this folder. A copy elsewhere must not host another. */
  hostedOn: z.string().nullable().default(null),
  /** Each journal's last stamp, and the offset of the last one that was put by as a milestone. */
  stamps: z.record(deskId, placedStamp.extend({ milestone: count })).default(() => ({})),
  acknowledged: z.record(deskId, count).default(() => ({})),
  /** Null until the hub's list of files has been compared with all of this desk's. */
  files: filesMark.nullable().default(null),
  visits: z
    .record(digest, z.object({ seenAt: z.string(), report: report.nullable() }))
    .default(() => ({})),
  held: count.default(0),
  lastExchange: z.string().nullable().default(null),
  becameNewDesk: z.string().nullable().default(null),
});
export type Link = z.infer<typeof link>;

export interface Place {
  readonly hub: string;
  readonly hostedOn?: string | null;
}

export function newLink(firm: string, place: Place): Link {
  return link.parse({ firm, ...place });
}

export async function readNote<Value>(
  notes: Notes,
  name: string,
  schema: z.ZodType<Value>,
): Promise<Value | null> {
  const text = await notes.read(name);
  try {
    return text === null ? null : schema.parse(JSON.parse(text));
  } catch {
    return null;
  }
}

export const readLink = (notes: Notes): Promise<Link | null> => readNote(notes, LINK_NOTE, link);
