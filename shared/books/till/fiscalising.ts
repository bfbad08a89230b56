/** Which invoices can be put through the printer. */
import type { Id } from '#shared/core/ids';
import { HOME_CURRENCY } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse, type Result } from '#shared/core/result';
import { cite } from '#shared/domain/documents/document';
import { isFromReceipt } from '#shared/domain/sales/extras';
import { latestOf, type SalesDocument } from '#shared/domain/sales/invoice';
import type { Receipt } from '#shared/domain/till/documents';
import { isConsumer } from '#shared/domain/till/invoicing';
import { DEPOSIT } from '#shared/domain/vat/rates';
import { isDocumentVoided, readFollowers } from '../documents/followers';
import { findSaleHistory } from '../sales/history';
import type { Reader } from '../store/table';

const problem = defineProblems({
  'not-for-consumer': () =>
    phrase(
      'Fiskalizuje się tylko faktury dla osób prywatnych i rolników ryczałtowych.',
      'Only invoices to consumers and flat-rate farmers are fiscalised.',
    ),
  'not-fiscalisable': () =>
    phrase(
      'Zafiskalizować można tylko zwykłą fakturę krajową w złotych, bez zaliczek i marży.',
      'Only an ordinary domestic invoice in PLN can be fiscalised, with no advances or margin.',
    ),
  'already-on-receipt': (number: string) =>
    phrase(
      `Ta sprzedaż jest już na paragonie ${number}`.trim().concat('.'),
      `This sale is already on a receipt ${number}`.trim().concat('.'),
    ),
});

/** The sale as its corrections leave it, and how its receipt cites it. */
export async function findInvoiceToFiscalise(
  reader: Reader,
  id: Id,
): Promise<Result<{ sale: SalesDocument; invoice: NonNullable<Receipt['invoice']> }>> {
  const history = await findSaleHistory(reader, id, 'invoiceId');
  if (!history.ok) return history;
  const { invoice } = history.value;
  const { kind, form, procedure, currency, party } = invoice;
  const isOrdinary = (form === 'standard' || form === 'simplified') && procedure === 'domestic';
  if (kind !== 'sales-invoice' || !isOrdinary || currency !== HOME_CURRENCY)
    return refuse(problem('not-fiscalisable'));
  if (await isDocumentVoided(reader, invoice.id)) return refuse(problem('not-fiscalisable'));
  if (!isConsumer(party) && party.kind !== 'farmer') return refuse(problem('not-for-consumer'));
  const receipt = (await readFollowers(reader, invoice.id)).find((one) => one.kind === 'receipt');
  if (receipt || isFromReceipt(invoice))
    return refuse(problem('already-on-receipt', (receipt ?? invoice.receipt)?.number ?? ''));
  const sale = latestOf(history.value);
  const totals = sale.wholeTotals.filter(({ rate, gross }) => rate !== DEPOSIT && gross !== 0);
  return accept({ sale, invoice: { ...cite(invoice), totals } });
}
