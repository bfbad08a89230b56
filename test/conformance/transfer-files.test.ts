import { readFileSync } from 'node:fs';
import { XmlDocument, XsdValidator } from 'libxml2-wasm';
import Papa from 'papaparse';
import { describe, expect, onTestFinished, test } from 'vitest';
import { hundredths } from '#shared/core/money';
import { unwrap } from '#shared/core/result';
import { writeElixir } from '#shared/formats/elixir/write';
import { writePain001 } from '#shared/formats/pain001/write';
import { referencePath } from '../support/reference';
import { AWKWARD_TEXT, order, PAYEE, PAYER } from '../support/transfers';

const read = (name: string) => readFileSync(referencePath('data/bank', name));
const ABROAD = {
  ...PAYEE,
  name: 'Müller & Söhne',
  city: 'Köln',
  country: 'DE',
  iban: 'DE89370400440532013000',
};
const ORDERS = [
  {
    title: AWKWARD_TEXT,
    payee: { ...PAYEE, name: AWKWARD_TEXT.repeat(9), street: 'x'.repeat(99) },
  },
  { kind: 'split', title: '/VAT/230,00/IDC/5265877635/INV/FV 1', date: '2026-12-22' },
  { kind: 'tax', title: '/TI/N1111111111/OKR/26M11/SFP/VAT-7', payee: { ...PAYEE, city: '' } },
  { currency: 'EUR', payee: ABROAD },
  { currency: 'USD', payee: ABROAD, title: '请求' },
].map((changes, index) => order(changes as Parameters<typeof order>[0], index + 1));

describe.each(['03', '09'] as const)('pain.001.001.%s', (version) => {
  test.each(['', 'WBKPPLPP'])(
    'is valid with the BIC %j, and keeps its figures and text',
    (swift) => {
      const message = {
        number: 'PP/1/12/2026',
        payer: { ...PAYER, swift },
        createdAt: '2026-12-20T10:00:00.123Z',
        orders: ORDERS,
      };
      const schema = XmlDocument.fromBuffer(read(`schemas/pain.001.001.${version}.xsd`));
      const validator = XsdValidator.fromDoc(schema);
      const file = XmlDocument.fromBuffer(writePain001(message, version));
      onTestFinished(() => [file, validator, schema].forEach((one) => one.dispose()));
      expect(() => validator.validate(file)).not.toThrow();

      const namespaces = { p: `urn:iso:std:iso:20022:tech:xsd:pain.001.001.${version}` };
      const texts = (path: string) => file.find(path, namespaces).map(({ content }) => content);
      expect(texts('//p:CtrlSum')).toEqual(['6150.25', '2460.10', '1230.05', '1230.05', '1230.05']);
      expect(texts('//p:NbOfTxs')).toEqual(['5', '2', '1', '1', '1']);
      expect(texts('//p:CtgyPurp/p:Cd')).toEqual(['TAXS', 'VATX']);
      expect(texts('//p:ChrgBr')).toEqual(['SLEV', 'SHAR']);
      expect(texts('//p:Ustrd')[0]).toBe(AWKWARD_TEXT.replace('\n', ' '));
      expect(texts('//p:PmtInf[.//p:SvcLvl]//p:Cdtr/p:Nm')).toEqual(['Muller + Sohne']);
    },
  );
});

test('an Elixir-O order has the fields of ING’s own example', () => {
  const fieldsOf = (bytes: Uint8Array) =>
    Papa.parse<string[]>(Buffer.from(bytes).toString().trim(), { delimiter: ',' }).data[0] ?? [];
  const example = fieldsOf(read('elixir/ing-elixir-o.txt'));
  const holder = (account = '', lines = '') => {
    const [first = '', second = '', street = '', city = ''] = lines.split('|');
    return {
      ...PAYER,
      iban: `PL${account}`,
      name: first.padEnd(35, '_') + second,
      street,
      postalCode: '',
      city,
    };
  };
  const own = order({
    date: '2004-05-10',
    amount: hundredths(403_595),
    payee: holder(example[6], example[8]),
    title: `${'OPIS_PLATNOSCI_1'.padEnd(35, '_')}OPIS_PLATNOSCI_2`,
  });
  const written = fieldsOf(unwrap(writeElixir(holder(example[5], example[7]), [own], 'cp852')));
  // The example pads its title with empty lines, and adds ING's optional reference.
  expect(written.map((field) => field.replace(/_+\|/, '|'))).toEqual(
    example.slice(0, 15).map((field) => field.replace(/\|+$/, '')),
  );
});
