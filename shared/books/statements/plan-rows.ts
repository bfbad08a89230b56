/** Decides every line of a file: the user's choices first, then typed payments, then the matcher. */
import { accept, type Result } from '#shared/core/result';
import type { Choice } from '#shared/domain/statements/bill';
import type { Enquiry } from '#shared/domain/statements/enquiry';
import { createMatcher, type Matcher } from '#shared/domain/statements/matcher';
import { countOccurrences } from '#shared/domain/statements/overlap';
import type { StatementRule } from '#shared/domain/statements/rules';
import { recognise, type TypedPayment } from '#shared/domain/statements/typed-payments';
import type { Reader } from '../store/table';
import { checkChoice } from './choices';
import type { Answers } from './fields';
import { readMatchingBooks } from './matching-books';
import type { SurveyedSection } from './plan-section';
import type { PlannedRow } from './preview';
import { onLine } from './problems';

type DraftRow = { -readonly [Field in keyof PlannedRow]: PlannedRow[Field] };

const isUndecided = ({ state }: DraftRow): boolean => state === 'doubtful';

function draftRows({ section, lines, repeats }: SurveyedSection, position: number): DraftRow[] {
  const occurrenceOf = countOccurrences(lines.booked);
  const { currency } = section;
  return section.transactions.map((transaction, index): DraftRow => {
    const [key, transfer] = [`${position}-${index}`, { currency, ...transaction }];
    const known = repeats[index];
    if (!known)
      return {
        key,
        transfer,
        state: 'doubtful',
        proposals: [],
        occurrence: occurrenceOf(transfer),
      };
    const payment = { id: known.paymentId, number: known.number };
    return { key, transfer, state: 'known', proposals: [], occurrence: 0, payment };
  });
}

/** Answers with the typed payments that each undecided row might yet be. */
function confirmTyped(
  { section, lines }: SurveyedSection,
  rows: readonly DraftRow[],
  choices: Answers['choices'],
  glance: (row: DraftRow) => ReturnType<Matcher['glance']>,
): (row: DraftRow) => TypedPayment[] {
  const free = new Map(lines.typed.map((payment) => [payment.id, payment]));
  function confirm(row: DraftRow, { id, number }: TypedPayment): void {
    Object.assign(row, { state: 'typed', payment: { id, number } });
    free.delete(id);
  }
  for (const row of rows.filter(isUndecided)) {
    const choice = choices[row.key];
    const payment = choice && 'paymentId' in choice ? free.get(choice.paymentId) : undefined;
    if (payment?.amount === row.transfer.amount) confirm(row, payment);
  }
  const { recognised, lookalikes } = recognise(
    rows.filter(isUndecided),
    [...free.values()],
    section,
    glance,
  );
  for (const [row, payment] of recognised) confirm(row, payment);
  return ({ transfer }) => lookalikes(transfer);
}

export async function planRows(
  reader: Reader,
  surveyed: readonly SurveyedSection[],
  choices: Answers['choices'],
): Promise<Result<{ rows: PlannedRow[][]; rules: StatementRule[] }>> {
  const rows = surveyed.map(draftRows);
  const fresh = rows.flat().filter(isUndecided);
  if (fresh.length === 0) return accept({ rows, rules: [] });

  const chosen = new Map<DraftRow, Choice>();
  const rules: StatementRule[] = [];
  for (const row of fresh) {
    const typed = choices[row.key];
    if (!typed || 'paymentId' in typed) continue;
    const checked = await checkChoice(reader, row.transfer, typed);
    if (!checked.ok) return onLine(row.transfer.line, checked);
    chosen.set(row, checked.value.choice);
    if (checked.value.rule) rules.push(checked.value.rule);
  }

  const [from = ''] = surveyed.map(({ section }) => section.from).sort();
  const books = await readMatchingBooks(reader, from, rules);
  const ownAccounts = [...books.ownAccounts, ...surveyed.map(({ section }) => section.account)];
  const matcher = createMatcher({ ...books, ownAccounts });
  const enquiries = new Map<DraftRow, Enquiry>();
  function enquiryOf(row: DraftRow): Enquiry {
    const enquiry = enquiries.get(row) ?? matcher.enquire(row.transfer);
    enquiries.set(row, enquiry);
    return enquiry;
  }

  for (const [row, choice] of chosen)
    Object.assign(row, { state: 'chosen', proposals: [matcher.choose(enquiryOf(row), choice)] });
  const lookalikesIn = surveyed.map((one, position) =>
    confirmTyped(one, rows[position] ?? [], choices, (row) => matcher.glance(enquiryOf(row))),
  );
  const rest = fresh.filter(isUndecided);
  const matches = matcher.matchAll(rest.map(enquiryOf));
  for (const [index, row] of rest.entries()) {
    row.proposals = matches[index]?.proposals ?? [];
    if (matches[index]?.certain) row.state = 'certain';
  }
  for (const [position, lookalikesOf] of lookalikesIn.entries()) {
    for (const row of rows[position] ?? []) {
      const lookalikes = isUndecided(row) || row.state === 'certain' ? lookalikesOf(row) : [];
      if (lookalikes.length > 0) row.lookalikes = lookalikes;
    }
  }
  return accept({ rows, rules });
}
