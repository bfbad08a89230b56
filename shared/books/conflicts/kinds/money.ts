/** What two desks can do to one till or account as a whole. */
import { formatDate } from '#shared/core/dates';
import { formatMoney, hundredths } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { moneyAccountName, type MoneyAccount } from '#shared/domain/money/money-account';
import { paymentList, type DocumentEntry } from '../../documents/lists';
import { movementIn } from '../../money/account-sums';
import { standsOn } from '../../money/periods';
import { recordTables } from '../../records/records';
import { readEntries } from '../../store/daybook-reading';
import type { Reader } from '../../store/table';
import { readMonths } from '../../store/totals';
import type { Conflict, Detector } from '../detector';
import { byDocument, readStanding, sidesOf, type Made } from '../made';
import { voiding } from '../remedies';
import { detectRepeats } from './repeats';

async function readOn(
  reader: Reader,
  { id }: MoneyAccount,
  period: { from?: string; to?: string },
  test: (entry: DocumentEntry) => boolean,
): Promise<Made[]> {
  const entries = await readEntries(reader, paymentList, {
    ...period,
    test: (entry) => standsOn(id)(entry) && test(entry),
  });
  return readStanding(
    reader,
    entries.map((entry) => entry.id),
  );
}

async function belowZero(reader: Reader, till: MoneyAccount): Promise<Conflict[]> {
  const days = (await readMonths(reader, paymentList.name, {})).flatMap((month) =>
    Object.entries(month.days).sort(([left], [right]) => (left < right ? -1 : 1)),
  );
  let balance = 0;
  const [day] =
    days.find(([, sums]) => (balance += movementIn(sums, till.id).balance.amount) < 0) ?? [];
  if (day === undefined) return [];
  const name = moneyAccountName(till);
  const short = hundredths(-balance);
  return [
    {
      kind: 'till-below-zero',
      key: `${till.id} ${day}`,
      title: phrase(`Kasa poniżej zera: ${name.pl}`, `Till below zero: ${name.en}`),
      text: phrase(
        `Dwa stanowiska pisały w tej kasie i ${formatDate(day)} brakuje w niej ${formatMoney(short, 'pl', till.currency)}. Zapisz brakującą wpłatę albo anuluj zbędną wypłatę, a konflikt zniknie sam.`,
        `Two desks wrote in this till, and on ${formatDate(day)} it is ${formatMoney(short, 'en', till.currency)} short. Record the missing receipt or void the needless payout, and the conflict ends by itself.`,
      ),
      sides: await sidesOf(
        reader,
        await readOn(reader, till, { from: day, to: day }, ({ gross }) => gross < 0),
      ),
      remedies: [],
      explains: [`till ${till.id}`],
    },
  ];
}

/** Each desk put its own on what was the account's first day there, so they may be far apart. */
export const openingBalances = detectRepeats({
  kind: 'opened-twice',
  title: ({ entry }) =>
    phrase(`Dwa salda początkowe: ${entry.number}`, `Two opening balances: ${entry.number}`),
  text: phrase(
    'Dwa stanowiska wprowadziły saldo początkowe tej samej kasy lub rachunku.',
    'Two desks each entered the opening balance of the same till or account.',
  ),
  concerns: (document) => 'moneyAccount' in document && document.purpose === 'opening-balance',
  async rivals(reader, document) {
    if (!('moneyAccount' in document)) return [];
    const isOn = standsOn(document.moneyAccount.id);
    const test = (entry: DocumentEntry): boolean =>
      entry.purpose === 'opening-balance' && isOn(entry);
    return (await readEntries(reader, paymentList, { test })).map(({ id }) => id);
  },
});

async function inOtherCurrency(reader: Reader, account: MoneyAccount): Promise<Conflict[]> {
  const strays = (await readOn(reader, account, {}, () => true)).filter(
    ({ document }) => document.currency !== account.currency,
  );
  if (strays.length === 0) return [];
  const name = moneyAccountName(account);
  return [
    {
      kind: 'currency-changed',
      key: strays.map(({ id }) => id).join(),
      title: phrase(
        `Zapisy w dawnej walucie: ${name.pl}`,
        `Entries in the former currency: ${name.en}`,
      ),
      text: phrase(
        'Jedno stanowisko zmieniło walutę, a drugie zapisało operacje w dawnej. Anuluj je i wprowadź tam, gdzie należą.',
        'One desk changed the currency while another made entries in the former one. Void them, and enter them where they belong.',
      ),
      sides: await sidesOf(reader, strays),
      remedies: voiding(strays),
      explains: [`periods ${account.id}`],
    },
  ];
}

const paidOn = byDocument((document) =>
  'moneyAccount' in document ? [document.moneyAccount.id] : [],
);

export const accountStates: Detector = {
  subjects: (fact, reader) =>
    fact.type === 'record' && fact.kind === 'moneyAccount' ? [fact.id] : paidOn(fact, reader),
  async find(reader, id) {
    const stored = await reader.get(recordTables.moneyAccount, id);
    if (!stored?.value.kind) return [];
    const { value: account, versions } = stored;
    const hasChangedCurrency = versions.filter(({ fields }) => fields.currency).length > 1;
    return [
      ...(account.kind === 'cash' ? await belowZero(reader, account) : []),
      ...(hasChangedCurrency ? await inOtherCurrency(reader, account) : []),
    ];
  },
};
