import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatMoney } from '#shared/core/money';
import type { BookDocument } from '#shared/domain/documents/document';
import { useAnswer } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { paths } from '../../app/paths';

/** Tells whoever is about to pay a document that it is already on its way to the bank. */
export function AwaitedTransfers({ document }: { document: BookDocument }): ReactNode {
  const { t, language } = useWords();
  const isOwed = document.effects.openItems.some(({ amount }) => amount < 0);
  const claims = useAnswer('awaitedTransfers', isOwed ? { documentId: document.id } : null);
  return claims?.map(({ batchId, number, awaited }, place) => (
    <Text key={place} size="sm" mt={6} c="var(--attention)">
      {t('transfers.awaited', { amount: formatMoney(awaited, language, document.currency) })}{' '}
      <a href={`#${paths.transferBatch(batchId)}`}>{number}</a>
    </Text>
  ));
}
