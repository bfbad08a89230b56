import { Button, Menu } from '@mantine/core';
import type { ReactNode } from 'react';
import type { OpenItemEntry } from '#shared/books/settlements/books';
import type { ListedItem } from '#shared/books/settlements/listed-items';
import { formatDate } from '#shared/core/dates';
import { formatMoney, magnitude } from '#shared/core/money';
import { unwrap } from '#shared/core/result';
import { currencyOfItem } from '#shared/domain/settlements/conversion';
import { useAnswer, useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { notifyFailure } from '../../app/notices';
import { paths } from '../../app/paths';

const MOST_OFFERED = 30;

/** Offers the counterparty's items that run the other way, such as an earlier overpayment. */
export function OffsetButton({ item }: { item: OpenItemEntry }): ReactNode {
  const { t, language } = useWords();
  const books = useBooks();
  const { itemId, partyId } = item;
  const opposite = useAnswer('offsetsOf', { itemId }) ?? [];
  if (opposite.length === 0) return null;
  const choose = (...itemIds: string[]): void => navigate(paths.settling(partyId ?? '', itemIds));
  /** Two currencies meet at a rate, which the user should see first. */
  const settle = (other: ListedItem): void => {
    if (currencyOfItem(other) !== currencyOfItem(item)) return choose(itemId, other.id);
    books
      .execute('settleItems', { itemId, otherItemId: other.id })
      .then(unwrap)
      .catch(notifyFailure);
  };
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
              magnitude(other.openForeign),
              language,
              currencyOfItem(other),
            )}
            onClick={() => settle(other)}
          >
            {other.number}, {formatDate(other.issueDate)}
          </Menu.Item>
        ))}
        <Menu.Divider />
        <Menu.Item onClick={() => choose(itemId)}>{t('settlements.chooseAmounts')}</Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
