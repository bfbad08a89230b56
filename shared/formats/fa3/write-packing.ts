/**
 * A frozen file as the journal keeps it: a version, a colon, and the Base64 of its raw deflate
 * stream. Most of an invoice is the same tags, so a dictionary of them halves what is left.
 */
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { Refusal } from '#shared/core/result';
import { journalProblem } from '../journal/problems';
import { base64Bytes, base64Text } from '../pdf/base64';

const PREFIX = '1:';

/** Journals depend on every byte of this. A better one needs a new version beside it. */
export const DICTIONARY =
  strToU8(`<Podmiot3></Podmiot3><Rola></Rola><PrefiksPodatnika>PL</PrefiksPodatnika><KodUE></KodUE><NrVatUE></NrVatUE><BrakID>1</BrakID>
<Zamowienie><WartoscZamowienia></WartoscZamowienia><ZamowienieWiersz><NrWierszaZam>1</NrWierszaZam><P_7Z></P_7Z><P_8AZ></P_8AZ><P_8BZ></P_8BZ><P_9AZ></P_9AZ><P_11NettoZ></P_11NettoZ><P_11VatZ></P_11VatZ><P_12Z>23</P_12Z></ZamowienieWiersz></Zamowienie>
<FakturaZaliczkowa><NrKSeFFaZaliczkowej></NrKSeFFaZaliczkowej></FakturaZaliczkowa><OkresFa><P_6_Od></P_6_Od><P_6_Do></P_6_Do></OkresFa>
<RodzajFaktury>KOR</RodzajFaktury><PrzyczynaKorekty></PrzyczynaKorekty><TypKorekty>2</TypKorekty><DaneFaKorygowanej><DataWystFaKorygowanej></DataWystFaKorygowanej><NrFaKorygowanej></NrFaKorygowanej><NrKSeF>1</NrKSeF><NrKSeFFaKorygowanej></NrKSeFFaKorygowanej></DaneFaKorygowanej><StanPrzed>1</StanPrzed>
<Rozliczenie><Obciazenia><Kwota></Kwota><Powod>Kaucja</Powod></Obciazenia><SumaObciazen></SumaObciazen><DoZaplaty></DoZaplaty></Rozliczenie>
<WarunkiTransakcji><Zamowienia><NrZamowienia></NrZamowienia></Zamowienia></WarunkiTransakcji><Zwolnienie><P_19>1</P_19><P_19A>art. 113 ust. 1 ustawy o VAT</P_19A></Zwolnienie><P_13_7></P_13_7>
<KursWaluty></KursWaluty><P_14_1W></P_14_1W><GTIN></GTIN><PKWiU></PKWiU><GTU>GTU_</GTU><P_9B></P_9B><P_10></P_10><P_11A></P_11A><P_11Vat></P_11Vat><SWIFT></SWIFT>
<P_13_2></P_13_2><P_14_2></P_14_2><P_13_3></P_13_3><P_14_3></P_14_3><Platnosc><Zaplacono>1</Zaplacono><DataZaplaty></DataZaplaty> sp. z o.o. Warszawa Usługa
<?xml version="1.0" encoding="UTF-8"?>
<Faktura xmlns="http://crd.gov.pl/wzor/2025/06/25/13775/"><Naglowek><KodFormularza kodSystemowy="FA (3)" wersjaSchemy="1-0E">FA</KodFormularza><WariantFormularza>3</WariantFormularza><DataWytworzeniaFa>2027-Z</DataWytworzeniaFa><SystemInfo>Rachuba</SystemInfo></Naglowek>
<Podmiot1><DaneIdentyfikacyjne><NIP></NIP><Nazwa></Nazwa></DaneIdentyfikacyjne><Adres><KodKraju>PL</KodKraju><AdresL1>ul. </AdresL1><AdresL2></AdresL2></Adres><DaneKontaktowe><Email></Email><Telefon></Telefon></DaneKontaktowe></Podmiot1><Podmiot2><DaneIdentyfikacyjne><NIP></AdresL2></Adres><JST>2</JST><GV>2</GV></Podmiot2><Fa><KodWaluty>PLN</KodWaluty><P_1>202</P_1><P_2>FV/</P_2><P_6>202</P_6><P_13_1></P_13_1><P_14_1></P_14_1><P_15>
</P_15><Adnotacje><P_16>2</P_16><P_17>2</P_17><P_18>2</P_18><P_18A>2</P_18A><Zwolnienie><P_19N>1</P_19N></Zwolnienie><NoweSrodkiTransportu><P_22N>1</P_22N></NoweSrodkiTransportu><P_23>2</P_23><PMarzy><P_PMarzyN>1</P_PMarzyN></PMarzy></Adnotacje><RodzajFaktury>VAT</RodzajFaktury><FaWiersz><NrWierszaFa>1</NrWierszaFa><P_7></P_7><P_8A>szt.</P_8A><P_8B>1</P_8B><P_9A></P_9A><P_11>.00</P_11><P_12>23</P_12></FaWiersz><FaWiersz><NrWierszaFa>2</NrWierszaFa><P_7>
</P_12></FaWiersz><Platnosc><TerminPlatnosci><Termin>202</Termin></TerminPlatnosci><FormaPlatnosci>6</FormaPlatnosci><RachunekBankowy><NrRB></NrRB></RachunekBankowy></Platnosc></Fa><Stopka><Informacje><StopkaFaktury></StopkaFaktury></Informacje><Rejestry><KRS></KRS><REGON></REGON><BDO></BDO></Rejestry></Stopka></Faktura>`);

export function packFile(text: string): string {
  return PREFIX + base64Text(deflateSync(strToU8(text), { dictionary: DICTIONARY, mem: 0 }));
}

export function unpackFile(packed: string): string {
  if (!packed.startsWith(PREFIX)) throw new Refusal(journalProblem('newer-version'));
  const bytes = base64Bytes(packed.slice(PREFIX.length));
  return strFromU8(inflateSync(bytes, { dictionary: DICTIONARY }));
}
