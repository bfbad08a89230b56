import { Button, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { unwrap } from '#shared/core/result';
import { listingOf, type Payable } from '#shared/domain/transfers/payables';
import { useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { paths } from '../../app/paths';
import { askRegister } from '../counterparties/registers';
import { ErrandFailure } from '../online/ErrandFailure';
import { useErrand, useOnlineSettings } from '../online/use-online';

/** Asks once for each payee that has no answer of today, since the list allows few searches a day. */
export function WhiteListButton({ payables }: { payables: readonly Payable[] }): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const { company, today } = useSetup();
  const settings = useOnlineSettings();
  const { isBusy, result, run } = useErrand<void>();
  const unknown = payables.filter(
    (one) => one.taxCheck?.date !== today || listingOf(one, today) === 'unchecked',
  );
  if (unknown.length === 0 || !settings) return null;
  if (!settings.whiteList.enabled) {
    return (
      <Text size="sm">
        <a href={`#${paths.settings('online')}`}>{t('transfers.enableList')}</a>
      </Text>
    );
  }

  async function checkAll(): Promise<void> {
    for (const { payee, iban } of new Map(unknown.map((one) => [one.payee.id, one])).values()) {
      const { check } = await askRegister(books.companyId, company.nip, { ...payee, iban });
      unwrap(await books.execute('recordTaxCheck', { id: payee.id, check }));
    }
  }
  return (
    <>
      <ErrandFailure result={result} />
      <Button variant="default" size="compact-sm" loading={isBusy} onClick={() => run(checkAll)}>
        {t('transfers.checkList')}
      </Button>
    </>
  );
}
