import type { CalendarDate } from '#shared/core/dates';
import { phrase } from '#shared/core/phrase';
import { issueDeadline } from '#shared/domain/container-returns/review';
import type { Label } from '#shared/formats/report/model';
import type { Statement, StatementState } from './statements';

const STATUSES: Readonly<Record<StatementState | 'no-rate' | 'late', Label>> = {
  collecting: { ...phrase('W toku', 'In progress'), tone: 'muted' },
  'no-rate': { ...phrase('Brak stawki', 'No rate'), tone: 'bad' },
  calculated: { ...phrase('Wyliczone', 'Calculated'), tone: 'attention' },
  late: { ...phrase('Po terminie', 'Late'), tone: 'bad' },
  issued: { ...phrase('Wystawiona', 'Issued'), tone: 'attention' },
  accepted: { ...phrase('Przyjęta', 'Accepted'), tone: 'good' },
  disputed: { ...phrase('Reklamacja', 'Disputed'), tone: 'bad' },
  corrected: { ...phrase('Skorygowana', 'Corrected'), tone: 'good' },
};

export function statusOfStatement(
  { state, month, problems }: Pick<Statement, 'state' | 'month' | 'problems'>,
  today: CalendarDate,
): Label {
  const timed = state === 'calculated' && today > issueDeadline(month) ? 'late' : state;
  const code = problems.length > 0 ? 'no-rate' : timed;
  return { ...STATUSES[code], code };
}
