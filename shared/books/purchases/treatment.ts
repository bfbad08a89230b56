/** How a purchase is treated: as the user chose or, for a correction, as its invoice was. */
import type { Id } from '#shared/core/ids';
import { accept, refuse, type Result } from '#shared/core/result';
import { issuerOf, type Company } from '#shared/domain/company/company';
import { partyOf } from '#shared/domain/counterparties/counterparty';
import { exchangeOf } from '#shared/domain/currencies/exchange';
import type { SeriesKind } from '#shared/domain/numbering/series';
import { deductionOf } from '#shared/domain/purchases/draft-purchase';
import type { Purchase } from '#shared/domain/purchases/purchase';
import { agreementOn } from '#shared/domain/self-billing/agreement';
import { fieldProblem } from '../fields';
import { findOptionalRecord } from '../records/lookup';
import { readAgreements } from '../self-billing/queries';
import type { Reader } from '../store/table';
import type { PurchaseInput } from './fields';

export type Treatment = Pick<
  Purchase,
  'procedure' | 'isAdvance' | 'employee' | 'issuer' | 'currency' | 'exchange' | 'deduction'
>;

export async function findTreatment(
  reader: Reader,
  input: PurchaseInput,
  company: Company,
  original: Purchase | undefined,
): Promise<Result<Treatment>> {
  if (original) {
    // Even if the firm's VAT status has changed since.
    const { procedure, isAdvance, employee, currency, exchange, deduction } = original;
    return accept({
      procedure,
      isAdvance,
      employee,
      currency,
      exchange,
      deduction,
      issuer: original.issuer && issuerOf(company),
    });
  }
  const { procedure, isAdvance, currency, deductionPercent } = input;
  const employee = await findOptionalRecord(reader, 'counterparty', input.employeeId, 'employeeId');
  if (!employee.ok) return employee;
  const exchange = exchangeOf(currency, input.vatExchangeRate, input.incomeTaxExchangeRate);
  if (!exchange.ok) return exchange;
  const kind = company.vatStatus === 'active' ? input.deduction : 'none';
  if (kind === 'partial' && deductionPercent === null)
    return refuse(fieldProblem('required'), 'deductionPercent');
  return accept({
    procedure,
    isAdvance,
    currency,
    exchange: exchange.value,
    employee: employee.value ? partyOf(employee.value) : null,
    issuer: input.selfBilled || procedure === 'farmer' ? issuerOf(company) : null,
    deduction: deductionOf(kind, deductionPercent ?? '0'),
  });
}

export async function findSeries(
  reader: Reader,
  input: PurchaseInput,
  { procedure, issuer }: Treatment,
  original: Purchase | undefined,
): Promise<Result<{ kind: SeriesKind; id: Id | null }>> {
  if (procedure === 'farmer') return accept({ kind: 'farmer-invoice', id: null });
  if (!issuer) return accept({ kind: 'purchase', id: null });
  if (original) return accept({ kind: 'self-billing', id: original.numbering.seriesId });
  const agreements = await readAgreements(reader);
  const agreement = agreementOn(
    agreements,
    { counterpartyId: input.counterpartyId, role: 'buyer' },
    input.issueDate,
  );
  return agreement.ok ? accept({ kind: 'self-billing', id: agreement.value.seriesId }) : agreement;
}
