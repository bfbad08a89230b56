/** ISO 20022 credit transfers. Orders of one day and one kind of clearing make a `PmtInf`. */
import { groupBy } from '#shared/core/collections';
import { amountToText, HOME_CURRENCY, sumOf } from '#shared/core/money';
import type { AccountHolder, TransferBatch, TransferOrder } from '#shared/domain/transfers/batch';
import { plainLetters } from '../csv/code-pages';
import { writeXml, type XmlNode } from '../xml/write-xml';

export type PainVersion = '03' | '09';

export interface PainMessage extends Pick<TransferBatch, 'number' | 'payer'> {
  /** As ISO 8601. */
  readonly createdAt: string;
  readonly orders: readonly (TransferOrder & { readonly position: number })[];
}

/** The EEA and the other countries whose banks have long taken SEPA transfers. */
const SEPA = `AD AT BE BG CH CY CZ DE DK EE ES FI FR GB GI GR HR HU IE IS IT LI LT LU LV MC MT NL NO
  PL PT RO SE SI SK SM VA`.split(/\s+/);
const PURPOSES = { ordinary: '', zus: '', split: 'VATX', tax: 'TAXS' } as const;
const BIC = /^[A-Z]{6}[A-Z2-9][A-NP-Z\d]([A-Z\d]{3})?$/;

type Clearing = 'domestic' | 'sepa' | 'foreign';

function clearingOf({ currency, payee: { iban } }: TransferOrder): Clearing {
  if (currency === HOME_CURRENCY && iban.startsWith('PL')) return 'domestic';
  return currency === 'EUR' && SEPA.includes(iban.slice(0, 2)) ? 'sepa' : 'foreign';
}

/** Abroad, only SWIFT's Latin characters are sure to pass. */
function carried(text: string, most: number, clearing: Clearing): string {
  const sent =
    clearing === 'domestic'
      ? text
      : plainLetters(text)
          .replaceAll('&', '+')
          .replace(/[^A-Za-z\d/?:().,'+-]+/g, ' ');
  return sent.trim().slice(0, most);
}

function party(name: string, holder: AccountHolder, clearing: Clearing): XmlNode {
  const text = (value: string, most: number): string => carried(value, most, clearing);
  const address: XmlNode[] = [
    ['StrtNm', text(holder.street, 70)],
    ['PstCd', text(holder.postalCode, 16)],
    ['TwnNm', text(holder.city, 35)],
    ['Ctry', holder.country],
  ];
  // An address must have its town, so without one none is given.
  return [name, [['Nm', text(holder.name, 70)], holder.city !== '' && ['PstlAdr', address]]];
}

function account(name: string, { iban }: AccountHolder): XmlNode {
  return [name, [['Id', [['IBAN', iban]]]]];
}

/** A Polish bank is known by the clearing number inside the account's. */
function polishBank({ iban }: AccountHolder): XmlNode | false {
  return (
    iban.startsWith('PL') && [
      'ClrSysMmbId',
      [
        ['ClrSysId', [['Cd', 'PLKNR']]],
        ['MmbId', iban.slice(4, 12)],
      ],
    ]
  );
}

function transfer(order: PainMessage['orders'][number], id: string): XmlNode {
  const { payee, title, currency, amount, kind, position } = order;
  const clearing = clearingOf(order);
  // prettier-ignore
  return ['CdtTrfTxInf', [
    ['PmtId', [['EndToEndId', `${id}-${position}`]]],
    ['PmtTpInf', [['CtgyPurp', [['Cd', PURPOSES[kind]]]]]],
    ['Amt', [[`InstdAmt Ccy="${currency}"`, amountToText(amount)]]],
    ['CdtrAgt', [['FinInstnId', [clearing === 'domestic' && polishBank(payee)]]]],
    party('Cdtr', payee, clearing),
    account('CdtrAcct', payee),
    ['RmtInf', [['Ustrd', carried(title, 140, clearing)]]],
  ]];
}

function counts(orders: readonly TransferOrder[]): XmlNode[] {
  return [
    ['NbOfTxs', String(orders.length)],
    ['CtrlSum', amountToText(sumOf(orders, ({ amount }) => amount))],
  ];
}

function payment({ payer, orders }: PainMessage, version: PainVersion, id: string): XmlNode[] {
  const [first] = orders;
  if (!first) return [];
  const clearing = clearingOf(first);
  const unnamed =
    (clearing === 'domestic' && polishBank(payer)) || (['Othr', [['Id', 'NOTPROVIDED']]] as const);
  const bank: XmlNode = BIC.test(payer.swift)
    ? [version === '03' ? 'BIC' : 'BICFI', payer.swift]
    : unnamed;
  // prettier-ignore
  return [['PmtInf', [
    ['PmtInfId', `${id}-P${first.position}`],
    ['PmtMtd', 'TRF'],
    // Booked one by one, each comes back in the statement with its own title.
    ['BtchBookg', 'false'],
    ...counts(orders),
    clearing === 'sepa' && ['PmtTpInf', [['SvcLvl', [['Cd', 'SEPA']]]]],
    ['ReqdExctnDt', version === '03' ? first.date : [['Dt', first.date]]],
    party('Dbtr', payer, clearing),
    account('DbtrAcct', payer),
    ['DbtrAgt', [['FinInstnId', [bank]]]],
    ['ChrgBr', { domestic: '', sepa: 'SLEV', foreign: 'SHAR' }[clearing]],
    ...orders.map((order) => transfer(order, id)),
  ]]];
}

/** The ids come from the batch's number, so a bank can tell a file that it has had before. */
export function writePain001(message: PainMessage, version: PainVersion): Uint8Array {
  const { number, payer, createdAt, orders } = message;
  const id = plainLetters(number)
    .replace(/[^A-Za-z\d]+/g, '-')
    .slice(-30);
  const groups = groupBy(orders, (order) => `${order.date} ${clearingOf(order)} ${order.currency}`);
  const header: XmlNode[] = [
    ['MsgId', id],
    ['CreDtTm', createdAt.replace(/\.\d+/, '')],
    ...counts(orders),
    ['InitgPty', [['Nm', carried(payer.name, 70, 'foreign')]]],
  ];
  const payments = [...groups.values()].flatMap((own) =>
    payment({ ...message, orders: own }, version, id),
  );
  const root = `Document xmlns="urn:iso:std:iso:20022:tech:xsd:pain.001.001.${version}"`;
  return new TextEncoder().encode(
    writeXml([root, [['CstmrCdtTrfInitn', [['GrpHdr', header], ...payments]]]]),
  );
}
