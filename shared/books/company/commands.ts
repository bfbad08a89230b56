import { z } from 'zod';
import { yearOf, yearPeriod } from '#shared/core/dates';
import { accept, refuse } from '#shared/core/result';
import { REGIMES, VAT_PERIODS, VAT_STATUSES, type Company } from '#shared/domain/company/company';
import { TAX_OFFICES } from '#shared/domain/company/tax-offices';
import { checkPostalCode, identityProblem } from '#shared/domain/counterparties/counterparty';
import { HOME_COUNTRY } from '#shared/domain/counterparties/countries';
import { parseNip } from '#shared/domain/counterparties/identifiers';
import { STANDARD_CHART } from '#shared/domain/ledger/chart';
import { PAYMENT_METHODS } from '#shared/domain/money/payment-methods';
import { defaultMask } from '#shared/domain/numbering/series';
import { PRICINGS, VAT_METHODS } from '#shared/domain/vat/calculator';
import { SMALL_FIRM_EXEMPTION } from '#shared/domain/vat/exemptions';
import type { Fact } from '#shared/formats/journal/change';
import { defineCommand, type CommandContext } from '../command';
import * as fields from '../fields';
import { accountProblem, bankAccountFields, newMoneyAccountFacts } from '../money/accounts';
import { counters } from '../numbering/counters';
import { DESK_SERIES_KINDS } from '../numbering/own-series';
import { readRecord, recordFacts } from '../records/records';
import { withCurrent } from '../records/untouched';
import { COMPANY_KEY, companyProblem, readCompany } from './company';

const DEFAULT_PAYMENT_DAYS = 14;

function registerNumber(pattern: RegExp, digits: string): fields.OptionalField<string> {
  return fields.checkedText(
    (typed) => pattern.test(typed),
    companyProblem('invalid-register-number', digits),
  );
}

const companyFields = z.object({
  name: fields.text(512),
  nip: fields.field((typed) => {
    const nip = parseNip(typed);
    return nip ? accept(nip) : refuse(identityProblem('invalid-nip'));
  }),
  street: fields.optionalText(256),
  postalCode: fields.optional((typed) => checkPostalCode(typed, HOME_COUNTRY), ''),
  city: fields.optionalText(200),
  taxOffice: fields.checkedText(
    (code) => Object.hasOwn(TAX_OFFICES, code),
    companyProblem('unknown-tax-office'),
  ),
  email: fields.email,
  phone: fields.optionalText(16),
  regime: z.enum(REGIMES),
  vatStatus: z.enum(VAT_STATUSES).default('active'),
  vatPeriod: z.enum(VAT_PERIODS).default('monthly'),
  cashMethod: fields.flag,
  exemptionBasis: fields.optionalText(256),
  startDate: fields.optionalDate,
  logo: fields.checkedText(
    (hash) => /^[0-9a-f]{64}$/.test(hash),
    fields.fieldProblem('invalid-value'),
  ),
  invoiceFooter: fields.notes(500),
  krs: registerNumber(/^\d{10}$/, '10'),
  regon: registerNumber(/^\d{9}(\d{5})?$/, '9 / 14'),
  bdo: registerNumber(/^\d{9}$/, '9'),
  pricing: z.enum(PRICINGS).default('net'),
  vatMethod: z.enum(VAT_METHODS).default('total'),
  paymentMethod: z.enum(PAYMENT_METHODS).default('transfer'),
  paymentDays: fields.optionalCount(0, 365),
});

function companyFrom(
  input: z.output<typeof companyFields>,
  { startDate, demo, modules }: Pick<Company, 'startDate' | 'demo' | 'modules'>,
): Company {
  const isExempt = input.vatStatus === 'exempt';
  return {
    ...input,
    id: COMPANY_KEY,
    country: HOME_COUNTRY,
    exemptionBasis: isExempt ? input.exemptionBasis || SMALL_FIRM_EXEMPTION : '',
    startDate: input.startDate ?? startDate,
    logo: input.logo || null,
    paymentDays: input.paymentDays ?? DEFAULT_PAYMENT_DAYS,
    modules,
    demo,
  };
}

function standardSeries({ deviceId, newId }: CommandContext): Fact[] {
  return DESK_SERIES_KINDS.flatMap((kind) =>
    recordFacts('series', undefined, {
      id: newId(),
      kind,
      mask: defaultMask(kind),
      reset: 'monthly',
      deviceId,
      start: null,
      preferred: true,
      archived: false,
    }),
  );
}

/** The company with all it needs to issue its first invoice: accounts, a till and number series. */
export const createCompany = defineCommand({
  right: 'configure',
  input: companyFields.extend({
    bankAccounts: z.array(bankAccountFields).max(20).default([]),
    demo: fields.flag,
  }),
  async decide(context, { bankAccounts, demo, ...input }) {
    if (await readRecord(context.reader, 'company', COMPANY_KEY)) {
      return refuse(companyProblem('company-exists'));
    }
    const ibans = bankAccounts.map(({ iban }) => iban);
    const repeated = ibans.findIndex((iban, index) => ibans.indexOf(iban) < index);
    if (repeated >= 0)
      return refuse(accountProblem('account-exists'), `bankAccounts.${repeated}.iban`);
    const startDate = yearPeriod(yearOf(context.today)).from;
    const company = companyFrom(input, { startDate, demo, modules: [] });
    const moneyAccounts = await newMoneyAccountFacts(context, STANDARD_CHART, [
      { kind: 'cash', name: '', iban: '', swift: '' },
      ...bankAccounts.map((account) => ({ kind: 'bank' as const, ...account })),
    ]);
    const facts = [
      ...recordFacts('company', undefined, company),
      ...STANDARD_CHART.flatMap((account) => recordFacts('account', undefined, account)),
      ...moneyAccounts.facts,
      ...standardSeries(context),
    ];
    return accept({ facts, outcome: { id: COMPANY_KEY } });
  },
});

export const updateCompany = defineCommand({
  right: 'configure',
  input: companyFields,
  async refresh(reader, input, untouched) {
    const company = await readCompany(reader);
    return withCurrent(input, { ...company, logo: company.logo ?? '' }, untouched);
  },
  async decide({ reader }, input) {
    const before = await readCompany(reader);
    if (input.nip !== before.nip && (await reader.all(counters)).length > 0) {
      return refuse(companyProblem('nip-is-fixed'), 'nip');
    }
    const company = companyFrom(input, before);
    return accept({ facts: recordFacts('company', before, company), outcome: { id: COMPANY_KEY } });
  },
});
