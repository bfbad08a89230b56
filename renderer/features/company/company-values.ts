import type { CommandInput } from '#shared/books/commands';
import { formatDate, yearOf, yearPeriod, type CalendarDate } from '#shared/core/dates';
import type { Company } from '#shared/domain/company/company';

export type CompanyValues = Required<CommandInput<'updateCompany'>> & {
  /** A logo that has been picked and not yet saved, in Base64. */
  newLogo: string;
};

export function blankCompany(today: CalendarDate): CompanyValues {
  return {
    name: '',
    nip: '',
    street: '',
    postalCode: '',
    city: '',
    taxOffice: '',
    email: '',
    phone: '',
    regime: 'ledger',
    vatStatus: 'active',
    vatPeriod: 'monthly',
    cashMethod: false,
    exemptionBasis: '',
    startDate: formatDate(yearPeriod(yearOf(today)).from),
    logo: '',
    newLogo: '',
    invoiceFooter: '',
    krs: '',
    regon: '',
    bdo: '',
    pricing: 'net',
    vatMethod: 'total',
    paymentMethod: 'transfer',
    paymentDays: '14',
  };
}

export function companyValuesOf(company: Company): CompanyValues {
  const { startDate, logo, paymentDays } = company;
  return {
    ...company,
    startDate: formatDate(startDate),
    logo: logo ?? '',
    newLogo: '',
    paymentDays: String(paymentDays),
  };
}
