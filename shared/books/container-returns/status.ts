import type { CalendarDate } from '#shared/core/dates';
import { phrase } from '#shared/core/phrase';
import { issueDeadline } from '#shared/domain/container-returns/review';
import type { Label } from '#shared/formats/report/model';
import type { Statement } from './statements';

const STATUSES = {
  collecting: { ...phrase('W toku', 'In progress'), tone: 'muted' },
  'no-rate': { ...phrase('Brak stawki', 'No rate'), tone: 'bad' },
  calculated: { ...phrase('Wyliczone', 'Calculated'), tone: 'attention' },
  late: { ...phrase('Po terminie', 'Late'), tone: 'bad' },
  presented: { ...phrase('Przekazane', 'Presented'), tone: 'attention' },
  approved: { ...phrase('Do faktury', 'To invoice'), tone: 'attention' },
  issued: { ...phrase('Wystawiona', 'Issued'), tone: 'attention' },
  accepted: { ...phrase('Przyjęta', 'Accepted'), tone: 'good' },
  disputed: { ...phrase('Reklamacja', 'Disputed'), tone: 'bad' },
  corrected: { ...phrase('Skorygowana', 'Corrected'), tone: 'good' },
} as const satisfies Record<string, Label>;

type Shown = Pick<Statement, 'state' | 'month' | 'problems' | 'invoice' | 'presented'>;

function codeOf(statement: Shown, today: CalendarDate): keyof typeof STATUSES {
  const { state, month, problems, invoice, presented } = statement;
  if (problems.length > 0) return 'no-rate';
  if (state === 'awaited') return invoice ? 'issued' : 'presented';
  if (state === 'accepted' && !invoice) return 'approved';
  return state === 'calculated' && presented === 0 && today > issueDeadline(month) ? 'late' : state;
}

export function statusOfStatement(statement: Shown, today: CalendarDate): Label {
  const code = codeOf(statement, today);
  return { ...STATUSES[code], code };
}
