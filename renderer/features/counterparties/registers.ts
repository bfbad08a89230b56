/** Asking the white list or VIES about a counterparty, and putting the answer into words. */
import { formatDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { unwrap } from '#shared/core/result';
import { checkTaxId, isPesel, type Party } from '#shared/domain/counterparties/counterparty';
import { compactIdentifier, parseIban } from '#shared/domain/counterparties/identifiers';
import type { RegisterAnswer, TaxCheck } from '#shared/domain/counterparties/tax-check';
import { host } from '../../app/host';
import type { Words } from '../../app/i18n';

type Subject = Pick<Party, 'kind' | 'taxId' | 'country'> & { readonly iban: string };

export function registerOf({
  kind,
  taxId,
}: Pick<Party, 'kind' | 'taxId'>): 'whiteList' | 'vies' | null {
  if (kind === 'eu') return 'vies';
  const hasNip =
    kind === 'firm' || (kind === 'farmer' && !isPesel({ kind, taxId: compactIdentifier(taxId) }));
  return hasNip ? 'whiteList' : null;
}

/** Takes the subject as typed. A number that is plainly wrong is never sent. */
export async function askRegister(
  companyId: Id,
  ownNip: string,
  subject: Subject,
): Promise<RegisterAnswer> {
  const number = unwrap(checkTaxId(subject.kind, subject.taxId, subject.country));
  return subject.kind === 'eu'
    ? host.askVies(companyId, number, ownNip)
    : host.askWhiteList(companyId, number, parseIban(subject.iban) ?? '');
}

export function describeEvidence({ date, requestId }: TaxCheck, { t }: Words): string {
  const asOf = t('registers.asOf', { date: formatDate(date) });
  return requestId ? `${asOf}, ${t('registers.requestId', { id: requestId })}` : asOf;
}
