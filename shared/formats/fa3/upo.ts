/** KSeF's official receipt for one invoice (UPO), as labelled values. */
import { phrase } from '#shared/core/phrase';
import { readXml, type XmlElement } from '../xml/read-xml';

export const UPO_FIELDS = {
  NazwaPodmiotuPrzyjmujacego: phrase('Podmiot przyjmujący', 'Received by'),
  NumerKSeFDokumentu: phrase('Numer KSeF', 'KSeF number'),
  NumerFaktury: phrase('Numer faktury', 'Invoice number'),
  NipSprzedawcy: phrase('NIP sprzedawcy', 'Seller’s NIP'),
  DataWystawieniaFaktury: phrase('Data wystawienia', 'Date of issue'),
  DataPrzeslaniaDokumentu: phrase('Przesłano', 'Sent'),
  DataNadaniaNumeruKSeF: phrase('Nadano numer', 'Numbered'),
  TrybWysylki: phrase('Tryb wysyłki', 'Mode of sending'),
  KodFormularza: phrase('Wzór', 'Form'),
  SkrotDokumentu: phrase('Skrót pliku (SHA-256)', 'The file’s hash (SHA-256)'),
  NumerReferencyjnySesji: phrase('Numer sesji', 'Session number'),
} as const;
type UpoField = keyof typeof UPO_FIELDS;

function descendants({ children }: Pick<XmlElement, 'children'>): XmlElement[] {
  return children.flatMap((child) => [child, ...descendants(child)]);
}

/** Nothing if the file is not XML. */
export function readUpo(bytes: Uint8Array): { name: UpoField; value: string }[] {
  const top = readXml(new TextDecoder().decode(bytes));
  const all = 'fault' in top ? [] : descendants(top);
  return (Object.keys(UPO_FIELDS) as UpoField[]).flatMap((name) => {
    const value = all.find((element) => element.name === name)?.text.trim();
    return value ? { name, value } : [];
  });
}
