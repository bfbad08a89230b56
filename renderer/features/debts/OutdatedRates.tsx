import { Alert, Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatDate } from '#shared/core/dates';
import { formatDecimal } from '#shared/core/decimal';
import { unwrap } from '#shared/core/result';
import { mayBeOutdated, rateTableWith, referenceRateOn } from '#shared/domain/debts/interest-rates';
import { useAnswer, useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { notifyFailure } from '../../app/notices';
import { paths } from '../../app/paths';
import { Allowed } from '../users/Allowed';

/** Shown once NBP may have changed its rate, until the user adds the new one or confirms the old. */
export function OutdatedRates({ withLink = false }: { withLink?: boolean }): ReactNode {
  const { t, language } = useWords();
  const books = useBooks();
  const { today } = useSetup();
  const own = useAnswer('ownReferenceRates', undefined);
  const table = own && rateTableWith(own);
  const rate = table && referenceRateOn(table, today);
  if (
    !rate ||
    !(['statutory', 'commercial'] as const).some((kind) => mayBeOutdated(table, kind, today))
  )
    return null;
  const confirm = async (): Promise<void> => {
    const entry = { validFrom: today, rate, source: t('debts.rates.confirmed') };
    unwrap(await books.execute('saveReferenceRate', entry));
  };
  return (
    <Alert color="yellow" py={6} mb={10} flex="none" role="note">
      <Group gap="xs" wrap="nowrap">
        <Text size="sm" flex={1}>
          {t('debts.rates.outdated', {
            date: formatDate(table.checkedOn),
            rate: `${formatDecimal(rate, language, 2)}%`,
          })}
        </Text>
        <Allowed need="configure">
          <Button size="xs" variant="default" onClick={() => void confirm().catch(notifyFailure)}>
            {t('debts.rates.confirm')}
          </Button>
        </Allowed>
        {withLink && (
          <Allowed need="configure">
            <Button
              size="xs"
              variant="default"
              onClick={() => navigate(paths.settings('interest'))}
            >
              {t('debts.rates.open')}
            </Button>
          </Allowed>
        )}
      </Group>
    </Alert>
  );
}
