import pg from 'pg';
import { testHub } from '../support/hub-suite';
import { startPostgres } from '../support/postgres';

let cluster: Awaited<ReturnType<typeof startPostgres>> | undefined;
let pool: pg.Pool | undefined;

async function tables() {
  const { rows } = await pool!.query("select tablename from pg_tables where schemaname = 'public'");
  return rows.map(({ tablename }) => tablename as string);
}

testHub({
  processes: 2,
  async open() {
    cluster = await startPostgres();
    pool = new pg.Pool({ connectionString: cluster.url });
    return ['--database', cluster.url];
  },
  async dump() {
    const results = await Promise.all((await tables()).map((name) => pool!.query(`table ${name}`)));
    const values = results.flatMap(({ rows }) => rows.flatMap((row) => Object.values(row)));
    return Buffer.concat(
      values.map((value) => (value instanceof Buffer ? value : Buffer.from(String(value)))),
    );
  },
  async wipe() {
    await pool!.query(`truncate ${(await tables()).join()}`);
  },
  async close() {
    pool?.on('error', () => undefined);
    await pool?.end();
    cluster?.stop();
  },
});
