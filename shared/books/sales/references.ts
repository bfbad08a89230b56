/** Everything in the books that a new invoice points to, looked up and checked. */
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse, type Result } from '#shared/core/result';
import { partyOf, type Counterparty, type Party } from '#shared/domain/counterparties/counterparty';
import type { Citation } from '#shared/domain/documents/base';
import { cite } from '#shared/domain/documents/document';
import { invoicedAccount, type MoneyAccount } from '#shared/domain/money/money-account';
import type { InvoiceTerms } from '#shared/domain/sales/draft-invoice';
import type { SalesDocument } from '#shared/domain/sales/invoice';
import { takenOf } from '#shared/domain/sales/order';
import { isMargin } from '#shared/domain/sales/procedures';
import { agreementOn } from '#shared/domain/self-billing/agreement';
import { survivorOf } from '../counterparties/merging';
import { findDocument } from '../documents/documents';
import { isDocumentVoided, readFollowers } from '../documents/followers';
import { findOptionalRecord, findRecord } from '../records/lookup';
import { readRecords } from '../records/records';
import { readAgreements } from '../self-billing/queries';
import type { Reader } from '../store/table';
import { findAdvance } from './advances';
import type { InvoiceInput } from './fields';

const problem = defineProblems({
  'pro-forma-invoiced': (number: string) =>
    phrase(
      `Do tej pro formy wystawiono już ${number}.`,
      `This pro forma has already become ${number}.`,
    ),
  'pro-forma-voided': () =>
    phrase('Ta pro forma jest anulowana.', 'This pro forma has been voided.'),
  'advance-of-another-sale': (number: string) =>
    phrase(
      `Zaliczka ${number} dotyczy innego nabywcy albo innej waluty.`,
      `Advance ${number} is for another buyer, or in another currency.`,
    ),
  'advance-of-another-scheme': (number: string) =>
    phrase(
      `Zaliczkę ${number} opodatkowano inaczej. W procedurze marży wszystkie faktury zamówienia mają to samo opodatkowanie.`,
      `Advance ${number} was taxed in another way. Under a margin scheme, all the invoices of an order are taxed alike.`,
    ),
  'only-on-invoice': () =>
    phrase(
      'Zaliczki, zapłata i samofakturowanie dotyczą tylko faktur.',
      'Advances, payment and self-billing belong on invoices only.',
    ),
  'advance-or-final': () =>
    phrase(
      'Faktura jest albo zaliczkowa, albo końcowa.',
      'An invoice is either for an advance or final.',
    ),
});

export interface Parties {
  readonly buyer: Counterparty;
  readonly recipient: Party | null;
  readonly payer: Party | null;
  /** Whoever will owe the invoice. */
  readonly debtor: Counterparty;
  readonly bank: MoneyAccount | undefined;
}

async function findBankAccount(
  reader: Reader,
  id: string | undefined,
  currency: string,
): Promise<Result<MoneyAccount | undefined>> {
  if (id !== undefined)
    return findOptionalRecord(reader, 'moneyAccount', id || null, 'bankAccountId');
  const accounts = await readRecords(reader, 'moneyAccount');
  return accept(invoicedAccount(accounts, currency));
}

export async function findParties(reader: Reader, input: InvoiceInput): Promise<Result<Parties>> {
  const buyer = await findRecord(reader, 'counterparty', input.counterpartyId, 'counterpartyId');
  if (!buyer.ok) return buyer;
  const unlessBuyer = (id: string | null): string | null => (id === buyer.value.id ? null : id);
  const recipient = await findOptionalRecord(
    reader,
    'counterparty',
    unlessBuyer(input.recipientId),
    'recipientId',
  );
  if (!recipient.ok) return recipient;
  const payer = await findOptionalRecord(
    reader,
    'counterparty',
    unlessBuyer(input.payerId),
    'payerId',
  );
  if (!payer.ok) return payer;
  const account = await findBankAccount(reader, input.bankAccountId, input.currency);
  if (!account.ok) return account;
  if (input.buyerNumber !== '') {
    const agreements = await readAgreements(reader);
    const agreement = agreementOn(
      agreements,
      { counterpartyId: buyer.value.id, role: 'seller' },
      input.issueDate,
    );
    if (!agreement.ok) return agreement;
  }
  return accept({
    buyer: buyer.value,
    recipient: recipient.value ? partyOf(recipient.value) : null,
    payer: payer.value ? partyOf(payer.value) : null,
    debtor: payer.value ?? buyer.value,
    bank: account.value?.kind === 'bank' ? account.value : undefined,
  });
}

async function findProForma(reader: Reader, id: string | null): Promise<Result<Citation | null>> {
  if (id === null) return accept(null);
  const proForma = await findDocument(reader, id, ['pro-forma'], 'proFormaId');
  if (!proForma.ok) return proForma;
  if (await isDocumentVoided(reader, id)) return refuse(problem('pro-forma-voided'));
  const [invoice] = await readFollowers(reader, id);
  return invoice
    ? refuse(problem('pro-forma-invoiced', invoice.number))
    : accept(cite(proForma.value));
}

export type Predecessors = Pick<
  InvoiceTerms,
  'proForma' | 'advance' | 'earlierAdvances' | 'availableAdvances'
>;

export async function findPredecessors(
  reader: Reader,
  input: InvoiceInput,
  buyer: Counterparty,
): Promise<Result<Predecessors>> {
  const { advanceAmount, earlierAdvanceId, currency } = input;
  const advanceIds = [...new Set(input.advanceIds)];
  const isPlain =
    advanceAmount === null && advanceIds.length === 0 && !input.paidNow && input.buyerNumber === '';
  if (input.kind !== 'sales-invoice' && !isPlain) return refuse(problem('only-on-invoice'), 'kind');
  if (advanceAmount !== null && advanceIds.length > 0)
    return refuse(problem('advance-or-final'), 'advanceIds');
  const proForma = await findProForma(reader, input.proFormaId);
  if (!proForma.ok) return proForma;

  const field = advanceAmount === null ? 'advanceIds' : 'earlierAdvanceId';
  const isSameSale = async ({ party, ...sale }: SalesDocument): Promise<boolean> =>
    sale.currency === currency &&
    ((buyer.taxId !== '' && party.taxId === buyer.taxId) ||
      (await survivorOf(reader, party.id)) === (await survivorOf(reader, buyer.id)));
  const standings = [];
  for (const id of advanceAmount !== null && earlierAdvanceId ? [earlierAdvanceId] : advanceIds) {
    const found = await findAdvance(reader, id, field);
    if (!found.ok) return found;
    const { invoice } = found.value.history;
    if (!(await isSameSale(invoice)))
      return refuse(problem('advance-of-another-sale', invoice.number), field);
    if (
      [invoice.procedure, input.procedure].some(isMargin) &&
      invoice.procedure !== input.procedure
    )
      return refuse(problem('advance-of-another-scheme', invoice.number), field);
    standings.push(found.value);
  }
  if (advanceAmount === null) {
    return accept({
      proForma: proForma.value,
      advance: null,
      earlierAdvances: [],
      availableAdvances: standings.map(({ left }) => left),
    });
  }
  const { order = [], finals = [] } = standings[0] ?? {};
  return accept({
    proForma: proForma.value,
    advance: { amount: advanceAmount, ...takenOf({ order, finals }) },
    earlierAdvances: order.map(({ invoice }) => cite(invoice)),
    availableAdvances: [],
  });
}
