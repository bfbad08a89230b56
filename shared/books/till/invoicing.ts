import { z } from 'zod';
import { magnitude, subtract, sumOf, toDecimal, type Amount } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { defineProblems, refuse } from '#shared/core/result';
import { partyOf } from '#shared/domain/counterparties/counterparty';
import { cite } from '#shared/domain/documents/document';
import type { PaymentMethod } from '#shared/domain/money/payment-methods';
import type { Receipt } from '#shared/domain/till/documents';
import { checkReceiptBuyer } from '#shared/domain/till/invoicing';
import { linesLeft } from '#shared/domain/till/returns';
import { takingsOf } from '#shared/domain/till/takings';
import { DEPOSIT } from '#shared/domain/vat/rates';
import { defineCommand } from '../command';
import { findDocument } from '../documents/documents';
import { readFollowers } from '../documents/followers';
import * as fields from '../fields';
import { findRecord } from '../records/lookup';
import { recordTables } from '../records/records';
import { invoiceFields } from '../sales/fields';
import { decideInvoice } from '../sales/invoice';
import { readReturns } from './returns';

const problem = defineProblems({
  'receipt-invoiced': (number: string) =>
    phrase(
      `Ten paragon ma już fakturę ${number}.`,
      `This receipt already has the invoice ${number}.`,
    ),
  'invoice-before-receipt': () =>
    phrase(
      'Faktura nie może być wcześniejsza niż paragon.',
      'The invoice cannot be earlier than the receipt.',
    ),
  'receipt-returned': () =>
    phrase(
      'Cała ta sprzedaż została zwrócona albo uznana za pomyłkę.',
      'All of this sale has been returned or taken back as a mistake.',
    ),
});

function methodOf(receipt: Receipt): PaymentMethod {
  const [main] = takingsOf([receipt]).tenders.toSorted((a, b) => b.amount - a.amount);
  return main?.method === 'card' || main?.method === 'transfer' ? main.method : 'cash';
}

/** Eight places are enough for quantity × price to give the receipt's amount back. */
function unitPrice(gross: Amount, quantity: string): string {
  return toDecimal(gross).div(quantity).toDecimalPlaces(8).toFixed();
}

/** An FP invoice for what the buyer still has of a receipt. The sale stays booked by the till. */
export const invoiceReceipt = defineCommand({
  // The till's own right could neither enter the buyer nor open the invoice to print it.
  right: 'sell',
  input: z.object({
    receiptId: fields.reference,
    counterpartyId: fields.reference,
    issueDate: fields.optionalDate,
    exemptionBasis: fields.optionalText(256),
  }),
  async decide(context, { receiptId, counterpartyId, ...input }) {
    const { reader, today } = context;
    const found = await findDocument(reader, receiptId, ['receipt'], 'receiptId');
    if (!found.ok) return found;
    const receipt = found.value;
    const earlier =
      receipt.invoice ??
      (await readFollowers(reader, receiptId)).find(({ kind }) => kind === 'sales-invoice');
    if (earlier) return refuse(problem('receipt-invoiced', earlier.number));
    const buyer = await findRecord(reader, 'counterparty', counterpartyId, 'counterpartyId');
    if (!buyer.ok) return buyer;
    const forbidden = checkReceiptBuyer(receipt, partyOf(buyer.value));
    if (forbidden) return refuse(forbidden);
    const issueDate = input.issueDate ?? today;
    if (issueDate < receipt.issueDate)
      return refuse(problem('invoice-before-receipt'), 'issueDate');
    const returns = await readReturns(reader, receiptId);
    const left = linesLeft(receipt, returns).filter(({ quantity }) => quantity !== '0');
    if (left.length === 0) return refuse(problem('receipt-returned'));

    const stored = await reader.getMany(
      recordTables.item,
      left.map(({ itemId }) => itemId ?? ''),
    );
    const lines = left.map(({ itemId, kind, name, unit, rate, quantity, gross }, index) => {
      const { gtu = '', pkwiu = '', ean = '' } = stored[index]?.value ?? {};
      const price = unitPrice(gross, quantity);
      return { itemId: itemId ?? '', kind, name, unit, rate, quantity, price, gtu, pkwiu, ean };
    });
    const deposits = subtract(
      takingsOf([receipt]).deposits,
      sumOf(returns, (one) => one.deposits),
    );
    const deposit = {
      name: 'Kaucja za opakowania',
      rate: DEPOSIT,
      quantity: String(Math.sign(deposits)),
      price: unitPrice(magnitude(deposits), '1'),
    };
    const invoice = fields.parseInput(invoiceFields, {
      counterpartyId,
      issueDate,
      saleDate: receipt.issueDate,
      pricing: 'gross',
      vatMethod: 'total',
      paymentMethod: methodOf(receipt),
      bankAccountId: '',
      paidNow: true,
      cashMethod: false,
      exemptionBasis:
        input.exemptionBasis ||
        (stored.find((one) => one?.value.exemptionBasis)?.value.exemptionBasis ?? ''),
      lines: deposits === 0 ? lines : [...lines, deposit],
      extras: { marks: { fromReceipt: true } },
    });
    if (!invoice.ok) return invoice;
    return decideInvoice(context, invoice.value, undefined, cite(receipt));
  },
});
