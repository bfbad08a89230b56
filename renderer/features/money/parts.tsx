/** Small pieces that the tabs of "Cash and bank" share. */
import { Button, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatMoney, HOME_CURRENCY, type Currency } from '#shared/core/money';
import { moneyAccountName, type MoneyAccount } from '#shared/domain/money/money-account';
import type { Valued } from '#shared/domain/money/valued';
import type { Outcome } from '#shared/formats/journal/change';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths } from '../../app/paths';
import { Allowed } from '../users/Allowed';

export function AccountLink({ account }: { account: MoneyAccount }): ReactNode {
  const { say } = useWords();
  return (
    <a href={`#${paths.money('book', { account: account.id })}`}>
      {say(moneyAccountName(account))}
    </a>
  );
}

/** An amount in its currency, over its worth in PLN. */
export function ValuedFigure({
  value,
  currency,
}: {
  value: Valued;
  currency: Currency;
}): ReactNode {
  const { language, money } = useWords();
  return (
    <>
      {formatMoney(value.amount, language, currency)}
      {currency !== HOME_CURRENCY && (
        <Text size="xs" c="dimmed" lh={1.2}>
          {money(value.home)}
        </Text>
      )}
    </>
  );
}

export function RowButton({
  onClick,
  children,
}: {
  onClick: () => void;
  children: string;
}): ReactNode {
  return (
    <Allowed>
      <Button variant="subtle" size="compact-sm" onClick={onClick}>
        {children}
      </Button>
    </Allowed>
  );
}

/** Ends a dialog that makes a document: on that document's page, unless the user cancelled. */
export function showingOutcome(onClose: () => void): (outcome: Outcome | null) => void {
  return (outcome) => (outcome ? navigate(paths.document(outcome.id)) : onClose());
}
