import { phrase } from '#shared/core/phrase';
import type { ReportQuery } from '#shared/formats/report/model';
import { filter } from '../reports/columns';

/** Records are archived, never deleted, and lists leave archived ones out unless asked. */
export const ARCHIVE_FILTER = filter('state', phrase('Aktywne', 'Active'), {
  archived: phrase('Archiwalne', 'Archived'),
});

export function isWanted(
  record: { kind: string; archived: boolean },
  { filters }: ReportQuery,
): boolean {
  const kind = filters?.['kind'];
  return (!kind || record.kind === kind) && record.archived === (filters?.['state'] === 'archived');
}
