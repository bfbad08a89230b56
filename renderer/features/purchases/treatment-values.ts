/** The fields that say what kind of purchase it is, and which of them count for each kind. */
import { HOME_CURRENCY, type Currency } from '#shared/core/money';
import type { Language } from '#shared/core/phrase';
import type { Company } from '#shared/domain/company/company';
import type { CounterpartyKind } from '#shared/domain/counterparties/counterparty';
import type { ExchangeRate } from '#shared/domain/currencies/exchange';
import {
  isInvoicedNet,
  type DeductionKind,
  type Purchase,
  type PurchaseProcedure,
} from '#shared/domain/purchases/purchase';
import { typedDecimal } from '../../components/form/typed';
import { BLANK_RATE, type RateValues } from '../money/rate-values';

export interface TreatmentValues {
  procedure: PurchaseProcedure;
  /** The kind of supplier for which the procedure and the currency were last proposed. */
  proposedFor: CounterpartyKind;
  selfBilled: boolean;
  splitPayment: boolean;
  cashMethod: boolean;
  isAdvance: boolean;
  byEmployee: boolean;
  employeeId: string;
  employeeName: string;
  currency: Currency;
  vatExchangeRate: RateValues;
  incomeTaxExchangeRate: RateValues;
  deduction: DeductionKind;
  deductionPercent: string;
  customs: { number: string; duty: string; base: string; vat: string; inReturn: boolean };
}

export const PLAIN_TREATMENT: TreatmentValues = {
  procedure: 'domestic',
  proposedFor: 'firm',
  selfBilled: false,
  splitPayment: false,
  cashMethod: false,
  isAdvance: false,
  byEmployee: false,
  employeeId: '',
  employeeName: '',
  currency: HOME_CURRENCY,
  vatExchangeRate: BLANK_RATE,
  incomeTaxExchangeRate: BLANK_RATE,
  deduction: 'full',
  deductionPercent: '',
  customs: { number: '', duty: '', base: '', vat: '', inReturn: false },
};

type Proposal = Pick<TreatmentValues, 'procedure' | 'currency'>;

export function proposalFor(kind: CounterpartyKind, { vatStatus }: Company): Proposal {
  if (kind === 'eu') return { procedure: 'intra-eu-acquisition', currency: 'EUR' };
  if (kind === 'foreign') return { procedure: 'services-import', currency: 'USD' };
  if (kind === 'firm') return { procedure: 'domestic', currency: HOME_CURRENCY };
  const isFarmer = kind === 'farmer' && vatStatus === 'active';
  return { procedure: isFarmer ? 'farmer' : 'no-vat', currency: HOME_CURRENCY };
}

/** What a copy keeps. Its exchange rates and its declaration are its own. */
export function copiedTreatment(source: Purchase, language: Language): TreatmentValues {
  const { procedure, isAdvance, currency, employee, deduction } = source;
  return {
    ...PLAIN_TREATMENT,
    procedure,
    proposedFor: source.party.kind,
    selfBilled: source.issuer !== null && procedure !== 'farmer',
    splitPayment: source.splitPayment,
    cashMethod: source.cashMethod,
    isAdvance,
    byEmployee: employee !== null,
    employeeId: employee?.id ?? '',
    employeeName: employee?.name ?? '',
    currency,
    deduction: procedure === 'no-vat' ? 'full' : deduction.kind,
    deductionPercent: deduction.kind === 'partial' ? typedDecimal(deduction.percent, language) : '',
    customs: { ...PLAIN_TREATMENT.customs, inReturn: source.customs?.inReturn ?? false },
  };
}

/** A correction is treated as its invoice was, but names a declaration only if it amends one. */
export function inheritedTreatment(source: Purchase, language: Language): TreatmentValues {
  const copy = copiedTreatment(source, language);
  const valuesOf = (rate: ExchangeRate | undefined): RateValues =>
    rate
      ? { ...rate, value: typedDecimal(rate.value, language, 4), date: rate.date ?? '' }
      : BLANK_RATE;
  return {
    ...copy,
    vatExchangeRate: valuesOf(source.exchange?.vat),
    incomeTaxExchangeRate: valuesOf(source.exchange?.incomeTax),
  };
}

export function canBeAdvance(procedure: PurchaseProcedure): boolean {
  return procedure === 'domestic' || procedure === 'no-vat' || procedure === 'services-import';
}

/** Whether the firm issues the invoice itself, by lines and under a number of its own. */
export function isOwnInvoice({
  procedure,
  selfBilled,
}: Pick<TreatmentValues, 'procedure' | 'selfBilled'>): boolean {
  return selfBilled || procedure === 'farmer';
}

/** Whether the supplier's document shows VAT of its own, to be typed as printed. */
export function showsVat(procedure: PurchaseProcedure): boolean {
  return procedure !== 'no-vat' && !isInvoicedNet(procedure);
}
