import { Button, Group } from '@mantine/core';
import { IconCloudDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useFormContext } from 'react-hook-form';
import { unwrap } from '#shared/core/result';
import { splitAddress } from '#shared/domain/counterparties/address';
import { checkTaxId } from '#shared/domain/counterparties/counterparty';
import { HOME_COUNTRY } from '#shared/domain/counterparties/countries';
import type { TaxStatus } from '#shared/domain/counterparties/tax-check';
import { host } from '../../app/host';
import { useWords } from '../../app/i18n';
import { TaxStatusMark } from '../counterparties/TaxStanding';
import { ErrandFailure } from '../online/ErrandFailure';
import { useErrand, useOnlineSettings } from '../online/use-online';

/** A new company's name and address from its NIP, on a desk where the white list is already on. */
export function FillFromWhiteList(): ReactNode {
  const { t } = useWords();
  const { getValues, setValue } = useFormContext();
  const { isBusy, result, run } = useErrand<TaxStatus>();
  if (!useOnlineSettings()?.whiteList.enabled) return null;

  async function fill(): Promise<TaxStatus> {
    const nip = unwrap(checkTaxId('firm', getValues('nip') as string, HOME_COUNTRY));
    const { check, name, address } = await host.askWhiteList(null, nip, '');
    for (const [field, value] of Object.entries({ name, ...splitAddress(address) })) {
      if (value !== '') setValue(field, value);
    }
    if (check.status === 'active' || check.status === 'exempt') setValue('vatStatus', check.status);
    return check.status;
  }
  return (
    <Group gap="xs">
      <Button
        size="compact-sm"
        variant="subtle"
        leftSection={<IconCloudDownload size={16} aria-hidden />}
        loading={isBusy}
        onClick={() => run(fill)}
      >
        {t('registers.fill.whiteList')}
      </Button>
      {result?.ok && <TaxStatusMark status={result.value} />}
      <ErrandFailure result={result} />
    </Group>
  );
}
