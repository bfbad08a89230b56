/** What a member may ask of a hub: to keep and hand out batches of changes, and files. */
import { digestOfHistory, type History } from './history';
import { maySign, membershipOf } from './membership';
import {
  filesMark,
  HubRefusal,
  isStampSound,
  markAfter,
  NO_FILES,
  NO_HEAD,
  stamp,
  type Call,
  type FilesMark,
  type Head,
  type Input,
  type Limits,
  type Output,
  type Overview,
  type Stamp,
} from './protocol';
import { digestOf } from './signing';
import type { HubStore, LogEnd, LogRecord, PageSize } from './store';

const FILES = 'files';
const JOURNAL = 'journal-';

export interface Asked {
  readonly store: HubStore;
  readonly limits: Limits;
  readonly firm: string;
  readonly history: History;
  readonly ends: ReadonlyMap<string, LogEnd>;
  readonly blobs: readonly Buffer[];
}

export interface Answered<Value = unknown> {
  readonly output: Value;
  readonly blobs?: readonly Buffer[];
}

const stampOf = ({ label }: LogEnd): Stamp => stamp.parse(JSON.parse(label));

function headOf(end: LogEnd | undefined): Head {
  return end ? { sequence: end.position, hash: stampOf(end).hash } : NO_HEAD;
}

/** A file's label is its name and the list's digest. */
function markOf(end: LogEnd | undefined): FilesMark {
  return end ? filesMark.parse({ count: end.position, digest: end.label.split(' ')[1] }) : NO_FILES;
}

function pageOf({ pageRecords, pageBytes }: Limits, most = pageRecords): PageSize {
  return { records: Math.min(most, pageRecords), bytes: pageBytes };
}

async function append(asked: Asked, log: string, records: LogRecord[]): Promise<Answered<object>> {
  const after = asked.ends.get(log)?.position ?? 0;
  if (await asked.store.append(asked.firm, log, after, records)) return { output: {} };
  throw new HubRefusal('moved-on');
}

const byName = ([a]: [string, unknown], [b]: [string, unknown]): number => (a < b ? -1 : 1);

export async function overviewOf({ store, firm, history, ends }: Asked): Promise<Overview> {
  const visits = [...(await store.visits(firm))].sort(byName);
  const journals = [...ends].filter(([log]) => log.startsWith(JOURNAL)).sort(byName);
  const content = {
    history: digestOfHistory(history),
    heads: Object.fromEntries(
      journals.map(([log, end]) => [log.slice(JOURNAL.length), headOf(end)]),
    ),
    files: markOf(ends.get(FILES)),
  };
  const edition = digestOf(JSON.stringify([content, visits.map(([, { report }]) => report)]));
  return { ...content, edition, members: Object.fromEntries(visits) };
}

export type RelayCall = Exclude<Call, 'history' | 'look'>;

export const RELAY: {
  [Name in RelayCall]: (asked: Asked, input: Input<Name>) => Promise<Answered<Output<Name>>>;
} = {
  async push(asked, { desk, after, stamp: given }) {
    const { firm, history, ends, blobs, limits } = asked;
    const [body] = blobs;
    if (!body || blobs.length > 1 || given.sequence <= after.sequence) {
      throw new HubRefusal('malformed');
    }
    const isAllowed = maySign(membershipOf(history), given.signer, desk, given.sequence);
    if (!isAllowed || !isStampSound(firm, desk, given)) throw new HubRefusal('bad-signature');
    const log = JOURNAL + desk;
    if (!ends.has(log) && ends.size > limits.journals) throw new HubRefusal('too-large');
    const head = headOf(ends.get(log));
    if (head.sequence !== after.sequence || head.hash !== after.hash) {
      throw new HubRefusal('moved-on');
    }
    return append(asked, log, [{ position: given.sequence, label: JSON.stringify(given), body }]);
  },

  async pull({ store, firm, limits }, { desk, after }) {
    const records = await store.read(firm, JOURNAL + desk, after, pageOf(limits));
    return { output: { stamps: records.map(stampOf) }, blobs: records.map(({ body }) => body) };
  },

  async listFiles({ store, firm, limits }, { after }) {
    const labels = await store.labels(firm, FILES, after, limits.pageRecords);
    return { output: { names: labels.map((label) => label.slice(0, label.indexOf(' '))) } };
  },

  async getFiles({ store, firm, limits }, { after, most }) {
    const records = await store.read(firm, FILES, after, pageOf(limits, most));
    return { output: {}, blobs: records.map(({ body }) => body) };
  },

  async putFiles(asked, { after, names }) {
    if (names.length !== asked.blobs.length) throw new HubRefusal('malformed');
    let mark = markOf(asked.ends.get(FILES));
    if (mark.digest !== after.digest) throw new HubRefusal('moved-on');
    const records = asked.blobs.map((body, index) => {
      const name = names[index] ?? '';
      mark = markAfter(mark, name);
      return { position: mark.count, label: `${name} ${mark.digest}`, body };
    });
    return append(asked, FILES, records);
  },
};
