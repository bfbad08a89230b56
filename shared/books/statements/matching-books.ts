/** Gathers what the matcher needs, once for a whole statement. */
import { groupBy, isPresent } from '#shared/core/collections';
import { addDays, type CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { HOME_CURRENCY, magnitude, sumOf, type Amount } from '#shared/core/money';
import { predecessorsOf, type DocumentKind } from '#shared/domain/documents/document';
import { PURPOSE_DETAILS, purposeOfAccount } from '#shared/domain/money/payment';
import type { Bill } from '#shared/domain/statements/bill';
import type { MatchingBooks } from '#shared/domain/statements/matcher';
import type { StatementRule } from '#shared/domain/statements/rules';
import { readCompany } from '../company/company';
import { survivorOf } from '../counterparties/merging';
import { documents } from '../documents/documents';
import { otherSalesList } from '../documents/lists';
import { standings } from '../documents/standing';
import { readRecords, recordTables } from '../records/records';
import { openItemBook, type OpenItemEntry } from '../settlements/books';
import { readEntries } from '../store/daybook-reading';
import type { Reader } from '../store/table';

/** How long before a statement a pro forma may have been issued and still be paid by it. */
const PRO_FORMA_DAYS = 120;

const openOf = ({ foreign, open }: OpenItemEntry): Amount => foreign?.open ?? open;

function billKindOf(kind: DocumentKind): Bill['kind'] {
  if (kind.endsWith('correction')) return 'correction';
  return kind.startsWith('payment') || kind === 'explanation' ? 'payment' : 'invoice';
}

async function readBills(
  reader: Reader,
  from: CalendarDate,
  survivor: (id: Id) => Id,
): Promise<Bill[]> {
  const [entries, proFormas] = await Promise.all([
    readEntries(reader, openItemBook, {}),
    readEntries(reader, otherSalesList, {
      from: addDays(from, -PRO_FORMA_DAYS),
      test: ({ kind, voided }) => kind === 'pro-forma' && !voided,
    }),
  ]);
  const corrections = entries.filter(({ kind }) => billKindOf(kind) === 'correction');
  const [correcting, invoiced] = await Promise.all([
    reader.getMany(
      documents,
      corrections.map(({ documentId }) => documentId),
    ),
    reader.getMany(
      standings,
      proFormas.filter(({ followed }) => followed).map(({ id }) => id),
    ),
  ]);
  const earlier = new Map<Id, string[]>();
  for (const { document } of correcting.filter(isPresent))
    earlier.set(
      document.id,
      predecessorsOf(document).map(({ number }) => number),
    );
  for (const { entry, followers } of invoiced.filter(isPresent))
    for (const { id } of followers) earlier.set(id, entry ? [entry.number] : []);

  const items = [...groupBy(entries, ({ itemId }) => itemId)].flatMap(([id, rows]): Bill[] => {
    const [first] = rows;
    if (!first?.partyId) return [];
    const { documentId, number, ksefNumber, issueDate, account } = first;
    const purpose = purposeOfAccount(account);
    if (PURPOSE_DETAILS[purpose].account !== account) return [];
    return [
      {
        id,
        documentId,
        number,
        ksefNumber,
        purpose,
        issueDate,
        kind: billKindOf(first.kind),
        earlierNumbers: earlier.get(documentId) ?? [],
        partyId: survivor(first.partyId),
        currency: first.foreign?.currency ?? HOME_CURRENCY,
        open: sumOf(rows, openOf),
        ...(first.foreign && { home: sumOf(rows, ({ open }) => open) }),
        ...(first.instalment && { instalments: rows.map((row) => magnitude(openOf(row))) }),
      },
    ];
  });
  const offers = proFormas
    .filter(({ followed }) => !followed)
    .map(({ id, number, date, foreign, gross, debtor, partyId }): Bill => ({
      id,
      number,
      documentId: id,
      purpose: 'customer',
      issueDate: date,
      kind: 'pro-forma',
      earlierNumbers: [],
      partyId: survivor(debtor?.partyId ?? partyId ?? ''),
      currency: foreign?.currency ?? HOME_CURRENCY,
      open: foreign?.gross ?? gross,
    }));
  return [...items, ...offers];
}

/** `from` is the day of the earliest transfer. Rules that are not yet stored override the others. */
export async function readMatchingBooks(
  reader: Reader,
  from: CalendarDate,
  learnt: readonly StatementRule[] = [],
): Promise<MatchingBooks> {
  const counterparties = (await reader.all(recordTables.counterparty)).map(({ value }) => value);
  const merged = counterparties.filter(({ mergedInto }) => mergedInto);
  const survivors = new Map<Id, Id>();
  for (const { id } of merged) survivors.set(id, await survivorOf(reader, id));
  const survivor = (id: Id): Id => survivors.get(id) ?? id;
  const stored = (await readRecords(reader, 'statementRule')).filter(({ removed }) => !removed);
  const { name, nip } = await readCompany(reader);
  return {
    ownName: name,
    ownTaxId: nip,
    ownAccounts: (await readRecords(reader, 'moneyAccount')).map(({ iban }) => iban),
    bills: await readBills(reader, from, survivor),
    parties: [
      ...merged.map((party) => ({ ...party, id: survivor(party.id) })),
      ...counterparties.filter(({ mergedInto }) => !mergedInto),
    ],
    rules: [...stored, ...learnt].map((rule) => ({
      ...rule,
      counterpartyId: rule.counterpartyId && survivor(rule.counterpartyId),
    })),
  };
}
