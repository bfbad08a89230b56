/** What a desk does on finding that it is one of several: it introduces itself or, as a copy, asks what it is for. */
import { Alert, Button, Group } from '@mantine/core';
import { useEffect, type ReactNode } from 'react';
import { formatDate } from '#shared/core/dates';
import { unwrap } from '#shared/core/result';
import { useAnswer, useBooks } from '../../app/books/hooks';
import { host } from '../../app/host';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { useHostState } from '../../app/news';
import { notifyDone, notifyFailure } from '../../app/notices';
import { paths } from '../../app/paths';
import { useMay } from '../users/use-rights';

export function DeskNotices(): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const mayDecide = useMay()('manage-desks');
  const identity = useHostState('journal', ['desk', books.companyId], () =>
    host.describeDesk(books.companyId),
  );
  const offer = useAnswer('succession', identity?.isCopy ? identity : null);
  const joinedAs = identity?.isCopy === false ? identity.id : null;
  useEffect(() => {
    // Until this succeeds, the others only cannot hand this desk anything.
    if (joinedAs !== null) void books.execute('introduceDesk', {});
  }, [books, joinedAs]);
  if (!offer) return null;

  const { former, mark, lastSale } = offer;
  const carryOn = async (deskId: string): Promise<void> => {
    // The notice itself gives the warning.
    unwrap(await books.execute('replaceDesk', { deskId }, { accepted: ['desk-may-be-alive'] }));
    notifyDone(t('desks.carriedOn'));
  };
  const stayApart = (): void =>
    void books.execute('keepDeskApart', {}).then(unwrap).catch(notifyFailure);
  return (
    <Alert color="yellow" radius={0} py="xs" flex="none">
      {t('desks.copy', { mark })} {t('desks.carryOnText')}{' '}
      {lastSale &&
        t('desks.lastSale', { number: lastSale.number, date: formatDate(lastSale.date) })}
      {mayDecide && (
        <Group gap="xs" mt={6}>
          <Button
            size="xs"
            onClick={() =>
              former ? void carryOn(former.id).catch(notifyFailure) : navigate(paths.desks)
            }
          >
            {t('desks.carryOn')}
          </Button>
          <Button size="xs" variant="default" onClick={stayApart}>
            {t('desks.stayApart')}
          </Button>
        </Group>
      )}
    </Alert>
  );
}
