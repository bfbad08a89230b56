import { phrase, type Phrase } from '#shared/core/phrase';

/** The exemption by size of sales, which most exempt firms rely on. */
export const SMALL_FIRM_EXEMPTION = 'art. 113 ust. 1 ustawy o VAT';

/** Suggestions for the legal basis that an exempt line needs (art. 106e ust. 1 pkt 19). */
export const COMMON_EXEMPTIONS: readonly { basis: string; subject: Phrase }[] = [
  { basis: SMALL_FIRM_EXEMPTION, subject: phrase('limit sprzedaży', 'sales under the limit') },
  {
    basis: 'art. 113 ust. 9 ustawy o VAT',
    subject: phrase('limit w pierwszym roku', 'limit in the first year'),
  },
  {
    basis: 'art. 43 ust. 1 pkt 19 ustawy o VAT',
    subject: phrase('opieka medyczna', 'medical care'),
  },
  {
    basis: 'art. 43 ust. 1 pkt 28 ustawy o VAT',
    subject: phrase('nauczanie języków obcych', 'language teaching'),
  },
  {
    basis: 'art. 43 ust. 1 pkt 29 ustawy o VAT',
    subject: phrase('kształcenie zawodowe', 'vocational training'),
  },
  {
    basis: 'art. 43 ust. 1 pkt 36 ustawy o VAT',
    subject: phrase('najem na cele mieszkaniowe', 'residential letting'),
  },
  {
    basis: 'art. 43 ust. 1 pkt 37 ustawy o VAT',
    subject: phrase('ubezpieczenia', 'insurance'),
  },
];
