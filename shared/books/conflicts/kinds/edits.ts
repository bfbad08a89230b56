/** A field of master data that two desks each set. The later by the logical clock holds. */
import { groupBy } from '#shared/core/collections';
import { phrase, phraseBy } from '#shared/core/phrase';
import { knew } from '#shared/domain/desks/origin';
import type { Right } from '#shared/domain/users/rights';
import type { RecordKind } from '#shared/formats/journal/change';
import { recordTables, type RecordVersion, type StoredRecord } from '../../records/records';
import type { Table } from '../../store/table';
import type { Detector, Remedy } from '../detector';
import { originOfVersion, sideOfVersion } from '../made';
import { describeField, linkOf, RECORD_NAMES, recordName } from './record-names';

type Fields = Readonly<Record<string, unknown>>;
type Version = RecordVersion<Fields>;

const tableOf = (kind: RecordKind): Table<StoredRecord<Fields>> =>
  recordTables[kind] as Table<never>;

/** Either value will do: the program keeps these by itself. */
const UNWATCHED = new Set(['awaits', 'taxCheck', 'preferred']);

/** The kinds whose other value can simply be written back. The rest have forms that check more. */
const RIGHTS: Partial<Record<RecordKind, Right>> = {
  counterparty: 'edit-records',
  item: 'edit-records',
  company: 'configure',
};
const FIXED = new Set(['mergedInto', 'nip']);

interface Dispute {
  readonly field: string;
  readonly holds: Version;
  readonly lost: Version;
}

function disputesIn(versions: readonly Version[]): Dispute[] {
  const fields = new Set(versions.flatMap((version) => Object.keys(version.fields)));
  return [...fields].sort().flatMap((field) => {
    const setters = UNWATCHED.has(field)
      ? []
      : versions.filter((version) => field in version.fields);
    const holds = setters.at(-1);
    const lost = setters.findLast(
      (one, index) =>
        JSON.stringify(one.fields[field]) !== JSON.stringify(holds?.fields[field]) &&
        !setters
          .slice(index + 1)
          .some((later) => knew(originOfVersion(later), originOfVersion(one))),
    );
    return holds && lost ? [{ field, holds, lost }] : [];
  });
}

function restoring(kind: RecordKind, id: string, disputes: readonly Dispute[]): Remedy[] {
  const right = RIGHTS[kind];
  if (!right || disputes.some(({ field }) => FIXED.has(field))) return [];
  const fields = Object.fromEntries(disputes.map(({ field, lost }) => [field, lost.fields[field]]));
  const label = phrase('Przywróć pominiętą wersję', 'Bring back the overridden version');
  return [
    {
      name: 'restore',
      label,
      right,
      work: (bench) => bench.add([{ type: 'record', kind, id, fields }]),
    },
  ];
}

const ROLES = { holds: phrase('Obowiązuje', 'In force'), lost: phrase('Pominięto', 'Overridden') };

export const editedFields: Detector = {
  subjects: (fact) =>
    fact.type === 'record' && fact.kind in RECORD_NAMES ? [`${fact.kind} ${fact.id}`] : [],
  async find(reader, subject) {
    const kind = subject.slice(0, subject.indexOf(' ')) as RecordKind;
    const id = subject.slice(kind.length + 1);
    const stored = await reader.get(tableOf(kind), id);
    if (!stored || stored.versions.length < 2) return [];
    // One conflict for each two edits, so that settling one of them does not reopen another.
    const placeOf = ({ device, clock }: Version): string => `${device} ${clock}`;
    const groups = groupBy(
      disputesIn(stored.versions),
      ({ holds, lost }) => `${placeOf(holds)} ${placeOf(lost)}`,
    );
    const name = recordName(kind, stored.value);
    const conflicts = Array.from(groups, async ([places, disputes]) => {
      const sides = (['holds', 'lost'] as const).flatMap((role) => {
        const said = disputes.map((one) => describeField(one.field, one[role].fields[one.field]));
        const what = phraseBy(
          (language) =>
            `${ROLES[role][language]} – ${[...new Set(said.map((one) => one[language]))].join(' · ')}`,
        );
        return disputes[0]
          ? [sideOfVersion(reader, disputes[0][role], what, linkOf(kind, id))]
          : [];
      });
      return {
        kind: 'edited-twice',
        key: `${subject} ${places}`,
        title: phrase(
          `Zmiana na dwóch stanowiskach: ${name.pl}`,
          `Changed at two desks: ${name.en}`,
        ),
        text: phrase(
          'Dwa stanowiska ustawiły to samo pole inaczej. Na wszystkich obowiązuje teraz ta sama wersja, a druga została w historii.',
          'Two desks set the same field differently. The same version is now in force at every desk, and the other stays in the history.',
        ),
        sides: await Promise.all(sides),
        remedies: restoring(kind, id, disputes),
        explains: disputes.some(({ field }) => field === 'mergedInto') ? ['links'] : [],
      };
    });
    return Promise.all(conflicts);
  },
};
