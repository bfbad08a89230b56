/** Giving an invoice its number, and its UPO. */
import { hex, sha256, today, type StoredInvoice, type World } from './world';

function textOf(xml: string, name: string) {
  return new RegExp(`<(?:\\w+:)?${name}>([^]*?)</(?:\\w+:)?${name}>`).exec(xml)?.[1] ?? '';
}

/** The number keeps its XML escapes. */
export function factsOf(xml: string) {
  return {
    number: textOf(xml, 'P_2') || textOf(xml, 'P_4C'),
    issued: textOf(xml, 'P_1') || textOf(xml, 'P_4B'),
    kind: textOf(xml, 'RodzajFaktury'),
    sellerNip: textOf(textOf(xml, 'Podmiot1'), 'NIP'),
    buyerNip: textOf(textOf(xml, 'Podmiot2'), 'NIP'),
  };
}

/** CRC-8 with polynomial 0x07, by long division. */
function checkOf(text: string) {
  let rest = BigInt(`0x${Buffer.from(text).toString('hex')}00`);
  while (rest > 0xffn) rest ^= 0x107n << BigInt(rest.toString(2).length - 9);
  return rest.toString(16).toUpperCase().padStart(2, '0');
}

export function register(world: World, bytes: Buffer, more: Partial<StoredInvoice>): StoredInvoice {
  const facts = factsOf(bytes.toString());
  const body = `${facts.sellerNip || '1111111111'}-${today(world)}-${hex(12)}`;
  const invoice = {
    ...facts,
    ksefNumber: `${body}-${checkOf(body)}`,
    bytes,
    hash: sha256(bytes),
    storedAt: world.now().toISOString(),
    session: '',
    offline: false,
    ...more,
  };
  world.invoices.push(invoice);
  return invoice;
}

export function upoOf(invoice: StoredInvoice, contextNip: string): string {
  return `<?xml version="1.0" encoding="utf-8"?>
<Potwierdzenie xmlns="http://upo.schematy.mf.gov.pl/KSeF/v4-3">
  <NazwaPodmiotuPrzyjmujacego>Ministerstwo Finansów</NazwaPodmiotuPrzyjmujacego>
  <NumerReferencyjnySesji>${invoice.session}</NumerReferencyjnySesji>
  <Uwierzytelnienie>
    <IdKontekstu><Nip>${contextNip}</Nip></IdKontekstu>
    <SkrotDokumentuUwierzytelniajacego>${sha256(invoice.session)}</SkrotDokumentuUwierzytelniajacego>
  </Uwierzytelnienie>
  <NazwaStrukturyLogicznej>Schemat_FA(3)_v1-0E.xsd</NazwaStrukturyLogicznej>
  <KodFormularza>FA (3)</KodFormularza>
  <Dokument>
    <NipSprzedawcy>${invoice.ksefNumber.slice(0, 10)}</NipSprzedawcy>
    <NumerKSeFDokumentu>${invoice.ksefNumber}</NumerKSeFDokumentu>
    <NumerFaktury>${invoice.number}</NumerFaktury>
    <DataWystawieniaFaktury>${invoice.issued}</DataWystawieniaFaktury>
    <DataPrzeslaniaDokumentu>${invoice.storedAt}</DataPrzeslaniaDokumentu>
    <DataNadaniaNumeruKSeF>${invoice.storedAt}</DataNadaniaNumeruKSeF>
    <SkrotDokumentu>${invoice.hash}</SkrotDokumentu>
    <TrybWysylki>${invoice.offline ? 'Offline' : 'Online'}</TrybWysylki>
  </Dokument>
</Potwierdzenie>`;
}
