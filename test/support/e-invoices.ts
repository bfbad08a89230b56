/** E-invoices as another program would write them, from plain XML and sharing no code with ours. */
import { createHash } from 'node:crypto';
import { readArrival } from '#shared/books/ksef-inbox/intake';
import { unwrap } from '#shared/core/result';

export interface Sample {
  kind?: string;
  number?: string;
  date?: string;
  currency?: string;
  seller?: string;
  sellerName?: string;
  buyer?: string;
  /** From `P_6` to `P_15`. */
  totals?: Record<string, string>;
  notes?: Record<string, string>;
  /** Whatever follows `RodzajFaktury`. */
  rest?: string;
}

export function tags(fields: Record<string, string>) {
  return Object.entries(fields)
    .map(([name, content]) => `<${name}>${content}</${name}>`)
    .join('');
}

export const row = (fields: Record<string, string>) =>
  tags({ FaWiersz: tags({ NrWierszaFa: '1', P_7: 'Żwir płukany', ...fields }) });

export const correcting = (number: string, date: string) =>
  tags({
    DaneFaKorygowanej: tags({ DataWystFaKorygowanej: date, NrFaKorygowanej: number, NrKSeFN: '1' }),
  });

export const at23 = (net: string, vat: string, gross: string) => ({
  P_13_1: net,
  P_14_1: vat,
  P_15: gross,
});

const party = (NIP: string, Nazwa: string) =>
  tags({
    DaneIdentyfikacyjne: tags({ NIP, Nazwa }),
    Adres: tags({ KodKraju: 'PL', AdresL1: 'ul. Źródlana 5', AdresL2: '90-001 Łódź' }),
  });

/** Unless changed, the sample firm's purchase of 100,00 zł at 23% from a new supplier. */
export function eInvoiceXml(sample: Sample = {}) {
  const { kind = 'VAT', number = 'F/1', date = '2026-11-10', currency = 'PLN' } = sample;
  const { seller = '4444444444', buyer = '1111111111', totals = at23('100', '23', '123') } = sample;
  return `<?xml version="1.0" encoding="UTF-8"?>
<Faktura xmlns="http://crd.gov.pl/wzor/2025/06/25/13775/">
  <Naglowek>${tags({ KodFormularza: 'FA', WariantFormularza: '3' })}</Naglowek>
  <Podmiot1>${party(seller, sample.sellerName ?? 'Skład Żwiru Próbny')}</Podmiot1>
  <Podmiot2>${party(buyer, 'Nabywca Próbny')}</Podmiot2>
  <Fa>
    ${tags({ KodWaluty: currency, P_1: date, P_2: number, ...totals })}
    <Adnotacje>${tags(sample.notes ?? {})}</Adnotacje>
    <RodzajFaktury>${kind}</RodzajFaktury>
    ${sample.rest ?? ''}
  </Fa>
</Faktura>
`;
}

export function arrivalOf(file: Sample | Uint8Array, nip = '1111111111', name = '') {
  const bytes = file instanceof Uint8Array ? file : Buffer.from(eInvoiceXml(file));
  const hash = createHash('sha256').update(bytes).digest('hex');
  return unwrap(readArrival({ name, hash, bytes }, nip));
}
