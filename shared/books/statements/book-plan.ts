/** The facts of an import. They are one change, so a file goes in whole or not at all. */
import { pick } from '#shared/core/collections';
import type { CalendarDate } from '#shared/core/dates';
import { magnitude, type Amount } from '#shared/core/money';
import { accept, invariant, type Result } from '#shared/core/result';
import { parseIban } from '#shared/domain/counterparties/identifiers';
import type { MoneyAccount } from '#shared/domain/money/money-account';
import type { BankEntry } from '#shared/domain/statements/bank-entry';
import { bankOfFormat } from '#shared/domain/statements/banks';
import { UNEXPLAINED, type Booking } from '#shared/domain/statements/bill';
import type { Fact } from '#shared/formats/journal/change';
import type { CommandContext } from '../command';
import { voidDocument } from '../documents/commands';
import { newMoneyAccountFacts } from '../money/accounts';
import { issuePayment, type PaymentTerms } from '../money/issue-payment';
import { readRecords, recordFacts } from '../records/records';
import { allocationFact } from '../settlements/allocations';
import { ruleFacts } from './choices';
import type { Answers, ReadFile } from './fields';
import { rateFor } from './plan';
import {
  changesBooks,
  isNew,
  type ImportPlan,
  type PlannedRow,
  type PlannedSection,
} from './preview';
import { onLine } from './problems';
import { beginSettling, type Settler } from './settler';

interface Work {
  readonly context: CommandContext;
  readonly file: ReadFile;
  readonly rates: Answers['rates'];
  readonly settler: Settler;
  readonly facts: Fact[];
}

const LONGEST_ACCOUNT = 34;

function bookingOf({ state, proposals }: PlannedRow): Booking {
  return (state === 'doubtful' ? undefined : proposals[0]) ?? UNEXPLAINED;
}

function movementOf(
  { rates }: Work,
  { currency }: MoneyAccount,
  date: CalendarDate,
  signed: Amount,
): Pick<PaymentTerms, 'kind' | 'issueDate' | 'amount' | 'currency' | 'exchangeRate'> {
  return {
    kind: signed > 0 ? 'payment-in' : 'payment-out',
    issueDate: date,
    amount: magnitude(signed),
    currency,
    exchangeRate: rateFor(rates, currency, date),
  };
}

function entryOf({ transfer, occurrence }: PlannedRow, format: string): BankEntry {
  const { counterparty, counterpartyAccount, virtualAccount, operation, reference } = transfer;
  return {
    counterparty,
    counterpartyAccount,
    virtualAccount,
    operation,
    reference,
    format,
    occurrence,
  };
}

async function bookRow(work: Work, account: MoneyAccount, row: PlannedRow): Promise<Result<null>> {
  const { context, file, settler, facts } = work;
  const { date, amount, title } = row.transfer;
  const booking = bookingOf(row);
  const prepared = await settler.prepare(booking);
  if (!prepared.ok) return prepared;
  const { party, items, offsets } = prepared.value;
  const { purpose, otherAccount } = booking;
  const terms: PaymentTerms = {
    purpose,
    party,
    title,
    bankEntry: entryOf(row, file.format),
    ...movementOf(work, account, date, amount),
    ...(otherAccount && { otherAccount }),
  };
  const issued = await issuePayment(context, terms, account, items);
  if (!issued.ok) return issued;
  const own = issued.value.facts;
  settler.note(
    issued.value.payment.effects,
    own.flatMap((fact) => (fact.type === 'allocation' ? [fact.allocation] : [])),
  );
  facts.push(...offsets.map(allocationFact), ...own);
  return accept(null);
}

async function bookSection(
  work: Work,
  account: MoneyAccount,
  section: PlannedSection,
): Promise<Result<null>> {
  const { context, file, facts } = work;
  const { rows, openingToBook, supersedes } = section;
  if (supersedes) {
    // Documents are worded in Polish, whatever the language of the window.
    const reason = `Wczytano wcześniejszy wyciąg: ${file.name}`;
    const voided = await voidDocument.decide(context, { documentId: supersedes.id, reason });
    if (!voided.ok) return voided;
    facts.push(...voided.value.facts);
  }
  if (openingToBook !== null) {
    const movement = movementOf(work, account, section.from, openingToBook);
    const terms = { ...movement, purpose: 'opening-balance', party: null, title: '' } as const;
    const issued = await issuePayment(context, terms, account, []);
    if (!issued.ok) return issued;
    facts.push(...issued.value.facts);
  }
  for (const row of rows) {
    if (row.state === 'typed' && row.payment) {
      const line = { ...pick(row.transfer, ['date', 'title']), entry: entryOf(row, file.format) };
      facts.push(...recordFacts('bankConfirmation', undefined, { id: row.payment.id, ...line }));
    } else if (isNew(row)) {
      const booked = await bookRow(work, account, row);
      if (!booked.ok) return onLine(row.transfer.line, booked);
    }
  }
  return accept(null);
}

export async function bookPlan(
  context: CommandContext,
  file: ReadFile,
  rates: Answers['rates'],
  plan: ImportPlan,
): Promise<Result<Fact[]>> {
  const sections = plan.sections.filter(changesBooks);
  const made = await newMoneyAccountFacts(
    context,
    await readRecords(context.reader, 'account'),
    sections
      .filter(({ moneyAccount }) => !moneyAccount)
      .map(({ account, currency }) => ({
        kind: 'bank',
        name: account === '' ? (bankOfFormat(file.format) ?? file.name.slice(0, 100)) : '',
        iban: parseIban(account) ?? account.toUpperCase().slice(0, LONGEST_ACCOUNT),
        swift: '',
        currency,
      })),
  );
  const bookings = sections.flatMap(({ rows }) => rows.filter(isNew).map(bookingOf));
  const settler = await beginSettling(context.reader, bookings);
  const facts = [...made.facts, ...(await ruleFacts(context.reader, plan.rules))];
  for (const section of sections) {
    const account = section.moneyAccount ?? made.accounts.shift();
    invariant(account, 'every statement has its account');
    const booked = await bookSection({ context, file, rates, settler, facts }, account, section);
    if (!booked.ok) return booked;
    const record = {
      ...pick(section, ['account', 'currency', 'from', 'to', 'opening', 'closing']),
      ...pick(file, ['hash', 'format']),
      id: context.newId(),
      moneyAccountId: account.id,
      fileName: file.name,
      lines: section.rows.length,
      booked: section.rows.filter(isNew).length,
    };
    facts.push(...recordFacts('importedStatement', undefined, record));
  }
  return accept(facts);
}
