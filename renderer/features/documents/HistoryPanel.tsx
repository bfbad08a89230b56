import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { DocumentView } from '#shared/books/documents/queries';
import { formatDate } from '#shared/core/dates';
import type { Party } from '#shared/domain/counterparties/counterparty';
import type { Citation } from '#shared/domain/documents/base';
import {
  isPurchase,
  isSale,
  predecessorsOf,
  type BookDocument,
} from '#shared/domain/documents/document';
import { nameOfKind } from '#shared/domain/documents/variants';
import { isExplanation } from '#shared/domain/statements/explanation';
import { useWords } from '../../app/i18n';
import { paths } from '../../app/paths';
import { Panel } from '../../components/Page';
import { formatMoment } from '../../components/RecordHistory';
import { DocumentLink } from './EffectPanels';

/** What a document is to one that came before it. */
function relationTo(
  document: BookDocument,
  { id }: Citation,
):
  | 'voids'
  | 'undoes'
  | 'corrects'
  | 'fromProForma'
  | 'followsAdvance'
  | 'deducts'
  | 'follows'
  | 'concerns'
  | 'sameSale'
  | 'otherLeg'
  | 'joins' {
  if (document.kind === 'voiding') return 'voids';
  if (document.kind === 'unsettling') return 'undoes';
  if ('previous' in document || document.kind === 'shift-closing') return 'follows';
  if (document.kind === 'receipt' || (document.kind === 'sales-invoice' && document.receipt))
    return 'sameSale';
  if ('legs' in document) return 'joins';
  if ('moneyAccount' in document) return 'otherLeg';
  if (isExplanation(document)) return 'concerns';
  if (isPurchase(document))
    return document.corrects.some((one) => one.id === id) ? 'corrects' : 'deducts';
  if (!isSale(document) || document.kind === 'sales-correction') return 'corrects';
  if (document.proForma?.id === id) return 'fromProForma';
  return document.form === 'advance' ? 'followsAdvance' : 'deducts';
}

export function HistoryPanel({ view }: { view: DocumentView }): ReactNode {
  const { t, say } = useWords();
  const { document, followers, author, at } = view;
  const sale = isSale(document) ? document : null;
  const partyLink = (role: string, party: Party | null | undefined): ReactNode =>
    party && (
      <div>
        {role}: <a href={`#${paths.counterparty(party.id)}`}>{party.name}</a>
      </div>
    );
  return (
    <Panel title={t('history.title')}>
      <Stack gap={6} style={{ overflowWrap: 'anywhere' }}>
        {partyLink(t('fields.counterparty'), document.party)}
        {partyLink(t('sales.recipient'), sale?.recipient)}
        {partyLink(t('sales.payer'), sale?.payer)}
        {predecessorsOf(document).map((cited) => (
          <div key={cited.id} data-sentence>
            {t(`documents.${relationTo(document, cited)}`)} <DocumentLink {...cited} />
          </div>
        ))}
        {followers.map((follower) => (
          <div key={follower.id} data-sentence>
            {say(nameOfKind(follower))} <DocumentLink {...follower} />, {formatDate(follower.date)}
          </div>
        ))}
        <Text size="xs" c="dimmed">
          {sale?.buyerNumber && `${t('documents.ownNumber', { number: sale.number })} · `}
          {t('documents.recorded', { moment: formatMoment(at), author })}
        </Text>
      </Stack>
    </Panel>
  );
}
