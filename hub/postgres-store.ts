/** The same logs in PostgreSQL, where any number of hub processes may share them. */
import { randomUUID } from 'node:crypto';
import pg from 'pg';
import type { HubStore, LogEnd, LogRecord, Visit } from './store';

/** The lock keeps two hubs that start together from creating one table twice. */
const SCHEMA = `
  select pg_advisory_xact_lock(17351);
  create table if not exists hub_epoch (one boolean primary key default true, epoch text not null);
  create table if not exists hub_nonces (nonce text primary key, until bigint not null);
  create table if not exists hub_logs (
    firm text, log text, position bigint not null, label text not null, primary key (firm, log));
  create table if not exists hub_records (
    firm text, log text, position bigint, label text not null, body bytea not null,
    primary key (firm, log, position));
  create table if not exists hub_visits (
    firm text, member text, seen_at bigint not null, report text not null,
    primary key (firm, member));`;

/** One statement: the records go in only if the log's end moved from where the caller saw it. */
const append = (move: string): string => `
  with moved as (${move} returning 1)
  insert into hub_records
  select $1, $2, added.* from unnest($6::bigint[], $7::text[], $8::bytea[]) as added, moved`;
const START_LOG = append(
  'insert into hub_logs select $1::text, $2::text, $4::bigint, $5::text where $3::bigint = 0 on conflict do nothing',
);
const EXTEND_LOG = append(
  'update hub_logs set position = $4, label = $5 where firm = $1 and log = $2 and position = $3',
);

const READ = `
  select position::float8, label, body from (
    select position, label, body,
      sum(octet_length(body)) over (order by position) - octet_length(body) as before
    from hub_records where firm = $1 and log = $2 and position > $3 order by position limit $4
  ) as page where before < $5 order by page.position`;

const SWEEP_MILLISECONDS = 60_000;

export async function openPostgresStore(
  url: string,
  onFailure: (error: unknown) => void,
): Promise<HubStore> {
  const pool = new pg.Pool({ connectionString: url, connectionTimeoutMillis: 10_000 });
  // An idle connection that the server drops must not end the process.
  pool.on('error', onFailure);
  const rows = async <Row extends object>(text: string, ...values: unknown[]): Promise<Row[]> =>
    (await pool.query<Row>(text, values)).rows;

  let epoch: string;
  try {
    await pool.query(SCHEMA);
    await rows('insert into hub_epoch values (true, $1) on conflict do nothing', randomUUID());
    epoch = (await rows<{ epoch: string }>('select epoch from hub_epoch'))[0]?.epoch ?? '';
  } catch (error) {
    await pool.end();
    throw error;
  }
  let sweptAt = 0;

  return {
    epoch,
    async spendNonce(nonce, now, until) {
      if (now - sweptAt > SWEEP_MILLISECONDS) {
        sweptAt = now;
        // With a margin for the clocks of the other hub processes.
        await rows('delete from hub_nonces where until < $1', now - SWEEP_MILLISECONDS);
      }
      const spend = 'insert into hub_nonces values ($1, $2) on conflict do nothing returning 1';
      return (await rows(spend, nonce, until)).length > 0;
    },
    async ends(firm) {
      const found = await rows<LogEnd & { log: string }>(
        'select log, position::float8, label from hub_logs where firm = $1',
        firm,
      );
      return new Map(found.map(({ log, ...end }) => [log, end]));
    },
    async append(firm, log, after, records) {
      const last = records.at(-1);
      const { rowCount } = await pool.query(after === 0 ? START_LOG : EXTEND_LOG, [
        firm,
        log,
        after,
        last?.position,
        last?.label,
        records.map(({ position }) => position),
        records.map(({ label }) => label),
        records.map(({ body }) => body),
      ]);
      return rowCount === records.length;
    },
    read: (firm, log, after, size) =>
      rows<LogRecord>(READ, firm, log, after, size.records, size.bytes),
    async labels(...values) {
      const found = await rows<{ label: string }>(
        'select label from hub_records where firm = $1 and log = $2 and position > $3 order by position limit $4',
        ...values,
      );
      return found.map(({ label }) => label);
    },
    async visits(firm) {
      const found = await rows<Visit & { member: string }>(
        'select member, seen_at::float8 as "seenAt", report from hub_visits where firm = $1',
        firm,
      );
      return new Map(found.map(({ member, ...visit }) => [member, visit]));
    },
    async noteVisit(firm, member, seenAt, report) {
      await rows(
        `insert into hub_visits values ($1, $2, $3, coalesce($4, '')) on conflict (firm, member)
         do update set seen_at = $3, report = coalesce($4, hub_visits.report)`,
        firm,
        member,
        seenAt,
        report ?? null,
      );
    },
    close: () => pool.end(),
  };
}
