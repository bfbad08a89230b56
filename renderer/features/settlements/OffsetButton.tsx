import { Button, Menu } from '@mantine/core';
import type { ReactNode } from 'react';
import type { OpenItemEntry } from '#shared/books/settlements/books';
import { formatDate } from '#shared/core/dates';
import { formatMoney, magnitude } from '#shared/core/money';
import { unwrap } from '#shared/core/result';
import { useAnswer, useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { notifyFailure } from '../../app/notices';

const MOST_OFFERED = 30;

/** Offers the counterparty's items that run the other way, such as an earlier overpayment. */
export function OffsetButton({ item }: { item: OpenItemEntry }): ReactNode {
  const { t, language } = useWords();
  const books = useBooks();
  const opposite = useAnswer('offsetsOf', { itemId: item.id }) ?? [];
  if (opposite.length === 0) return null;
  const settle = (other: OpenItemEntry): void =>
    void books
      .execute('settleItems', { itemId: item.id, otherItemId: other.id })
      .then(unwrap)
      .catch(notifyFailure);
  return (
    <Menu width="target">
      <Menu.Target>
        <Button variant="light" size="xs">
          {t('documents.offset')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown mah={320} style={{ overflowY: 'auto' }}>
        {opposite.slice(0, MOST_OFFERED).map((other) => (
          <Menu.Item
            key={other.id}
            rightSection={formatMoney(
              magnitude((other.foreign ?? other).open),
              language,
              other.foreign?.currency,
            )}
            onClick={() => settle(other)}
          >
            {other.number}, {formatDate(other.issueDate)}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
