import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { phrase } from '#shared/core/phrase';
import { unwrap } from '#shared/core/result';
import type { Counterparty } from '#shared/domain/counterparties/counterparty';
import {
  TAX_STATUS_NAMES,
  type TaxCheck,
  type TaxStatus,
} from '#shared/domain/counterparties/tax-check';
import type { Tone } from '#shared/formats/report/model';
import { useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { paths } from '../../app/paths';
import { Status } from '../../components/Status';
import { ErrandFailure } from '../online/ErrandFailure';
import { useErrand, useOnlineSettings } from '../online/use-online';
import { askRegister, describeEvidence, registerOf } from './registers';
import { Allowed } from '../users/Allowed';

const TONES: Readonly<Record<TaxStatus, Tone>> = {
  active: 'good',
  valid: 'good',
  exempt: 'attention',
  unregistered: 'bad',
  unlisted: 'bad',
  invalid: 'bad',
};

export function TaxStatusMark({ status }: { status: TaxStatus }): ReactNode {
  return <Status label={{ ...TAX_STATUS_NAMES[status], tone: TONES[status] }} />;
}

/** An answer about another account says nothing of the one that is saved now. */
function AccountMark({ check: { account }, iban }: { check: TaxCheck; iban: string }): ReactNode {
  const { t } = useWords();
  const mark = (text: string, tone: Tone): ReactNode => (
    <Status label={{ ...phrase(text, text), tone }} />
  );
  if (account?.iban !== iban) return mark(t('registers.accountUnchecked'), 'muted');
  return account.listed
    ? mark(t('registers.accountListed'), 'good')
    : mark(t('registers.accountUnlisted'), 'bad');
}

/** What the register last said of a counterparty, and the button that asks it again. */
export function TaxStanding({ counterparty }: { counterparty: Counterparty }): ReactNode {
  const words = useWords();
  const { t } = words;
  const books = useBooks();
  const { company } = useSetup();
  const settings = useOnlineSettings();
  const { isBusy, result, run } = useErrand<void>();
  const { id, taxId, iban, taxCheck } = counterparty;
  const register = registerOf(counterparty);
  if (!register || taxId === '' || !settings) return null;

  async function checkNow(): Promise<void> {
    const { check } = await askRegister(books.companyId, company.nip, counterparty);
    unwrap(await books.execute('recordTaxCheck', { id, check }));
  }
  return (
    <Group gap="xs" mt={10} role="group" aria-label={t(`registers.${register}`)}>
      <Text size="xs" c="dimmed" fw={550}>
        {t(`registers.${register}`)}
      </Text>
      {taxCheck && <TaxStatusMark status={taxCheck.status} />}
      {taxCheck && register === 'whiteList' && iban.startsWith('PL') && (
        <AccountMark check={taxCheck} iban={iban} />
      )}
      <Text size="xs" c="dimmed">
        {taxCheck ? describeEvidence(taxCheck, words) : t('registers.unchecked')}
      </Text>
      {settings[register].enabled ? (
        <Button size="compact-xs" variant="default" loading={isBusy} onClick={() => run(checkNow)}>
          {t('registers.check')}
        </Button>
      ) : (
        <Allowed need="configure">
          <Text size="xs">
            <a href={`#${paths.settings('online')}`}>{t('online.openSettings')}</a>
          </Text>
        </Allowed>
      )}
      <ErrandFailure result={result} />
    </Group>
  );
}
