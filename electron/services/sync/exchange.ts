/** One exchange with the hub. It may be cut at any point, and the next goes on from there. */
import { isRefusal } from '#shared/core/result';
import type { Exchanged } from '#shared/hosts/sync';
import { digestOfHistory } from '../../../hub/history';
import type { Overview } from '../../../hub/protocol';
import { exchangeFiles } from './attachments';
import { isRefusedAs } from './client';
import type { Report } from './link';
import { refuseIfOut, renewSelf, tendKeys } from './members';
import { pull, type Listener } from './pull';
import { push, vouch } from './push';
import { noteVisits, openReport, sealReport } from './reports';
import { mergeHistories, type Session } from './session';
import { saveProgress } from './stamps';

const MOST_ROUNDS = 8;

/** Afterwards this desk and the hub know the same history. */
export async function meet(session: Session): Promise<Overview> {
  await renewSelf(session);
  const look = (): Promise<Overview> => session.client.call(session.self, 'look', {});
  const overview = await look().catch(async (error: unknown) => {
    if (!isRefusedAs(error, 'unknown-firm', 'unknown-device')) throw error;
    await mergeHistories(session);
    return look();
  });
  if (overview.history !== digestOfHistory(session.history)) await mergeHistories(session);
  refuseIfOut(session);
  noteVisits(session, overview);
  return overview;
}

export interface Exchange extends Listener {
  readonly report: () => Promise<Report>;
}

export interface Outcome extends Exchanged {
  /** The hub's edition with which this desk is level. */
  readonly edition: string;
}

/** Null if who belongs has changed on the way, which calls for another round. */
async function round(
  session: Session,
  exchange: Exchange,
  counts: Record<keyof Exchanged, number>,
): Promise<string | null> {
  const { link, storage, surroundings } = session;
  const overview = await meet(session);
  const { heads } = overview;
  link.acknowledged = Object.fromEntries(
    Object.entries(heads).map(([desk, { sequence }]) => [desk, sequence]),
  );
  const deskBefore = session.self.desk;
  const hasMoved = async (): Promise<boolean> => (await storage.journals.thisDesk()) !== deskBefore;
  const pulled = await pull(session, heads, exchange).finally(async () => {
    if (await hasMoved()) link.becameNewDesk = surroundings.now().toISOString();
  });
  counts.received += pulled.received;
  link.held = pulled.held;
  if ((await hasMoved()) || (await vouch(session, heads, pulled))) return null;

  const key = await tendKeys(session);
  counts.sent += await push(session, key, heads, pulled);
  // A desk that is joining may open its books now, while the files follow.
  if (link.lastExchange === null && pulled.rejected.size === 0) exchange.onProgress(1);
  const fileFault = await exchangeFiles(session, key, overview.files, exchange.onJournal);
  const own = await exchange.report();
  const { self, client } = session;
  const atHub = openReport(session, self.id, overview.members[self.id]?.report ?? '');
  if (JSON.stringify(atHub) !== JSON.stringify(own)) {
    noteVisits(session, await client.call(self, 'look', { report: sealReport(session, key, own) }));
  }
  const [fault = fileFault] = pulled.rejected.values();
  if (fault) throw fault;
  link.lastExchange = surroundings.now().toISOString();
  return overview.edition;
}

/** Another desk, or this desk's user, wrote in between. */
function isRace(error: unknown): boolean {
  return isRefusedAs(error, 'moved-on', 'unknown-firm') || isRefusal(error, 'journal-moved-on');
}

export async function exchangeOnce(session: Session, exchange: Exchange): Promise<Outcome> {
  const counts = { sent: 0, received: 0 };
  const before = JSON.stringify(session.link);
  try {
    for (let rounds = 1; ; rounds++) {
      const edition = await round(session, exchange, counts).catch((error: unknown) => {
        if (isRace(error) && rounds < MOST_ROUNDS) return null;
        throw error;
      });
      if (edition !== null) return { ...counts, edition };
    }
  } finally {
    if (JSON.stringify(session.link) !== before) await saveProgress(session);
  }
}
