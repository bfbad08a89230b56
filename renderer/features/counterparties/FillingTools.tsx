/** Two ways to fill a counterparty's form without typing: a pasted block, and its tax number. */
import { Button, Group, Textarea } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconClipboardText, IconCloudDownload } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { useFormContext, useWatch, type UseFormReturn } from 'react-hook-form';
import type { CommandInput } from '#shared/books/commands';
import { splitAddress, splitForeignAddress } from '#shared/domain/counterparties/address';
import { hasTaxId, type CounterpartyKind } from '#shared/domain/counterparties/counterparty';
import { HOME_COUNTRY } from '#shared/domain/counterparties/countries';
import { formatIban, OTHER_EU_COUNTRIES } from '#shared/domain/counterparties/identifiers';
import { splitPastedParty } from '#shared/domain/counterparties/pasted';
import { useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { ErrandFailure } from '../online/ErrandFailure';
import { useErrand, useOnlineSettings } from '../online/use-online';
import { askRegister, registerOf } from './registers';
import { TaxStatusMark } from './TaxStanding';

export type CounterpartyValues = Required<CommandInput<'saveCounterparty'>>;
type Form = UseFormReturn<CounterpartyValues>;

const LONGEST_PHONE = 16;

/** What was not found leaves its field as it is. */
function fillFound(form: Form, found: Partial<Record<keyof CounterpartyValues, string>>): void {
  for (const [name, value] of Object.entries(found) as [keyof CounterpartyValues, string][]) {
    if (value === '') continue;
    form.setValue(name, value);
    form.clearErrors(name);
  }
}

function kindFor(chosen: CounterpartyKind, country: string, taxId: string): CounterpartyKind {
  if (country === '' || (!hasTaxId(chosen) && taxId === '')) return chosen;
  if (country === HOME_COUNTRY) return chosen === 'farmer' ? chosen : 'firm';
  return OTHER_EU_COUNTRIES.includes(country) ? 'eu' : 'foreign';
}

export function fillFromBlock(form: Form, block: string): void {
  const { phones, iban, leftovers, ...found } = splitPastedParty(block);
  const [phone = '', ...morePhones] = phones;
  const { kind, notes } = form.getValues();
  fillFound(form, {
    ...found,
    kind: kindFor(kind, found.country, found.taxId),
    phone: phone.length > LONGEST_PHONE ? phone.replace(/[^+\d]/g, '') : phone,
    iban: formatIban(iban),
    notes: [notes, ...morePhones, ...leftovers].filter(Boolean).join('\n'),
  });
}

export function FillingTools(): ReactNode {
  const { t } = useWords();
  const { companyId } = useBooks();
  const { company } = useSetup();
  const form = useFormContext<CounterpartyValues>();
  const [kind, taxId, taxCheck] = useWatch({
    control: form.control,
    name: ['kind', 'taxId', 'taxCheck'],
  });
  const [isPasting, pasting] = useDisclosure();
  const [block, setBlock] = useState('');
  const settings = useOnlineSettings();
  const { isBusy, result, run } = useErrand<void>();
  const register = registerOf({ kind, taxId });

  async function fillFromRegister(): Promise<void> {
    const asked = form.getValues();
    const { check, name, address, ibans } = await askRegister(companyId, company.nip, asked);
    if (form.getValues('taxId') !== asked.taxId) return;
    // Of several accounts, only the user knows which one to pay.
    const iban = (form.getValues('iban') === '' && ibans.length === 1 && ibans[0]) || '';
    const place = (asked.kind === 'eu' ? splitForeignAddress : splitAddress)(address);
    fillFound(form, { name, ...place, taxId: check.taxId, iban: formatIban(iban) });
    form.setValue('taxCheck', iban ? { ...check, account: { iban, listed: true } } : check);
  }
  function split(text: string): void {
    fillFromBlock(form, text);
    setBlock('');
    pasting.close();
    document.querySelector<HTMLElement>('[role="dialog"] [name="name"]')?.focus();
  }

  return (
    <>
      <Group gap="xs">
        <Button
          size="compact-sm"
          variant="subtle"
          leftSection={<IconClipboardText size={16} aria-hidden />}
          aria-expanded={isPasting}
          onClick={pasting.toggle}
        >
          {t('counterparties.paste')}
        </Button>
        {register && settings?.[register].enabled && (
          <Button
            size="compact-sm"
            variant="subtle"
            leftSection={<IconCloudDownload size={16} aria-hidden />}
            disabled={taxId.trim() === ''}
            loading={isBusy}
            onClick={() => run(fillFromRegister)}
          >
            {t(`registers.fill.${register}`)}
          </Button>
        )}
        {taxCheck?.taxId === taxId && <TaxStatusMark status={taxCheck.status} />}
        <ErrandFailure result={result} />
      </Group>
      {isPasting && (
        <Group gap="xs" align="end" wrap="nowrap">
          <Textarea
            autoFocus
            flex={1}
            rows={4}
            aria-label={t('counterparties.block')}
            placeholder={t('counterparties.blockHint')}
            value={block}
            onChange={(event) => setBlock(event.currentTarget.value)}
          />
          <Button variant="default" onClick={() => split(block)}>
            {t('counterparties.split')}
          </Button>
        </Group>
      )}
    </>
  );
}
