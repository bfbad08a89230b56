import { Alert, Anchor, Button, Group, Text } from '@mantine/core';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import type { Id } from '#shared/core/ids';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { paths } from '../../app/paths';
import { Allowed } from '../users/Allowed';
import { useMay } from '../users/use-rights';
import { AccountDialog, BLANK_ACCOUNT } from './AccountDialog';

interface Props {
  readonly takesCash: boolean;
  readonly onAdded?: (tillId: Id) => void;
}

/** A desk that has just joined has no till. One is added here, without leaving the form. */
export function NoOwnTill({ takesCash, onAdded }: Props): ReactNode {
  const { t } = useWords();
  const { moneyAccounts, hasOwnTill } = useSetup();
  const mayAdd = useMay()('configure');
  const [isAdding, setIsAdding] = useState(false);
  const [addedId, setAddedId] = useState<Id>();
  const listedId = moneyAccounts.find(({ id }) => id === addedId)?.id;
  const tell = useEffectEvent((id: Id) => onAdded?.(id));
  useEffect(() => {
    if (listedId) tell(listedId);
  }, [listedId]);
  return (
    <>
      {takesCash && !hasOwnTill && (
        <Alert color="yellow" py="xs" flex="none">
          <Group gap="sm" data-enter-skip>
            <Text size="sm">{t(mayAdd ? 'money.noTill.text' : 'money.noTill.ask')}</Text>
            {mayAdd && (
              <Button variant="default" size="compact-sm" onClick={() => setIsAdding(true)}>
                {t('money.noTill.add')}
              </Button>
            )}
            <Allowed need="manage-desks">
              <Anchor size="sm" href={`#${paths.desks}`}>
                {t('money.noTill.desks')}
              </Anchor>
            </Allowed>
          </Group>
        </Alert>
      )}
      {isAdding && (
        <AccountDialog
          initial={{ ...BLANK_ACCOUNT, kind: 'cash' }}
          onClose={(outcome) => {
            setIsAdding(false);
            setAddedId(outcome?.id);
          }}
        />
      )}
    </>
  );
}

/** For a document that can be paid as it is entered. */
export function NoTillToPayAt(): ReactNode {
  const [paidNow, method] = useWatch<
    { paidNow: boolean; paymentMethod: string },
    ['paidNow', 'paymentMethod']
  >({ name: ['paidNow', 'paymentMethod'] });
  return <NoOwnTill takesCash={paidNow && method === 'cash'} />;
}
