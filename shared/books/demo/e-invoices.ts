/** E-invoices that reach the demo firm: two booked, some waiting in the inbox, and one set aside. */
import { addDays, laterOf, type CalendarDate } from '#shared/core/dates';
import { hundredths } from '#shared/core/money';
import { invariant, unwrap } from '#shared/core/result';
import { formatAddress, type Address } from '#shared/domain/counterparties/counterparty';
import { withCheckDigits } from '#shared/domain/documents/ksef-number';
import { fromNet } from '#shared/domain/vat/calculator';
import { base64Text } from '#shared/formats/pdf/base64';
import { writeXml, type XmlNode } from '#shared/formats/xml/write-xml';
import type { Base64 } from '#shared/host';
import type { Books } from '../books';
import type { Arrival } from '../ksef-inbox/fields';
import { hashOfFile, readArrival } from '../ksef-inbox/intake';
import { sampleIban, sampleNip } from './identity';
import type { Partner, Scene } from './scene';
import { amountText, type Step } from './step';

/** Stores the files as attachments. */
export type SaveFiles = (files: readonly Base64[]) => Promise<void>;

interface Firm extends Omit<Address, 'country'> {
  readonly name: string;
  readonly taxId: string;
  readonly iban: string;
}

interface Sample {
  readonly seller: Firm;
  readonly buyer: Firm;
  readonly number: string;
  readonly date: CalendarDate;
  readonly rate: '23' | '8';
  /** The price is in hundredths. */
  readonly line: readonly [name: string, unit: string, quantity: number, price: number];
  readonly corrects?: Sample;
}

function stranger(name: string, serial: number): Firm {
  const address = { street: 'ul. Umowna 3', postalCode: '50-205', city: 'Wrocław' };
  return { name, taxId: sampleNip(serial), iban: sampleIban(serial), ...address };
}

function totalsOf({ line: [, , quantity, price], rate }: Sample): ReturnType<typeof fromNet> {
  return fromNet(hundredths(quantity * price), rate);
}

function partyNodes(firm: Firm): XmlNode[] {
  const address = formatAddress({ ...firm, country: 'PL' });
  // prettier-ignore
  return [
    ['DaneIdentyfikacyjne', [['NIP', firm.taxId], ['Nazwa', firm.name]]],
    ['Adres', [['KodKraju', 'PL'], ['AdresL1', address]]],
  ];
}

function fileOf(sample: Sample): Uint8Array<ArrayBuffer> {
  const { seller, buyer, number, date, rate, line, corrects } = sample;
  const { net, vat, gross } = totalsOf(sample);
  const band = rate === '23' ? 1 : 2;
  // prettier-ignore
  const xml = writeXml(['Faktura xmlns="http://crd.gov.pl/wzor/2025/06/25/13775/"', [
    ['Naglowek', [
      ['KodFormularza kodSystemowy="FA (3)" wersjaSchemy="1-0E"', 'FA'],
      ['WariantFormularza', '3'],
      ['DataWytworzeniaFa', `${laterOf(date, '2025-09-01')}T09:00:00Z`],
    ]],
    ['Podmiot1', partyNodes(seller)],
    ['Podmiot2', [...partyNodes(buyer), ['JST', '2'], ['GV', '2']]],
    ['Fa', [
      ['KodWaluty', 'PLN'], ['P_1', date], ['P_2', number],
      [`P_13_${band}`, amountText(net)], [`P_14_${band}`, amountText(vat)], ['P_15', amountText(gross)],
      ['Adnotacje', [
        ['P_16', '2'], ['P_17', '2'], ['P_18', '2'], ['P_18A', '2'], ['Zwolnienie', [['P_19N', '1']]],
        ['NoweSrodkiTransportu', [['P_22N', '1']]], ['P_23', '2'], ['PMarzy', [['P_PMarzyN', '1']]],
      ]],
      ['RodzajFaktury', corrects ? 'KOR' : 'VAT'],
      ['PrzyczynaKorekty', corrects ? 'Błędny odczyt licznika' : ''],
      corrects !== undefined && ['DaneFaKorygowanej', [
        ['DataWystFaKorygowanej', corrects.date], ['NrFaKorygowanej', corrects.number],
        ['NrKSeF', '1'], ['NrKSeFFaKorygowanej', ksefNumberOf(corrects)],
      ]],
      ['FaWiersz', [
        ['NrWierszaFa', '1'], ['P_7', line[0]], ['P_8A', line[1]], ['P_8B', String(line[2])],
        ['P_9A', amountText(line[3])], ['P_11', amountText(net)], ['P_12', rate],
      ]],
      ['Platnosc', [
        ['TerminPlatnosci', [['Termin', addDays(date, 21)]]], ['FormaPlatnosci', '6'],
        ['RachunekBankowy', [['NrRB', seller.iban.replace('PL', '')]]],
      ]],
    ]],
  ]]);
  return new TextEncoder().encode(xml);
}

function ksefNumberOf({ seller, date, number }: Sample): string {
  const serial = number.replace(/\D/g, '').padStart(12, '0').slice(-12);
  return withCheckDigits(`${seller.taxId}-${date.replaceAll('-', '')}-${serial}`);
}

async function samplesOf(books: Books, scene: Scene): Promise<Sample[]> {
  const { company } = await books.query('setup', undefined);
  const own = { ...company, taxId: company.nip, iban: '' };
  const firmOf = async (partner: Partner | undefined): Promise<Firm> => {
    const stored = await books.query('counterparty', { id: partner?.id ?? '' });
    invariant(stored, 'the demo firm has customers and suppliers');
    return stored.value;
  };
  const { from, to } = scene.period;
  const bought = (seller: Firm, daysAgo: number, number: string, line: Sample['line']): Sample => {
    const date = laterOf(addDays(to, -daysAgo), from);
    return { seller, buyer: own, date, number: `${number}/${date.slice(0, 4)}`, rate: '23', line };
  };
  const power = stranger('Energia Wzorcowa S.A.', 8001);
  const bill = bought(power, 9, 'E/48211', ['Energia elektryczna', 'kWh', 1240, 98]);
  const nursery = await firmOf(scene.suppliers[0]?.[0]);
  return [
    bill,
    {
      ...bought(own, 6, 'SKLEP/17', ['Donica z włókna szklanego 60 cm', 'szt.', 4, 219_00]),
      buyer: await firmOf(scene.customers[2]),
    },
    bought(stranger('Katalog Firm Fikcyjny sp. z o.o.', 8002), 5, 'KF/907', [
      'Wpis do katalogu',
      'szt.',
      1,
      390_00,
    ]),
    { ...bought(power, 2, 'EK/311', ['Energia elektryczna', 'kWh', -140, 98]), corrects: bill },
    {
      ...bought(nursery, 2, 'FS/9120', ['Tuja szmaragdowa 120 cm', 'szt.', 150, 24_00]),
      rate: '8',
    },
    bought(await firmOf(scene.suppliers[3]?.[0]), 1, 'TR/9455', [
      'Przewóz roślin',
      'km',
      310,
      4_20,
    ]),
    bought(stranger('Telefonia Próbna S.A.', 8003), 0, 'T/770412', [
      'Abonament',
      'mies.',
      1,
      129_00,
    ]),
  ];
}

export async function eInvoices(books: Books, scene: Scene, save?: SaveFiles): Promise<Step[]> {
  const { nip } = (await books.query('setup', undefined)).company;
  const samples = await samplesOf(books, scene);
  await save?.(samples.map(fileOf).map(base64Text));
  async function arrivalOf(sample: Sample): Promise<Arrival> {
    const bytes = fileOf(sample);
    const read = unwrap(readArrival({ name: '', hash: await hashOfFile(bytes), bytes }, nip));
    return {
      ...read,
      ksef: { number: ksefNumberOf(sample), environment: 'demo', date: sample.date },
    };
  }
  const arrivals = await Promise.all(samples.map(arrivalOf));
  const [bill, sale, unwanted] = arrivals.map(({ id }) => id);
  const { to } = scene.period;
  const booked = samples.slice(0, 2).map((sample, index): Step => {
    const { net, vat } = totalsOf(sample);
    const [id = '', sign] = index === 0 ? [bill, -1] : [sale, 1];
    return {
      date: to,
      documents: 1,
      trade: { net: sign * net, vat: sign * vat, date: sample.date },
      run: (execute) => execute('bookEInvoice', { id, category: 'materials', revenue: 'goods' }),
    };
  });
  const aside = { id: unwanted ?? '', reason: 'Nie zamawialiśmy tej usługi' };
  return [
    { date: to, documents: 0, run: (execute) => execute('receiveEInvoices', { arrivals }) },
    ...booked,
    { date: to, documents: 0, run: (execute) => execute('setEInvoiceAside', aside) },
  ];
}
