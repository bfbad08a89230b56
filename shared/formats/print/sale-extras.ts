/** What a sale's print says of its seldom-used fields. Marks meant for the tax office are left out. */
import type { Issuer } from '#shared/domain/company/company';
import type { Address } from '#shared/domain/counterparties/counterparty';
import type { Contact, Reference, Transport } from '#shared/domain/sales/extras';
import type { SalesLine, UnissuedSale } from '#shared/domain/sales/invoice';
import type { PrintField, PrintParty } from './model';
import { addressLines, isAbroad, labelled, printParty } from './parties';
import { citations, exchangeText, fields } from './parts';
import type { Wording } from './wording';

type Pair = Parameters<typeof fields>[number];

function joined(separator: string, ...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(separator);
}

function contactLines(contact: Contact | undefined, { word }: Wording): string[] {
  if (!contact) return [];
  return [
    labelled(word('customerNumber'), contact.customerNumber),
    labelled('EORI', contact.eori),
    labelled('GLN', contact.gln),
    contact.email ?? '',
    labelled(word('phone'), contact.phone),
  ];
}

export function buyerLines({ extras }: UnissuedSale, wording: Wording): string[] {
  return contactLines(extras?.buyerContact, wording);
}

export function thirdParties({ extras }: UnissuedSale, wording: Wording): PrintParty[] {
  return (extras?.thirdParties ?? []).map(({ role, roleName, party, share, contact }) =>
    printParty(roleName ?? wording.word(role), party, wording, [
      ...contactLines(contact, wording),
      labelled(wording.word('share'), share && `${wording.decimal(share)}%`),
    ]),
  );
}

function referencesText(references: readonly Reference[] | undefined, wording: Wording): string {
  const texts = (references ?? []).map(({ number = '', date }) =>
    date ? citations([{ number, issueDate: date }], wording).trim() : number,
  );
  return texts.join(', ');
}

export function extraParticulars(sale: UnissuedSale, wording: Wording): PrintField[] {
  const { extras } = sale;
  const receipt = sale.kind === 'sales-correction' ? undefined : sale.receipt;
  if (!extras) return [];
  const { word } = wording;
  return fields(
    receipt
      ? [word('fromReceipt'), citations([receipt], wording)]
      : ['', extras.marks?.fromReceipt === true && word('fromReceipt')],
    [word('discountPeriod'), extras.marks?.periodName ?? null],
    [word('contracts'), referencesText(extras.contracts, wording)],
    [word('order'), referencesText(extras.orders, wording)],
    [word('deliveryNotes'), extras.transaction?.deliveryNotes?.join(', ') ?? null],
  );
}

function transportPairs(transport: Transport, wording: Wording): Pair[] {
  const { word, date } = wording;
  const { mode, carrier, cargo, startDate, endDate, from, to } = transport;
  const crossesBorder = [from, to].some((one) => one && isAbroad(one));
  const place = (address: Address | undefined): string =>
    address ? joined(', ', ...addressLines(address, crossesBorder, wording)) : '';
  const days = joined(' – ', startDate && date(startDate), endDate && date(endDate));
  const hauler = carrier && printParty('', carrier, wording);
  return [
    [word('transport'), joined(', ', word(mode), days)],
    [word('carrier'), hauler ? joined(', ', hauler.name, ...hauler.lines) : null],
    [word('transportOrder'), transport.orderNumber ?? null],
    [word('cargo'), joined(', ', word(cargo), transport.packagingUnit)],
    [word('shippedFrom'), place(from)],
    [word('shippedTo'), place(to)],
  ];
}

export function extraRemarks({ extras }: UnissuedSale, wording: Wording): Pair[] {
  if (!extras) return [];
  const { word } = wording;
  const { marks, transaction, transports = [], descriptions = [] } = extras;
  return [
    ['', marks?.exciseRefund === true && word('exciseRefund')],
    [word('deliveryTerms'), transaction?.deliveryTerms ?? null],
    [word('batches'), transaction?.batches?.join(', ') ?? null],
    ...transports.flatMap((transport) => transportPairs(transport, wording)),
    ...descriptions.map(({ label, text }): Pair => [label, text]),
  ];
}

/** What stands under a line's name. */
export function lineRemark(line: SalesLine, { currency }: UnissuedSale, wording: Wording): string {
  const { word, date, money } = wording;
  const { delivery, details = {}, newVehicle } = line;
  const stated = (label: string, value: string | undefined): string => labelled(`${label}:`, value);
  return joined(
    '\n',
    stated(word('saleDate'), delivery && date(delivery.date)),
    delivery?.exchange && exchangeText(delivery.exchange.vat, currency, wording),
    joined(
      ', ',
      labelled(word('itemCode'), details.index),
      labelled('CN', details.cn),
      labelled('PKOB', details.pkob),
      details.annex15 && word('annex15'),
    ),
    stated(word('excise'), details.excise && money(details.excise, currency)),
    ...(newVehicle
      ? [
          `${word('newVehicle')} ${date(newVehicle.admittedOn)}`,
          stated(
            word(newVehicle.kind === 'land' ? 'mileage' : 'hoursOfUse'),
            `${newVehicle.usage}`,
          ),
          stated(word('serialNumber'), newVehicle.serialNumber),
        ]
      : []),
    ...(details.descriptions ?? []).map(({ label, text }) => stated(label, text)),
  );
}

export function footerOf({ footer, registers }: Issuer): string {
  const { krs, regon, bdo } = registers ?? {};
  const numbers = joined(
    ' · ',
    labelled('KRS', krs),
    labelled('REGON', regon),
    labelled('BDO', bdo),
  );
  return joined('\n', numbers, footer);
}
