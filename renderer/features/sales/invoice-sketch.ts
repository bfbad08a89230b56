/** The invoice that the form makes so far. */
import { useDeferredValue, useMemo } from 'react';
import { useWatch } from 'react-hook-form';
import { pick } from '#shared/core/collections';
import { parseDate } from '#shared/core/dates';
import { ZERO } from '#shared/core/money';
import { partyOf } from '#shared/domain/counterparties/counterparty';
import { cite } from '#shared/domain/documents/document';
import { draftInvoice, type InvoiceTerms } from '#shared/domain/sales/draft-invoice';
import type { UnissuedInvoice } from '#shared/domain/sales/invoice';
import { takenOf } from '#shared/domain/sales/order';
import { useAnswer, useSetup } from '../../app/books/hooks';
import { readAmount } from '../../components/form/typed';
import { useCounterparty } from '../counterparties/CounterpartyPicker';
import { NOBODY } from '../counterparties/nobody';
import { readExchange } from './exchange-values';
import { readExtras } from './extras/values';
import { inputOf } from './invoice-input';
import type { InvoiceValues } from './invoice-values';
import { readSalesLines } from './sales-values';

export function useSketch(): { values: InvoiceValues; sale: UnissuedInvoice } {
  const { company, today, moneyAccounts } = useSetup();
  // Deferred, so that on a long invoice the typing comes first.
  const values = useDeferredValue(useWatch() as InvoiceValues);
  const input = useMemo(() => inputOf(values), [values]);
  const { counterpartyId, earlierAdvanceId, proFormaId, advanceIds } = input;
  const buyer = useCounterparty(counterpartyId);
  const recipient = useCounterparty(input.recipientId === counterpartyId ? '' : input.recipientId);
  const payer = useCounterparty(input.payerId === counterpartyId ? '' : input.payerId);
  const proForma = useAnswer('saleHistory', proFormaId ? { id: proFormaId } : null);
  const earlier = useAnswer('advanceStanding', earlierAdvanceId ? { id: earlierAdvanceId } : null);
  const open = useAnswer('openAdvances', advanceIds.length > 0 ? { counterpartyId } : null);

  const sale = useMemo(() => {
    const issueDate = parseDate(input.issueDate) ?? today;
    const order = earlier?.order ?? [];
    const advance = {
      amount: readAmount(input.advanceAmount) ?? ZERO,
      ...takenOf({ order, finals: earlier?.finals ?? [] }),
    };
    const terms: InvoiceTerms = {
      ...pick(input, ['kind', 'procedure', 'simplified', 'currency', 'pricing', 'vatMethod']),
      ...pick(input, ['paymentMethod', 'paidNow', 'splitPayment', 'cashMethod']),
      ...pick(input, ['exemptionBasis', 'buyerNumber', 'orderNumber', 'notes']),
      exchange: readExchange(input),
      party: buyer ? partyOf(buyer) : NOBODY,
      recipient: recipient ? partyOf(recipient) : null,
      payer: payer ? partyOf(payer) : null,
      proForma: proForma ? cite(proForma.invoice) : null,
      issueDate,
      saleDate: parseDate(input.saleDate) ?? issueDate,
      dueDate: parseDate(input.dueDate) ?? issueDate,
      periodStart: parseDate(input.periodStart),
      vatDate: parseDate(input.vatDate),
      bankAccount: moneyAccounts.find(({ id }) => id === input.bankAccountId) ?? null,
      extras: readExtras(input.extras),
      lines: readSalesLines(input.lines),
      advance: input.type === 'advance' ? advance : null,
      earlierAdvances: order.map(({ invoice }) => cite(invoice)),
      availableAdvances: input.advanceIds.flatMap(
        (id) =>
          open?.find(
            ({ history: { invoice } }) => invoice.id === id && invoice.currency === input.currency,
          )?.left ?? [],
      ),
    };
    return draftInvoice(terms, company);
  }, [input, buyer, recipient, payer, proForma, earlier, open, company, today, moneyAccounts]);
  return { values, sale };
}
