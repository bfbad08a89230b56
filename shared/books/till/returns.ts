import { z } from 'zod';
import { Decimal, formatDecimal } from '#shared/core/decimal';
import type { Id } from '#shared/core/ids';
import { apportion, formatMoney, HOME_CURRENCY, negate, subtract, sumOf } from '#shared/core/money';
import { add, ZERO, type Amount } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, asWarning, defineProblems, refuse, type Result } from '#shared/core/result';
import { TENDERS, type Tender } from '#shared/domain/devices/fiscal';
import { dateProblem } from '#shared/domain/documents/dates';
import { cite } from '#shared/domain/documents/document';
import type { Tendered } from '#shared/domain/till/basket';
import { excessOf, grossAt } from '#shared/domain/till/daily-report';
import { isTillReturn } from '#shared/domain/till/documents';
import type { DailyReport, Receipt, ReturnedLine, TillReturn } from '#shared/domain/till/documents';
import { paperNumberOf } from '#shared/domain/till/receipt';
import { effectsOfReturn, linesLeft, partOf } from '#shared/domain/till/returns';
import { amountBy, mergeTenders, takingsOf, totalsOfSold } from '#shared/domain/till/takings';
import type { Till } from '#shared/domain/till/till';
import type { Fact } from '#shared/formats/journal/change';
import { defineCommand, type CommandContext } from '../command';
import { documentFact, findDocument } from '../documents/documents';
import { isDocumentVoided, readFollowers } from '../documents/followers';
import * as fields from '../fields';
import { lookupProblem } from '../records/lookup';
import { issueSlipIfPossible, issueSlips, readTakingsBefore } from './drawer';
import { beginTillNumbers } from './numbers';
import { readTillState } from './state';
import { findOwnTill } from './tills';

const problem = defineProblems({
  'nothing-returned': () =>
    phrase('Wpisz, co i w jakiej ilości wraca.', 'Type what is taken back, and how much of it.'),
  'more-than-sold': (left: string) =>
    phrase(
      `Z tej pozycji zostało tylko ${formatDecimal(left, 'pl')}.`,
      `Only ${formatDecimal(left, 'en')} is left of this line.`,
    ),
  'more-than-reported': (left: Amount) =>
    phrase(
      `W tej stawce zostało z raportu tylko ${formatMoney(left, 'pl')} sprzedaży spoza paragonów programu.`,
      `At this rate only ${formatMoney(left, 'en')} is left of the report’s sales beyond the program’s own receipts.`,
    ),
  'receipt-of-invoice': (number: string) =>
    phrase(
      `Ten paragon fiskalizuje fakturę ${number}. Wystaw korektę do niej.`,
      `This receipt fiscalises the invoice ${number}. Correct that instead.`,
    ),
  'receipt-has-invoice': (number: string) =>
    phrase(
      `Do tego paragonu wystawiono fakturę ${number}. Wystaw też korektę do niej: nie policzy się drugi raz.`,
      `The invoice ${number} was issued for this receipt. Correct it too: that will not count twice.`,
    ),
});

const returnFields = z.object({
  kind: z.enum(['till-return', 'till-mistake']),
  /** A receipt or, for one that is not in the books, its daily report. */
  saleId: fields.reference,
  /** Left out, the till of the sale. */
  tillId: fields.optionalReference,
  date: fields.optionalDate,
  /** Of a receipt: how much of each line, in its order. */
  quantities: z.array(fields.optionalPrice).max(500).default([]),
  /** The containers come back too, with their deposits. */
  withContainers: z.boolean().default(true),
  /** Of a daily report: the receipt as its paper has it. */
  paperNumber: fields.optionalText(40),
  lines: z
    .array(
      z.object({ name: fields.text(512), rate: fields.text(10), gross: fields.positiveAmount }),
    )
    .max(100)
    .default([]),
  /** How the money goes back. A mistake on a receipt takes back that receipt's own tenders. */
  method: z.enum(TENDERS).default('cash'),
  reason: fields.text(256),
  customer: fields.optionalText(100),
});
type Input = z.output<typeof returnFields>;

function takeFromReceipt(
  receipt: Receipt,
  earlier: readonly TillReturn[],
  { kind, quantities, withContainers }: Input,
): Result<ReturnedLine[]> {
  if (receipt.invoice) return refuse(problem('receipt-of-invoice', receipt.invoice.number));
  const left = linesLeft(receipt, earlier);
  const lines: ReturnedLine[] = [];
  for (const [index, quantity] of quantities.entries()) {
    const [line, wanted] = [left[index], new Decimal(quantity)];
    if (wanted.isZero()) continue;
    if (wanted.decimalPlaces() > 3)
      return refuse(fields.fieldProblem('too-precise', 3), `quantities.${index}`);
    if (!line || wanted.greaterThan(line.quantity))
      return refuse(problem('more-than-sold', line?.quantity ?? '0'), `quantities.${index}`);
    const part = partOf(line, index, quantity);
    lines.push(withContainers || kind === 'till-mistake' ? part : { ...part, deposits: ZERO });
  }
  return lines.length > 0 ? accept(lines) : refuse(problem('nothing-returned'), 'quantities.0');
}

function takeFromReport(
  report: DailyReport,
  earlier: readonly TillReturn[],
  input: Input,
  { sells: kind }: Till,
): Result<ReturnedLine[]> {
  if (input.paperNumber === '') return refuse(fields.fieldProblem('required'), 'paperNumber');
  const sold = excessOf(report.totals, report.covers?.totals ?? []);
  const taken = earlier.flatMap(({ lines }) => lines);
  const lines: ReturnedLine[] = [];
  for (const [index, line] of input.lines.entries()) {
    const left = subtract(grossAt(sold, line.rate), grossAt([...taken, ...lines], line.rate));
    if (line.gross > left)
      return refuse(problem('more-than-reported', left > 0 ? left : ZERO), `lines.${index}.gross`);
    lines.push({
      index: null,
      itemId: null,
      kind,
      unit: '',
      quantity: '1',
      deposits: ZERO,
      ...line,
    });
  }
  return lines.length > 0 ? accept(lines) : refuse(problem('nothing-returned'), 'lines');
}

/** A receipt that is taken back whole, as a mistake, takes its loose containers with it. */
function depositsOf(
  sale: Receipt | DailyReport,
  earlier: readonly TillReturn[],
  { kind }: Input,
  lines: readonly ReturnedLine[],
): Amount {
  const ofLines = sumOf(lines, ({ deposits }) => deposits);
  if (kind !== 'till-mistake' || sale.kind !== 'receipt') return ofLines;
  const left = linesLeft(sale, [...earlier, { lines }]);
  if (left.some(({ quantity }) => quantity !== '0')) return ofLines;
  const ofAll = sumOf(sale.lines, ({ deposits }) => deposits);
  return add(ofLines, subtract(takingsOf([sale]).deposits, ofAll));
}

function tendersOf(
  sale: Receipt | DailyReport,
  { kind, method }: { kind: Input['kind']; method: Tender },
  amount: Amount,
): Tendered[] {
  const own = kind === 'till-mistake' && sale.kind === 'receipt' ? takingsOf([sale]).tenders : [];
  if (own.length === 0) return mergeTenders([{ method, amount }]);
  const shares = apportion(
    amount,
    own.map((tender) => tender.amount),
  );
  return mergeTenders(own.map((tender, index) => ({ ...tender, amount: shares[index] ?? ZERO })));
}

/** A refund is paid out. A mistake only lowers the takings, which may not be booked yet. */
async function cashFacts(
  context: CommandContext,
  till: Till,
  document: TillReturn,
  sale: Receipt | DailyReport,
): Promise<Result<Fact[]>> {
  const { kind, number, issueDate: date, tenders, customer: person } = document;
  const amount = negate(amountBy(tenders, 'cash'));
  const title = `${kind === 'till-return' ? 'Zwrot' : 'Pomyłka'} ${number}`;
  const slip = { date, amount, purpose: 'cash-takings', title, person } as const;
  if (kind === 'till-return') {
    const takings = await readTakingsBefore(context.reader, slip, till);
    return issueSlips(context, till.moneyAccountId, [...takings, slip]);
  }
  const { reported } = await readTillState(context.reader, till.id);
  if (sale.kind === 'receipt' && sale.position > reported) return accept([]);
  return accept(await issueSlipIfPossible(context, till.moneyAccountId, slip));
}

export async function readReturns(reader: CommandContext['reader'], id: Id): Promise<TillReturn[]> {
  return (await readFollowers(reader, id)).filter((one) => isTillReturn(one));
}

/** A return corrects the day that it is made on. A mistake corrects the day of its sale. */
export const recordTillReturn = defineCommand({
  right: 'till-returns',
  input: returnFields,
  async decide(context, input) {
    const { reader, today, actor } = context;
    const { kind, saleId, reason, customer } = input;
    const found = await findDocument(reader, saleId, ['receipt', 'daily-report'], 'saleId');
    if (!found.ok) return found;
    if (await isDocumentVoided(reader, saleId)) return refuse(lookupProblem('not-found'), 'saleId');
    const sale = found.value;
    const tillId = (kind === 'till-return' && input.tillId) || sale.till.id;
    const till = await findOwnTill(context, tillId);
    if (!till.ok) return till;
    const date = input.date ?? today;
    if (date > today) return refuse(dateProblem('date-in-future', date), 'date');
    if (date < sale.issueDate)
      return refuse(dateProblem('correction-before-original', sale.issueDate), 'date');
    const earlier = await readReturns(reader, saleId);
    const taken =
      sale.kind === 'receipt'
        ? takeFromReceipt(sale, earlier, input)
        : takeFromReport(sale, earlier, input, till.value);
    if (!taken.ok) return taken;

    const lines = taken.value;
    const deposits = depositsOf(sale, earlier, input, lines);
    const amount = add(
      sumOf(lines, ({ gross }) => gross),
      deposits,
    );
    const tenders = tendersOf(sale, input, amount);
    const content = { lines, totals: totalsOfSold(lines), deposits, tenders };
    const numbers = await beginTillNumbers(context, till.value);
    const document: TillReturn = {
      ...(await numbers.take(kind, date)),
      kind,
      issueDate: date,
      currency: HOME_CURRENCY,
      party: null,
      till: { id: tillId, name: till.value.name },
      cashier: actor.name,
      sale: cite(sale),
      paperNumber: sale.kind === 'receipt' ? paperNumberOf(sale) : input.paperNumber,
      ...content,
      reason,
      customer,
      effects: effectsOfReturn(kind === 'till-return' ? date : sale.issueDate, content),
    };
    const cash = await cashFacts(context, till.value, document, sale);
    if (!cash.ok) return cash;
    const invoices = (await readFollowers(reader, saleId)).filter(
      (one) => one.kind === 'sales-invoice',
    );
    return accept({
      facts: [...numbers.facts, documentFact(document), ...cash.value],
      outcome: { id: document.id, number: document.number },
      warnings: invoices.map(({ number }) => asWarning(problem('receipt-has-invoice', number))),
    });
  },
});
