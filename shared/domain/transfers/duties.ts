/**
 * Taxes go to the payer's micro-account (Tax Ordinance, art. 61b) and contributions to its own
 * account at ZUS. Both numbers hold the payer's, so a letter with a false one can be caught:
 *
 *   tax  cc 10100071222 2 NIP 00   (or 1, a PESEL and 0)
 *   ZUS  cc 60000002026 nnn NIP
 */
import type { CalendarDate } from '#shared/core/dates';
import { HOME_CURRENCY, type Amount } from '#shared/core/money';
import { asWarning, problemIf, type Problem } from '#shared/core/result';
import { HOME_COUNTRY } from '../counterparties/countries';
import type { TransferOrder } from './batch';
import { transferProblem } from './problems';

export const DUTY_KINDS = ['tax', 'zus'] as const;

export interface Duty {
  readonly kind: (typeof DUTY_KINDS)[number];
  /** The symbol of a tax form, such as `VAT-7`. */
  readonly form: string;
  /** `26M11`, `26K04` or `26R`. */
  readonly period: string;
  readonly amount: Amount;
  readonly account: string;
}

const ACCOUNTS = {
  tax: /^PL\d\d10100071222(?:2(\d{10})00|1(\d{11})0)$/,
  zus: /^PL\d\d60000002026\d{3}(\d{10})$/,
};
const PAYEES = { tax: 'Urząd Skarbowy', zus: 'Zakład Ubezpieczeń Społecznych' };

export function microAccountOf(nip: string): string {
  const account = `101000712222${nip}00`;
  // 2521 spells PL, and the two zeros hold the place of the check digits.
  const check = 98n - (BigInt(`${account}252100`) % 97n);
  return `PL${String(check).padStart(2, '0')}${account}`;
}

export function taxPeriodOf(date: CalendarDate, length: 'month' | 'quarter' | 'year'): string {
  const [year, month] = [date.slice(2, 4), date.slice(5, 7)];
  if (length === 'year') return `${year}R`;
  return length === 'month' ? `${year}M${month}` : `${year}K0${Math.ceil(Number(month) / 3)}`;
}

/** `field` is the duty's own path. */
export function checkDuty(duty: Duty, nip: string, field: string): Problem[] {
  const { kind, form, period, account } = duty;
  const parts = ACCOUNTS[kind].exec(account);
  const holder = parts?.[1] ?? parts?.[2] ?? nip;
  const isPeriod = (
    kind === 'tax' ? /^\d\d(M(0[1-9]|1[0-2])|K0[1-4]|R)$/ : /^\d\dM(0[1-9]|1[0-2])$/
  ).test(period);
  return [
    ...problemIf(kind === 'tax' && !/^[A-Z][A-Z\d-]{1,6}$/.test(form), `${field}.form`, () =>
      transferProblem('bad-tax-form'),
    ),
    ...problemIf(!isPeriod, `${field}.period`, () => transferProblem('bad-tax-period')),
    ...problemIf(!parts, `${field}.account`, () => transferProblem(`not-${kind}-account`)),
    ...problemIf(holder !== nip, `${field}.account`, () =>
      asWarning(transferProblem('account-of-another', holder)),
    ),
  ];
}

export function dutyTitle({ kind, form, period, account }: Omit<Duty, 'amount'>): string {
  if (kind === 'zus') return `Składki za ${period.slice(3)}.20${period.slice(0, 2)}`;
  const [, nip, pesel] = ACCOUNTS.tax.exec(account) ?? [];
  return `/TI/${nip ? `N${nip}` : `P${pesel}`}/OKR/${period}/SFP/${form}`;
}

export function dutyOrder(duty: Duty, date: CalendarDate): TransferOrder {
  const { kind, amount, account: iban } = duty;
  return {
    kind,
    date,
    payee: {
      name: PAYEES[kind],
      iban,
      street: '',
      postalCode: '',
      city: '',
      country: HOME_COUNTRY,
    },
    amount,
    currency: HOME_CURRENCY,
    title: dutyTitle(duty),
    claims: [],
    taxCheck: null,
  };
}
