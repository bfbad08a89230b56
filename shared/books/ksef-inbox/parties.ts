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

/** Only a hint: what it finds is checked, and what it lacks is looked for again. */
const knownIds = new WeakMap<Reader, ReadonlyMap<string, Id>>();

async function indexParties(reader: Reader): Promise<ReadonlyMap<string, Id>> {
  const chosen = new Map<string, Counterparty>();
  const rank = ({ archived, id }: Counterparty): string => `${Number(archived)} ${id}`;
  for (const { value } of await reader.all(recordTables.counterparty)) {
    const key = keyOf(value);
    const rival = chosen.get(key);
    if (!rival || rank(value) < rank(rival)) chosen.set(key, value);
  }
  const ids = new Map(Array.from(chosen, ([key, { id }]) => [key, id]));
  knownIds.set(reader, ids);
  return ids;
}

export async function findParty(
  reader: Reader,
  party: NamedParty,
): Promise<Counterparty | undefined> {
  const key = keyOf(party);
  const read = async (id: Id | undefined): Promise<Counterparty | undefined> =>
    id === undefined ? undefined : readRecord(reader, 'counterparty', id);
  const hinted = await read(knownIds.get(reader)?.get(key));
  const found =
    hinted && keyOf(hinted) === key
      ? hinted
      : ((await read(idFor(party))) ?? (await read((await indexParties(reader)).get(key))));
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
