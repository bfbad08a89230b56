/** What a desk can hold, and the facts that move it to another. */
import type { Id } from '#shared/core/ids';
import { phrase, phraseBy, type Phrase } from '#shared/core/phrase';
import type { Holding } from '#shared/domain/desks/desk';
import { moneyAccountName } from '#shared/domain/money/money-account';
import { SERIES_KIND_DETAILS } from '#shared/domain/numbering/series';
import type { Fact } from '#shared/formats/journal/change';
import { readProgress } from '../progress';
import { readRecord, readRecords } from '../records/records';
import type { Reader } from '../store/table';

export interface Possession extends Holding {
  readonly id: Id;
  readonly record: 'series' | 'moneyAccount' | 'recurringTemplate';
  readonly type: Phrase;
  readonly name: Phrase;
  readonly archived: boolean;
}

const same = (text: string): Phrase => phrase(text, text);

/** An account's own series are not listed, and neither is its fiscal till: they go where it goes. */
export async function readPossessions(reader: Reader): Promise<Possession[]> {
  const tills = await readRecords(reader, 'till');
  const accounts = (await readRecords(reader, 'moneyAccount')).map((account): Possession => {
    const till = tills.find((one) => one.moneyAccountId === account.id && !one.archived);
    const name = moneyAccountName(account);
    return {
      ...account,
      record: 'moneyAccount',
      type:
        account.kind === 'cash'
          ? phrase('Kasa', 'Till')
          : phrase('Raporty bankowe', 'Bank reports'),
      name:
        till && till.name !== name.pl
          ? phraseBy((language) => `${name[language]} (${till.name})`)
          : name,
    };
  });
  const series = (await readRecords(reader, 'series'))
    .filter(({ moneyAccountId }) => !moneyAccountId)
    .map((one): Possession => ({
      ...one,
      record: 'series',
      type: SERIES_KIND_DETAILS[one.kind].name,
      name: same(one.mask),
    }));
  const templates = (await readRecords(reader, 'recurringTemplate')).map(
    async (template): Promise<Possession> => ({
      ...template,
      record: 'recurringTemplate',
      type: phrase('Faktura cykliczna', 'Recurring invoice'),
      name: same((await readRecord(reader, 'counterparty', template.counterpartyId))?.name ?? ''),
      archived: false,
    }),
  );
  return [...accounts, ...series, ...(await Promise.all(templates))];
}

export async function moveFacts(
  reader: Reader,
  moved: readonly Possession[],
  deviceId: Id,
): Promise<Fact[]> {
  const { journals } = await readProgress(reader);
  const allSeries = await readRecords(reader, 'series');
  const isMoved = (id: Id | undefined): boolean => moved.some((one) => one.id === id);
  const move = (kind: Possession['record'], held: Holding & { id: Id }, more = {}): Fact => {
    const former = [...Object.keys(held.awaits ?? {}), held.deviceId];
    const awaits = Object.fromEntries(former.map((desk) => [desk, journals[desk]?.sequence ?? 0]));
    return { type: 'record', kind, id: held.id, fields: { deviceId, awaits, ...more } };
  };
  const facts = allSeries
    .filter(({ moneyAccountId }) => isMoved(moneyAccountId))
    .map((series) => move('series', series));
  for (const held of moved) {
    const template = await readRecord(reader, 'recurringTemplate', held.id);
    const series = allSeries.find(({ id }) => id === template?.seriesId);
    // A template whose series stays behind is numbered in its new desk's usual one.
    const losesSeries = series && series.deviceId !== deviceId && !isMoved(series.id);
    facts.push(move(held.record, held, losesSeries ? { seriesId: null } : {}));
  }
  return facts;
}
