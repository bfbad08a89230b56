import { HOME_CURRENCY } from '#shared/core/money';
import type { Company } from '#shared/domain/company/company';
import { isInvoicedNet } from '#shared/domain/purchases/purchase';
import { BLANK_RATE } from '../money/rate-values';
import { isBlankPart, isLeftOut, type PurchaseValues } from './purchase-values';
import { canBeAdvance, isOwnInvoice, PLAIN_TREATMENT, showsVat } from './treatment-values';

/** Whether anything is deducted on a day that can be chosen. */
export function hasVatDate({ procedure, deduction }: PurchaseValues): boolean {
  return procedure !== 'farmer' && procedure !== 'no-vat' && deduction !== 'none';
}

function hasTaxDueDate({ procedure, customs }: PurchaseValues): boolean {
  return procedure === 'customs-import' ? customs.inReturn : isInvoicedNet(procedure);
}

/** The rates at which the supplier's invoice shows VAT in PLN beside that in its currency. */
export function homeVatRates(values: PurchaseValues): string[] {
  const { procedure, currency, entry, parts, lines } = values;
  if (procedure !== 'domestic' || currency === HOME_CURRENCY || isOwnInvoice(values)) return [];
  const filled =
    entry === 'parts'
      ? parts.filter((part) => !isBlankPart(part))
      : lines.filter((line) => !isLeftOut(line, values));
  return filled.map(({ rate }) => rate);
}

/**
 * The values as they count. A field that the kind of purchase hides keeps its typing, in case the
 * user goes back, but must reach neither the live figures nor the books.
 */
export function effectiveValues(typed: PurchaseValues, company: Company): PurchaseValues {
  const { procedure } = typed;
  const isOwn = isOwnInvoice(typed);
  const isSelfBilled = isOwn && procedure !== 'farmer';
  const isAdvance = typed.isAdvance && canBeAdvance(procedure);
  const byEmployee = typed.byEmployee && procedure !== 'farmer';
  const currency = procedure === 'farmer' ? HOME_CURRENCY : typed.currency;
  const canDeduct =
    procedure !== 'no-vat' && (company.vatStatus === 'active' || typed.correctedId !== '');
  const deduction = canDeduct ? typed.deduction : 'none';
  const values: PurchaseValues = {
    ...typed,
    ksefNumber: procedure === 'domestic' && !isOwn ? typed.ksefNumber : '',
    splitPayment: typed.splitPayment && (isSelfBilled || procedure === 'domestic'),
    cashMethod: typed.cashMethod && isSelfBilled,
    lines:
      procedure === 'farmer' ? typed.lines : typed.lines.map((line) => ({ ...line, grade: '' })),
    isAdvance,
    advanceIds: isAdvance ? [] : typed.advanceIds,
    byEmployee,
    employeeId: byEmployee ? typed.employeeId : '',
    paidNow: typed.paidNow && !byEmployee,
    currency,
    ...(currency === HOME_CURRENCY && {
      vatExchangeRate: BLANK_RATE,
      incomeTaxExchangeRate: BLANK_RATE,
    }),
    deduction,
    deductionPercent: deduction === 'partial' ? typed.deductionPercent : '',
    customs: procedure === 'customs-import' ? typed.customs : PLAIN_TREATMENT.customs,
    pricing: procedure === 'domestic' ? typed.pricing : 'net',
    parts: showsVat(procedure)
      ? typed.parts
      : typed.parts.map((part) => ({ ...part, vat: '', gross: '' })),
    ...(isOwn
      ? { entry: 'lines', supplierNumber: '', receivedDate: typed.issueDate }
      : { exemptionBasis: '' }),
  };
  const rates = homeVatRates(values);
  return {
    ...values,
    vatDate: hasVatDate(values) ? values.vatDate : '',
    taxDueDate: hasTaxDueDate(values) ? values.taxDueDate : '',
    homeVat: values.homeVat.map(({ rate, vat }) => ({
      rate,
      vat: rates.includes(rate) ? vat : '',
    })),
  };
}
