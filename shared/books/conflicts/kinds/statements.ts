/** A line of a bank statement that two desks each imported. Its account, day, amount and occurrence name it. */
import { groupBy } from '#shared/core/collections';
import { addDays, formatDate } from '#shared/core/dates';
import { phrase } from '#shared/core/phrase';
import { moneyAccountName } from '#shared/domain/money/money-account';
import { MOST_DAYS_IF_NAMED } from '#shared/domain/statements/typed-payments';
import { documents } from '../../documents/documents';
import { paymentList } from '../../documents/lists';
import { standsOn } from '../../money/periods';
import { readRecord } from '../../records/records';
import { amountOf } from '../../statements/account-lines';
import { readEntries } from '../../store/daybook-reading';
import type { Reader } from '../../store/table';
import type { Detector } from '../detector';
import { madeApart, readStanding, sidesOf, type Made } from '../made';
import { voiding } from '../remedies';

/** A typed payment is matched with the line of a day up to this far from its own. */
const NEAR = MOST_DAYS_IF_NAMED;

async function lineOf(
  reader: Reader,
  id: string,
): Promise<{ accountId: string; date: string; occurrence: number } | null> {
  const document = (await reader.get(documents, id))?.document;
  if (!document || !('moneyAccount' in document) || document.moneyAccount.kind !== 'bank')
    return null;
  const { bankEntry: entry, issueDate: date } = document;
  const line = entry ? { date, entry } : await readRecord(reader, 'bankConfirmation', id);
  return line
    ? { accountId: document.moneyAccount.id, date: line.date, occurrence: line.entry.occurrence }
    : null;
}

/** Each line of the day that has more than one payment: the one to keep, and then the others. */
async function readRepeatedLines(
  reader: Reader,
  accountId: string,
  day: string,
): Promise<Made[][]> {
  const entries = await readEntries(reader, paymentList, {
    from: addDays(day, -NEAR),
    to: addDays(day, NEAR),
    test: standsOn(accountId),
  });
  const byLine = new Map<string, string[]>();
  for (const alike of groupBy(entries, amountOf).values()) {
    for (const entry of alike.length > 1 ? alike : []) {
      const line = await lineOf(reader, entry.id);
      const key = `${amountOf(entry)} ${line?.occurrence}`;
      if (line?.date === day) byLine.set(key, [...(byLine.get(key) ?? []), entry.id]);
    }
  }
  const groups = await Promise.all(
    [...byLine.values()].filter((ids) => ids.length > 1).map((ids) => readStanding(reader, ids)),
  );
  const isTyped = ({ document }: Made): boolean => !('bankEntry' in document);
  return groups.filter(
    ([first, ...others]) =>
      first && others.some((one) => madeApart(first, one) || isTyped(first) || isTyped(one)),
  );
}

export const statementLines: Detector = {
  subjects(fact, reader) {
    const isConfirmation = fact.type === 'record' && fact.kind === 'bankConfirmation';
    if (!isConfirmation && !(fact.type === 'document' && 'moneyAccount' in fact.document))
      return [];
    const id = fact.type === 'document' ? fact.document.id : fact.id;
    return lineOf(reader, id).then((line) => (line ? [`${line.accountId} ${line.date}`] : []));
  },
  async find(reader, subject) {
    const [accountId = '', day = ''] = subject.split(' ');
    const lines = await readRepeatedLines(reader, accountId, day);
    const account =
      lines.length > 0 ? await readRecord(reader, 'moneyAccount', accountId) : undefined;
    if (!account) return [];
    const surplus = lines.flatMap((payments) => payments.slice(1));
    const name = moneyAccountName(account);
    const count = surplus.length;
    return [
      {
        kind: 'imported-twice',
        key: `${day} ${surplus
          .map(({ id }) => id)
          .sort()
          .join()}`,
        title: phrase(
          `Wyciąg wczytano dwa razy: ${name.pl}, ${formatDate(day)}`,
          `Statement imported twice: ${name.en}, ${formatDate(day)}`,
        ),
        text: phrase(
          'Dwa stanowiska zaksięgowały te same pozycje wyciągu, więc saldo rachunku liczy je podwójnie. Powtórzenia zostaną anulowane razem ze swoimi wyjaśnieniami.',
          'Two desks booked the same lines of a statement, so the account’s balance counts them twice. The repeats will be voided together with their explanations.',
        ),
        sides: await sidesOf(reader, lines.flat()),
        remedies: voiding(
          surplus.toReversed(),
          phrase(`Anuluj powtórzenia (${count})`, `Void the repeats (${count})`),
        ),
        removes: surplus.flatMap(({ id, standing }) => [
          id,
          ...standing.followers.map((one) => one.id),
        ]),
      },
    ];
  },
};
