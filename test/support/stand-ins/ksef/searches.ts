import { createCipheriv } from 'node:crypto';
import { zipSync } from 'fflate';
import { cipherOf, fail, inMinutes, publish, reference, sha256 } from './world';
import type { Routes, StoredInvoice, World } from './world';

const LONGEST_RANGE = 89 * 86_400_000;

/** Only what a client can rely on is real. The amounts are not read from the file. */
function metadataOf(invoice: StoredInvoice) {
  const { ksefNumber, number, issued, storedAt, buyerNip, offline, hash } = invoice;
  return {
    ksefNumber,
    invoiceNumber: number,
    issueDate: issued,
    invoicingDate: storedAt,
    acquisitionDate: storedAt,
    permanentStorageDate: storedAt,
    seller: { nip: ksefNumber.slice(0, 10) },
    buyer: { identifier: buyerNip ? { type: 'Nip', value: buyerNip } : { type: 'None' } },
    netAmount: 0,
    grossAmount: 0,
    vatAmount: 0,
    currency: 'PLN',
    invoicingMode: offline ? 'Offline' : 'Online',
    invoiceType: 'Vat',
    formCode: { systemCode: 'FA (3)', schemaVersion: '1-0E', value: 'FA' },
    isSelfInvoicing: false,
    hasAttachment: false,
    invoiceHash: hash,
  };
}

function search(world: World, nip: string, { subjectType, dateRange }: any) {
  const mark = +world.now() - world.habits.markLag;
  const from = Date.parse(dateRange.from);
  const asked = dateRange.to ? Date.parse(dateRange.to) : +world.now();
  if (dateRange.dateType !== 'PermanentStorage' || asked - from > LONGEST_RANGE)
    fail(21405, 'Błąd walidacji danych wejściowych.');
  const isRestricted = dateRange.restrictToPermanentStorageHwmDate;
  if (isRestricted && from > mark) fail(21183, 'Zakres wykracza poza dostępne dane.');
  const to = isRestricted ? Math.min(asked, mark) : asked;
  const all = world.invoices
    .filter((one) => (subjectType === 'Subject1' ? one.sellerNip : one.buyerNip) === nip)
    .filter(({ storedAt }) => from <= Date.parse(storedAt) && Date.parse(storedAt) <= to)
    .sort((left, right) => Date.parse(left.storedAt) - Date.parse(right.storedAt));
  const found = all.slice(0, world.habits.truncateAt);
  return {
    found: world.habits.repeats ? found.flatMap((one) => [one, one]) : found,
    isTruncated: found.length < all.length,
    permanentStorageHwmDate: new Date(Math.min(asked, mark)).toISOString(),
  };
}

/** In two parts, as a large one would come. */
function partsOf(world: World, found: StoredInvoice[], cipher: ReturnType<typeof cipherOf>) {
  if (found.length === 0) return [];
  const archive = zipSync({
    ...Object.fromEntries(found.map(({ ksefNumber, bytes }) => [`${ksefNumber}.xml`, bytes])),
    '_metadata.json': Buffer.from(JSON.stringify({ invoices: found.map(metadataOf) })),
  });
  return [archive.subarray(0, 100), archive.subarray(100)].map((plain, index) => {
    const encrypting = createCipheriv(...cipher);
    const encrypted = Buffer.concat([encrypting.update(plain), encrypting.final()]);
    return {
      ordinalNumber: index + 1,
      partName: `${index + 1}.zip.aes`,
      method: 'GET',
      url: publish(world, encrypted),
      partSize: plain.length,
      partHash: sha256(plain),
      encryptedPartSize: encrypted.length,
      encryptedPartHash: sha256(encrypted),
      expirationDate: inMinutes(world, 60),
    };
  });
}

export function searchRoutes(world: World): Routes {
  const exports = new Map<string, { contents: object; polls: number }>();
  return {
    'POST /invoices/query/metadata'({ nip, json, url }) {
      const { found, isTruncated, permanentStorageHwmDate } = search(world, nip, json);
      const size = Math.min(Number(url.searchParams.get('pageSize') ?? 10), world.habits.pageSize);
      const first = Number(url.searchParams.get('pageOffset') ?? 0) * size;
      const isLast = first + size >= found.length;
      const invoices = found.slice(first, first + size).map(metadataOf);
      const more = { hasMore: !isLast || isTruncated, isTruncated: isLast && isTruncated };
      return [200, { invoices, ...more, permanentStorageHwmDate }];
    },
    'GET /invoices/ksef/{ksefNumber}'({ values, nip }) {
      const { bytes, hash } =
        world.invoices.find(
          (one) => one.ksefNumber === values[0] && [one.sellerNip, one.buyerNip].includes(nip),
        ) ?? fail(21164, 'Faktura nie istnieje.');
      return [200, bytes, { 'content-type': 'application/xml', 'x-ms-meta-hash': hash }];
    },
    'POST /invoices/exports'({ nip, json }) {
      if (!world.habits.exports) fail(21182, 'Osiągnięto limit trwających eksportów.');
      const { found, ...ending } = search(world, nip, json.filters);
      const parts = partsOf(world, found, cipherOf(world, json.encryption));
      const last = ending.isTruncated && { lastPermanentStorageDate: found.at(-1)!.storedAt };
      const size = parts.reduce((sum, part) => sum + part.partSize, 0);
      const referenceNumber = reference(world, 'EH');
      const contents = { invoiceCount: found.length, size, parts, ...ending, ...last };
      exports.set(referenceNumber, { contents, polls: 0 });
      return [201, { referenceNumber }];
    },
    'GET /invoices/exports/{referenceNumber}'({ values }) {
      const known = exports.get(values[0]) ?? fail(21175, 'Wynik zapytania nie istnieje.');
      return known.polls++ < world.habits.slowness
        ? [200, { status: { code: 100, description: 'Eksport w toku' } }]
        : [200, { status: { code: 200, description: 'Sukces' }, package: known.contents }];
    },
  };
}
