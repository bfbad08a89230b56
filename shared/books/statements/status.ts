import type { Id } from '#shared/core/ids';
import { phrase } from '#shared/core/phrase';
import type { Label } from '#shared/formats/report/model';
import type { DocumentEntry } from '../documents/lists';

const WAITING: Label = {
  ...phrase('Do wyjaśnienia', 'To explain'),
  code: 'to-explain',
  tone: 'attention',
};
const EXPLAINED: Label = { ...phrase('Wyjaśniona', 'Explained'), code: 'explained', tone: 'good' };

/** Null for a payment that has an ordinary status. */
export function bankStatusOf(
  { id, purpose, voided }: DocumentEntry,
  waiting: ReadonlySet<Id>,
): Label | null {
  if (waiting.has(id)) return WAITING;
  return purpose === 'unexplained' && !voided ? EXPLAINED : null;
}
