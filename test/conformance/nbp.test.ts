import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { CURRENCIES } from '#shared/domain/currencies/currencies';
import { COMPANY_ID, TODAY } from '../support/books';
import { closedLater, openOnlineDesk } from '../support/online';
import { referencePath } from '../support/reference';
import { startNbp } from '../support/stand-ins/nbp';

test('every rate in a reply of NBP is kept digit for digit', async () => {
  const reply = await readFile(referencePath('data/bank/nbp/table-a-2026-03-02_05.json'), 'utf8');
  const nbp = await closedLater(startNbp([], TODAY));
  const { host, point } = await openOnlineDesk();
  await point('rates', nbp.address);
  nbp.replyNext([200, reply]);
  // Read as text, so that the expected digits never pass through a number.
  const tables = [...reply.matchAll(/"no":"(.+?)","effectiveDate":"(.+?)","rates":\[(.+?)\]/g)];
  expect(tables).toHaveLength(4);
  for (const [, table, date, rates] of tables) {
    const published = [...rates!.matchAll(/"code":"(\w+)","mid":([\d.]+)/g)];
    expect(published.map(([, code]) => code!).sort()).toEqual(CURRENCIES.slice(1).sort());
    for (const [, code, digits] of published) {
      const value = digits!.replace(/\.?0+$/, '');
      expect(await host.exchangeRate(COMPANY_ID, code!, date!)).toEqual({ value, date, table });
    }
  }
});
