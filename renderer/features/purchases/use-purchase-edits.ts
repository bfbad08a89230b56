/** What follows on the purchase form when the supplier, the procedure, the currency or a date changes. */
import { useFormContext } from 'react-hook-form';
import { formatDate, isWithin, parseDate } from '#shared/core/dates';
import { vatPeriodOf } from '#shared/domain/company/company';
import type { Counterparty } from '#shared/domain/counterparties/counterparty';
import { rateOfPurchase } from '#shared/domain/purchases/draft-purchase';
import type { CostCategory, PurchaseProcedure } from '#shared/domain/purchases/purchase';
import { fromNet } from '#shared/domain/vat/calculator';
import { DEPOSIT } from '#shared/domain/vat/rates';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { readAmount, typedAmount } from '../../components/form/typed';
import { isBlankLine } from '../documents/line-values';
import { termsHandlers } from '../documents/payment-terms';
import { BLANK_RATE } from '../money/rate-values';
import { isBlankPart, usualRateOf, type PurchaseValues } from './purchase-values';
import { proposalFor, showsVat } from './treatment-values';

interface PurchaseEdits {
  readonly onSupplier: (supplier: Counterparty) => void;
  readonly onProcedure: (before: PurchaseProcedure) => void;
  readonly onCurrency: () => void;
  readonly onIssueDate: (typed: string) => void;
  readonly onPaidNow: (paid: boolean) => void;
  readonly onByEmployee: () => void;
}

const ALWAYS_GOODS: readonly PurchaseProcedure[] = [
  'intra-eu-acquisition',
  'customs-import',
  'farmer',
];

function categoryAfter(
  category: CostCategory,
  isBlank: boolean,
  procedure: PurchaseProcedure,
): CostCategory {
  if (ALWAYS_GOODS.includes(procedure)) return category === 'services' ? 'goods' : category;
  return category === 'goods' && (isBlank || procedure === 'services-import')
    ? 'services'
    : category;
}

export function usePurchaseEdits(): PurchaseEdits {
  const { language } = useWords();
  const setup = useSetup();
  const { company, today } = setup;
  const form = useFormContext<PurchaseValues>();
  const { getValues, setValue, clearErrors } = form;
  const terms = termsHandlers(form, company);

  function onProcedure(before: PurchaseProcedure): void {
    const { procedure, parts, lines } = getValues();
    const hasFixedRate = (rateOfPurchase(before) ?? rateOfPurchase(procedure)) !== null;
    const rateAfter = (rate: string): string =>
      hasFixedRate && rate !== DEPOSIT ? usualRateOf(procedure, setup) : rate;
    for (const [index, line] of lines.entries()) {
      setValue(`lines.${index}.rate`, rateAfter(line.rate));
      setValue(
        `lines.${index}.category`,
        categoryAfter(line.category, isBlankLine(line), procedure),
      );
    }
    for (const [index, part] of parts.entries()) {
      const rate = rateAfter(part.rate);
      setValue(`parts.${index}.rate`, rate);
      setValue(
        `parts.${index}.category`,
        categoryAfter(part.category, isBlankPart(part), procedure),
      );
      // Where a document shows no VAT, the one amount that was typed is the whole of it.
      const net = readAmount(part[part.typed]);
      if (net === null || (showsVat(procedure) && rate === part.rate)) continue;
      const totals = fromNet(net, rate);
      for (const field of ['net', 'vat', 'gross'] as const)
        setValue(`parts.${index}.${field}`, typedAmount(totals[field], language));
      setValue(`parts.${index}.typed`, 'net');
    }
    clearErrors();
  }

  function onCurrency(): void {
    // A rate typed for one currency is never right for another.
    for (const name of ['vatExchangeRate', 'incomeTaxExchangeRate'] as const)
      setValue(name, { ...BLANK_RATE, date: getValues(name).date });
  }

  /** Most invoices arrive on the day they are issued, but an earlier period may be filed already. */
  function proposedReceipt(): string {
    const issued = getValues('datedFrom');
    return isWithin(issued, vatPeriodOf(company, today)) ? issued : today;
  }

  return {
    onProcedure,
    onCurrency,
    onPaidNow: terms.onPaidNow,
    // What an employee paid, the firm has yet to pay back.
    onByEmployee: () => setValue('paidNow', false),
    /** A procedure or a currency that the user chose is left alone. */
    onSupplier(supplier) {
      const { procedure, currency, proposedFor } = getValues();
      const [earlier, next] = [
        proposalFor(proposedFor, company),
        proposalFor(supplier.kind, company),
      ];
      terms.onCounterparty(supplier);
      setValue('proposedFor', supplier.kind);
      setValue('advanceIds', []);
      setValue('selfBilled', false);
      if (procedure === earlier.procedure && procedure !== next.procedure) {
        setValue('procedure', next.procedure);
        onProcedure(procedure);
      }
      if (currency === earlier.currency && currency !== next.currency) {
        setValue('currency', next.currency);
        onCurrency();
      }
    },
    onIssueDate(typed) {
      const follows = parseDate(getValues('receivedDate')) === proposedReceipt();
      terms.onIssueDate(typed);
      if (follows) setValue('receivedDate', formatDate(proposedReceipt()));
    },
  };
}
