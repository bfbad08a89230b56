/** Master data that two desks each created, as records of their own. */
import { groupBy } from '#shared/core/collections';
import { phrase, phraseBy, type Phrase } from '#shared/core/phrase';
import { compareExactly, fold } from '#shared/core/text';
import { areUnaware } from '#shared/domain/desks/origin';
import type { RecordKind, Records } from '#shared/formats/journal/change';
import { mergeCounterparties } from '../../counterparties/merge-command';
import { survivorOf } from '../../counterparties/merging';
import { recordTables, type RecordVersion, type StoredRecord } from '../../records/records';
import type { Reader } from '../../store/table';
import type { Conflict, Detector, Remedy } from '../detector';
import { originOfVersion, pairsOf, sideOfVersion } from '../made';
import { linkOf, recordName } from './record-names';

interface TwinRule<Value> {
  /** A desk that sets one of these, knowing of both records, means them to stand as they are. */
  readonly fields: readonly (keyof Value)[];
  /** Two records that share one of these are the same thing. */
  keys(value: Value): readonly (string | false | null)[];
  readonly advice: Phrase;
  remedy?(first: Value, second: Value): Remedy | false;
}

const TITLE = phrase('Założono dwa razy', 'Created twice');
const LOOK = phrase(
  'Sprawdź oba zapisy i popraw albo wyłącz zbędny.',
  'Look at both, and change or switch off the needless one.',
);

const archiving =
  (kind: RecordKind, right: Remedy['right']) =>
  (_: unknown, { id }: { id: string }): Remedy => ({
    name: 'archive',
    label: phrase('Przenieś późniejszy do archiwum', 'Archive the later one'),
    right,
    work: (bench) => bench.add([{ type: 'record', kind, id, fields: { archived: true } }]),
  });

const RULES: { readonly [Kind in RecordKind]?: TwinRule<Records[Kind]> } = {
  counterparty: {
    fields: ['taxId', 'archived'],
    keys: ({ taxId, name, archived }) => [!archived && (taxId || `name ${fold(name)}`)],
    advice: phrase(
      'Po scaleniu dokumenty i rozrachunki obu będą na jednej karcie.',
      'Once merged, the documents and open items of both are on one card.',
    ),
    remedy: (first, second) => ({
      name: 'merge',
      label: phrase('Scal w jednego kontrahenta', 'Merge into one counterparty'),
      right: 'edit-records',
      work: (bench) =>
        bench.run('', (context) =>
          mergeCounterparties.decide(context, { duplicateId: second.id, counterpartyId: first.id }),
        ),
    }),
  },
  item: {
    fields: ['name', 'code', 'ean', 'barcodes', 'archived'],
    keys: ({ name, code, ean, barcodes, archived }) =>
      archived ? [] : [`name ${fold(name)}`, code, ean, ...barcodes],
    advice: phrase(
      'Mają tę samą nazwę lub kod. Wystawione dokumenty się nie zmienią.',
      'They share a name or a code. Issued documents will not change.',
    ),
    remedy: archiving('item', 'edit-records'),
  },
  moneyAccount: {
    fields: ['iban', 'ledgerAccount', 'archived'],
    keys: ({ iban, currency, ledgerAccount, archived }) =>
      archived ? [] : [iban && `${iban} ${currency}`, ledgerAccount],
    advice: phrase(
      'Mają ten sam numer rachunku albo to samo konto księgowe. Jeśli to jeden rachunek, anuluj zapisy na późniejszym i wyłącz go w ustawieniach. Dwie różne kasy lub rachunki mogą zostać: ich salda i raporty są osobne, wspólne jest tylko konto.',
      'They share an account number or a ledger account. If it is one bank account, void the entries of the later one and archive it in the settings. Two different tills or accounts can stay: their balances and reports are apart, and only the ledger account is shared.',
    ),
  },
  series: {
    fields: ['mask', 'archived'],
    keys: ({ mask, archived }) => [!archived && mask.toUpperCase()],
    advice: phrase(
      'Dwie serie o tym samym wzorze nadają te same numery.',
      'Two series with the same mask give out the same numbers.',
    ),
    remedy: (first, second) =>
      !second.moneyAccountId && archiving('series', 'configure')(first, second),
  },
  user: { fields: ['name'], keys: ({ name }) => [fold(name)], advice: LOOK },
  vatRate: {
    fields: ['code', 'validFrom'],
    keys: ({ code, validFrom }) => [`${code} ${validFrom}`],
    advice: LOOK,
  },
  containerRate: {
    fields: ['validFrom'],
    keys: ({ counterpartyId, material, channel, validFrom }) => [
      [counterpartyId, material, channel, validFrom].join(),
    ],
    advice: LOOK,
  },
  selfBillingAgreement: {
    fields: ['validFrom', 'validTo'],
    keys: ({ counterpartyId, role }) => [`${counterpartyId} ${role}`],
    advice: LOOK,
  },
  recurringTemplate: {
    fields: ['counterpartyId', 'paused'],
    keys: ({ counterpartyId, paused }) => [!paused && counterpartyId],
    advice: phrase(
      'Oba stanowiska będą fakturować tego samego nabywcę. Jeśli to jedna umowa, wstrzymaj jeden z szablonów.',
      'Both desks will bill the same buyer. If it is one contract, pause one of the templates.',
    ),
  },
};

async function findTwins<Kind extends RecordKind>(reader: Reader, kind: Kind): Promise<Conflict[]> {
  const rule: TwinRule<Records[Kind]> | undefined = RULES[kind];
  if (!rule) return [];
  type Stored = StoredRecord<Records[Kind]>;
  const setter = ({ versions }: Stored): RecordVersion<Records[Kind]> | undefined =>
    versions.findLast(({ fields }) => rule.fields.some((field) => field in fields));
  // A record whose first version is still on its way has only some of its fields.
  const whole = (await reader.all(recordTables[kind])).filter(({ value }) =>
    rule.fields.every((field) => field in value),
  );
  const keyed = whole.flatMap((stored) =>
    [...new Set(rule.keys(stored.value))].flatMap((key) => (key ? [{ key, stored }] : [])),
  );
  const found: Conflict[] = [];
  for (const group of groupBy(keyed, ({ key }) => key).values()) {
    const alike = group
      .map(({ stored }) => stored)
      .sort(
        (left, right) =>
          (left.versions[0]?.clock ?? 0) - (right.versions[0]?.clock ?? 0) ||
          compareExactly(left.value.id, right.value.id),
      );
    for (const [first, second] of pairsOf(alike)) {
      const [left, right] = [setter(first), setter(second)];
      if (!left || !right || !areUnaware(originOfVersion(left), originOfVersion(right))) continue;
      const name = recordName(kind, first.value);
      const remedy = rule.remedy?.(first.value, second.value);
      found.push({
        kind: 'created-twice',
        key: `${kind} ${first.value.id} ${second.value.id}`,
        title: phraseBy((language) => `${TITLE[language]}: ${name[language]}`),
        text: rule.advice,
        sides: [
          await sideOfVersion(reader, left, name, linkOf(kind, first.value.id)),
          await sideOfVersion(
            reader,
            right,
            recordName(kind, second.value),
            linkOf(kind, second.value.id),
          ),
        ],
        remedies: remedy ? [remedy] : [],
      });
    }
  }
  return found;
}

/** Two desks merged the same counterparties in opposite directions, which archived both. */
async function findCrossedMerges(reader: Reader): Promise<Conflict[]> {
  const found: Conflict[] = [];
  for (const { value, versions } of await reader.all(recordTables.counterparty)) {
    const merging = value.mergedInto
      ? versions.findLast(({ fields }) => fields.mergedInto)
      : undefined;
    if (!merging || (await survivorOf(reader, value.id)) !== value.id) continue;
    const { id } = value;
    const name = recordName('counterparty', value);
    const fields = { mergedInto: null, archived: false };
    found.push({
      kind: 'merged-both-ways',
      key: id,
      title: phrase(`Scalono w obie strony: ${value.name}`, `Merged both ways: ${value.name}`),
      text: phrase(
        'Każde stanowisko zostawiło inną z dwóch kart, więc obie trafiły do archiwum.',
        'Each desk kept a different one of two records, so both went to the archive.',
      ),
      sides: [await sideOfVersion(reader, merging, name, linkOf('counterparty', id))],
      remedies: [
        {
          name: 'restore',
          label: phrase('Przywróć tę kartę', 'Bring this record back'),
          right: 'edit-records',
          work: (bench) => bench.add([{ type: 'record', kind: 'counterparty', id, fields }]),
        },
      ],
    });
  }
  return found;
}

export const twinRecords: Detector = {
  subjects: (fact) => (fact.type === 'record' && fact.kind in RULES ? [fact.kind] : []),
  find: async (reader, kind) => [
    ...(await findTwins(reader, kind as RecordKind)),
    ...(kind === 'counterparty' ? await findCrossedMerges(reader) : []),
  ],
};
