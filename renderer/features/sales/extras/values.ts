/** An invoice's extras as they stand in a form. Only the sections that are open count. */
import { extrasOf } from '#shared/books/sales/extras';
import { extrasFields } from '#shared/books/sales/extras-fields';
import { isPresent } from '#shared/core/collections';
import { formatDate, type CalendarDate } from '#shared/core/dates';
import type { Amount } from '#shared/core/money';
import type { Language } from '#shared/core/phrase';
import type { Party } from '#shared/domain/counterparties/counterparty';
import { HOME_COUNTRY } from '#shared/domain/counterparties/countries';
import type { AttachmentTable, LabelledText } from '#shared/domain/sales/attachment';
import { said } from '#shared/domain/sales/extras';
import type {
  CargoKind,
  SaleExtras,
  ThirdPartyRole,
  TransportMode,
} from '#shared/domain/sales/extras';
import type { PaymentMethod } from '#shared/domain/money/payment-methods';
import { typedAmount, typedDecimal } from '../../../components/form/typed';

const ADDRESS = { street: '', postalCode: '', city: '', country: HOME_COUNTRY };
const REFERENCE = { number: '', date: '' };
const ADJUSTMENT = { reason: '', amount: '' };
const ACCOUNT = { iban: '', swift: '', bankName: '', description: '' };

export const BLANK_TABLE = { title: '', facts: '', cells: '', hasTotal: false };

/** A list starts with one empty row. A picked `party` is kept only for the live preview. */
export const BLANK_EXTRAS = {
  marks: { issuePlace: '', fromReceipt: false, relatedParty: false, exciseRefund: false },
  buyerContact: { customerNumber: '', email: '', phone: '', eori: '', gln: '' },
  thirdParties: [
    {
      role: 'additional-buyer' as ThirdPartyRole,
      roleName: '',
      partyId: '',
      partyName: '',
      share: '',
      party: null as Party | null,
    },
  ],
  descriptions: [{ label: '', text: '' }],
  contracts: [REFERENCE],
  orders: [REFERENCE],
  transaction: { deliveryNotes: '', batches: '', deliveryTerms: '' },
  transports: [
    {
      mode: 'road' as TransportMode,
      cargo: 'pallet' as CargoKind,
      carrierId: '',
      carrierName: '',
      party: null as Party | null,
      orderNumber: '',
      packagingUnit: '',
      startDate: '',
      endDate: '',
      from: ADDRESS,
      to: ADDRESS,
    },
  ],
  charges: [ADJUSTMENT],
  credits: [ADJUSTMENT],
  partPayments: [{ amount: '', date: '', method: 'transfer' as PaymentMethod, isRecorded: false }],
  paymentTerms: [{ date: '', days: '', event: '', amount: '' }],
  skonto: { conditions: '', size: '' },
  accounts: [ACCOUNT],
  factorAccounts: [ACCOUNT],
  attachment: [{ title: '', facts: '', paragraphs: '', tables: [BLANK_TABLE] }],
};

type Extras = typeof BLANK_EXTRAS;
export type Section = keyof Extras;

export interface ExtrasValues {
  sections: Section[];
  extras: Partial<Extras>;
}

export function typedDate(date: CalendarDate | null | undefined): string {
  return date ? formatDate(date) : '';
}

export function typedLabelled(texts: readonly LabelledText[] = []): string {
  return texts.map(({ label, text }) => `${label}: ${text}`).join('\n');
}

function tableValuesOf(table: AttachmentTable): typeof BLANK_TABLE {
  const { title = '', facts, columns, rows, totalRow } = table;
  const all = [columns.map((column) => column.title), ...rows, ...(totalRow ? [totalRow] : [])];
  const cells = all.map((row) => row.join('\t')).join('\n');
  return { title, facts: typedLabelled(facts), cells, hasTotal: totalRow !== undefined };
}

export function extrasValuesOf(stored: SaleExtras | undefined, language: Language): ExtrasValues {
  const from = stored ?? {};
  const amount = (value: Amount | undefined): string =>
    value === undefined ? '' : typedAmount(value, language);
  const references = (all: SaleExtras['orders']): Extras['orders'] | undefined =>
    all?.map(({ number = '', date }) => ({ number, date: typedDate(date) }));
  const adjustments = (all: SaleExtras['charges']): Extras['charges'] | undefined =>
    all?.map((one) => ({ reason: one.reason, amount: amount(one.amount) }));
  const extras: Partial<Extras> = {
    marks: from.marks && { ...BLANK_EXTRAS.marks, ...from.marks },
    buyerContact: from.buyerContact && { ...BLANK_EXTRAS.buyerContact, ...from.buyerContact },
    thirdParties: from.thirdParties?.map(({ role, roleName = '', party, share }) => ({
      role,
      roleName,
      party,
      partyId: party.id,
      partyName: party.name,
      share: share ? typedDecimal(share, language) : '',
    })),
    descriptions: from.descriptions?.map((one) => ({ ...one })),
    contracts: references(from.contracts),
    orders: references(from.orders),
    transaction: from.transaction && {
      deliveryNotes: from.transaction.deliveryNotes?.join(', ') ?? '',
      batches: from.transaction.batches?.join(', ') ?? '',
      deliveryTerms: from.transaction.deliveryTerms ?? '',
    },
    transports: from.transports?.map(({ mode, cargo, carrier, ...one }) => ({
      mode,
      cargo,
      carrierId: carrier?.id ?? '',
      carrierName: carrier?.name ?? '',
      party: carrier ?? null,
      orderNumber: one.orderNumber ?? '',
      packagingUnit: one.packagingUnit ?? '',
      startDate: typedDate(one.startDate),
      endDate: typedDate(one.endDate),
      from: { ...ADDRESS, ...one.from },
      to: { ...ADDRESS, ...one.to },
    })),
    charges: adjustments(from.charges),
    credits: adjustments(from.credits),
    paymentTerms: from.paymentTerms?.map((term) => ({
      date: typedDate(term.date),
      days: term.days?.toString() ?? '',
      event: term.event ?? '',
      amount: amount(term.amount),
    })),
    skonto: from.skonto && { ...from.skonto },
    accounts: from.accounts?.map((one) => ({ ...ACCOUNT, ...one })),
    factorAccounts: from.factorAccounts?.map((one) => ({ ...ACCOUNT, ...one })),
    attachment: from.attachment?.map(({ title = '', facts, paragraphs = [], tables = [] }) => ({
      title,
      facts: typedLabelled(facts),
      paragraphs: paragraphs.join('\n'),
      tables: tables.map(tableValuesOf),
    })),
  };
  const used = said(extras) ?? {};
  return { sections: Object.keys(used) as Section[], extras: used };
}

export function openExtras(
  { sections, extras }: ExtrasValues,
  takesPayments: boolean,
): Partial<Extras> {
  const open = sections.filter((section) => takesPayments || section !== 'partPayments');
  return Object.fromEntries(open.map((section) => [section, extras[section]]));
}

/** For a preview. A row or a section that cannot be read yet is left out. */
export function readExtras(open: Partial<Extras> = {}): SaleExtras | undefined {
  const isSound = (section: string, value: unknown): boolean =>
    extrasFields.safeParse({ [section]: value }).success;
  const sound = Object.entries(open).flatMap(([section, value]): [string, unknown][] => {
    if (Array.isArray(value)) return [[section, value.filter((row) => isSound(section, [row]))]];
    return isSound(section, value) ? [[section, value]] : [];
  });
  const input = sound.length > 0 && extrasFields.safeParse(Object.fromEntries(sound)).data;
  const picked = [...(open.thirdParties ?? []), ...(open.transports ?? [])].map(
    ({ party }) => party,
  );
  return input ? extrasOf(input, picked.filter(isPresent)) : undefined;
}
