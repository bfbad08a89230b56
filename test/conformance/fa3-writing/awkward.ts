/** Invoices that use every extra, with text that XML, lengths and encodings find hard. */
import fc from 'fast-check';
import {
  CARGO_KINDS,
  LINE_PROCEDURES,
  THIRD_PARTY_ROLES,
  TRANSPORT_MODES,
  VEHICLE_KINDS,
} from '#shared/domain/sales/extras';
import type { Changes } from '../../support/firm';
import type { WideFirm } from '../../support/wide-firm';

// prettier-ignore
const PIECES = [
  'Zażółć gęślą jaźń', '<b>', '</P_7>', '&amp;', '&', '"', "'", ']]>', '<![CDATA[', '<!--', '<?gap x?>', '<?end?>',
  '$&', '$1', '\t', '  ', '\u0000', '\u0085', '\u00a0', '\u200b', '\u202e', '\ufeff', '\ud800', '😀', '漢字', 'עברית', 'e\u0301', '\\',
];

export interface Dice {
  pick: <Value>(values: readonly Value[]) => Value;
  text: (most: number) => string;
  /** One time in four. */
  maybe: <Value>(value: Value) => Value | undefined;
}

export function createDice(seed: number): Dice {
  const rolls = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 10_007 });
  let next = 0;
  const pick: Dice['pick'] = (values) => values[rolls[next++ % rolls.length]! % values.length]!;
  return {
    pick,
    text(most) {
      const text = `x${pick(PIECES)}${pick(PIECES)}y${pick(PIECES)}z`.normalize();
      return (pick([0, 0, 0, 0, 1]) ? text.padEnd(most, 'ż&') : text).slice(0, most);
    },
    maybe: (value) => pick([value, undefined, undefined, undefined]),
  };
}

export function awkwardLine(dice: Dice, isIntraEu: boolean) {
  const { pick, text, maybe } = dice;
  return {
    name: text(512),
    unit: text(20),
    gtu: maybe('GTU_06'),
    pkwiu: maybe('62.01.11.0'),
    ean: maybe('5901234123457'),
    details: maybe({
      index: text(50),
      cn: text(50),
      pkob: text(50),
      procedure: pick(LINE_PROCEDURES),
      annex15: true,
      descriptions: `Kolor: ${text(256)}`,
    }),
    newVehicle: isIntraEu
      ? maybe({
          kind: pick(VEHICLE_KINDS),
          admittedOn: '2026-09-01',
          usage: '30',
          serialNumber: text(256),
        })
      : undefined,
  };
}

export function awkwardExtras(
  dice: Dice,
  { ids }: WideFirm,
  date: string,
): Changes<'issueInvoice'>['extras'] {
  const { pick, text, maybe } = dice;
  const place = { street: text(256), postalCode: text(16), city: text(200), country: 'DE' };
  const account = {
    iban: 'DE89370400440532013000',
    swift: 'COBADEFFXXX',
    bankName: text(256),
    description: text(256),
  };
  const partyId = pick([ids.eu, ids.foreign, ids.consumer, ids.farmer]);
  return {
    marks: maybe({ issuePlace: text(256), relatedParty: true, exciseRefund: true }),
    buyerContact: maybe({
      customerNumber: text(256),
      email: 'a&b@example.com',
      phone: text(16),
      eori: text(256),
      gln: text(13),
    }),
    thirdParties: maybe([
      { role: pick(THIRD_PARTY_ROLES), roleName: text(256), partyId, share: '12.5' },
    ]),
    descriptions: maybe([{ label: text(256), text: text(256) }]),
    contracts: maybe([{ number: text(256), date: '1995-05-05' }, { date }]),
    orders: maybe([{ number: text(256) }]),
    transaction: maybe({ deliveryNotes: text(200), batches: text(200), deliveryTerms: text(256) }),
    transports: maybe([
      {
        mode: pick(TRANSPORT_MODES),
        cargo: pick(CARGO_KINDS),
        carrierId: partyId,
        orderNumber: text(256),
        startDate: date,
        endDate: date,
        from: place,
        to: { city: 'Ełk' },
      },
    ]),
    charges: maybe([{ reason: text(256), amount: '7' }]),
    credits: maybe([{ reason: text(256), amount: '0.01' }]),
    partPayments: maybe([{ amount: '0.01', date, method: 'card' as const, isRecorded: true }]),
    paymentTerms: maybe([
      { days: '14', event: text(256) },
      { date: '2027-06-01', amount: '0.01' },
    ]),
    skonto: maybe({ conditions: text(256), size: text(256) }),
    accounts: maybe([account]),
    factorAccounts: maybe([account]),
    attachment: maybe([
      {
        title: text(512),
        paragraphs: text(512),
        tables: [
          { title: text(512), cells: 'A\t\tC\n1\t\t2026-01-01\n2,5\t<&>\n3,5', hasTotal: true },
        ],
      },
      { facts: `Licznik: ${text(256)}` },
    ]),
  };
}
