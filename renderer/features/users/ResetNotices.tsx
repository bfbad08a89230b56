import { Alert, Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { unwrap } from '#shared/core/result';
import { resetDueAt } from '#shared/domain/users/user';
import { useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { notifyFailure } from '../../app/notices';
import { formatMoment } from '../../components/RecordHistory';
import { Allowed } from './Allowed';
import { useAccess } from './use-rights';

/** A reset that proves nothing is safe only because nobody can miss it. */
export function ResetNotices(): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const cancel = (id: string): void =>
    void books.execute('cancelPasswordReset', { id }).then(unwrap).catch(notifyFailure);
  return useAccess().people.map(
    ({ id, name, role, resetAskedAt }) =>
      resetAskedAt &&
      role === 'owner' && (
        <Alert key={id} color="red" radius={0} py="xs" flex="none">
          {t('users.resetAsked', {
            name,
            due: formatMoment(resetDueAt(resetAskedAt).toISOString()),
          })}{' '}
          <Allowed need="manage-users">
            <Anchor
              component="button"
              inherit
              underline="always"
              c="inherit"
              onClick={() => cancel(id)}
            >
              {t('users.cancelReset')}
            </Anchor>
          </Allowed>
        </Alert>
      ),
  );
}
