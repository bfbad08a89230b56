/** The counterparty of an e-invoice: the one on file, or else a new one that is named by its content. */
import type { Id } from '#shared/core/ids';
import { fold } from '#shared/core/text';
import type { Counterparty } from '#shared/domain/counterparties/counterparty';
import type { InvoiceTerms, NamedParty } from '#shared/domain/ksef-inbox/terms';
import { survivorOf } from '../counterparties/merging';
import { readRecord, recordTables } from '../records/records';
import type { Reader } from '../store/table';
import { fingerprint } from '../verify/tally';

type Identified = Pick<NamedParty, 'taxId' | 'name' | 'street' | 'city'>;

function keyOf({ taxId, name, street, city }: Identified): string {
  return taxId || fold(`${name}|${street}|${city}`);
}

/** Two desks that meet the same new supplier make the same record. */
function idFor(party: NamedParty): Id {
  const key = keyOf(party);
  if (/^[0-9A-Z]{1,50}$/.test(key)) return `tax-${key.toLowerCase()}`;
  return `name-${fingerprint([key]).toString(32)}-${fingerprint([key.length, key]).toString(32)}`;
}

/** A store hands out the same list until a counterparty changes, so its index is made once. */
const indexes = new WeakMap<object, ReadonlyMap<string, Counterparty>>();

async function readIndex(reader: Reader): Promise<ReadonlyMap<string, Counterparty>> {
  const all = await reader.all(recordTables.counterparty);
  const known = indexes.get(all);
  if (known) return known;
  const index = new Map<string, Counterparty>();
  const rank = ({ archived, id }: Counterparty): string => `${Number(archived)} ${id}`;
  for (const { value } of all) {
    const key = keyOf(value);
    const rival = index.get(key);
    if (!rival || rank(value) < rank(rival)) index.set(key, value);
  }
  indexes.set(all, index);
  return index;
}

/** A batch that has added a counterparty gets a new list each time. What its last one held is checked. */
const lastIndexes = new WeakMap<Reader, ReadonlyMap<string, Counterparty>>();

export async function findParty(
  reader: Reader,
  party: NamedParty,
): Promise<Counterparty | undefined> {
  const key = keyOf(party);
  const read = (id: Id): Promise<Counterparty | undefined> =>
    readRecord(reader, 'counterparty', id);
  let found = await read(lastIndexes.get(reader)?.get(key)?.id ?? idFor(party));
  if (!found || keyOf(found) !== key) {
    const index = await readIndex(reader);
    lastIndexes.set(reader, index);
    // One that was made from an e-invoice is still its own after its data has been edited.
    found = index.get(key) ?? (await read(idFor(party)));
  }
  return found?.mergedInto ? read(await survivorOf(reader, found.id)) : found;
}

/** The record after booking. An account that is already on file is never replaced. */
export function partyAfter(known: Counterparty | undefined, terms: InvoiceTerms): Counterparty {
  const iban = terms.side === 'purchase' && !terms.isFactored ? terms.iban : '';
  if (known) return { ...known, iban: known.iban || iban };
  return {
    id: idFor(terms.party),
    ...terms.party,
    iban,
    virtualAccount: '',
    paymentMethod: null,
    paymentDays: null,
    discount: '0',
    printLanguage: 'pl',
    creditLimit: null,
    overCreditLimit: 'warn',
    taxCheck: null,
    mergedInto: null,
    notes: '',
    archived: false,
  };
}
