/** One counterparty: its details, and its documents in tabs. */
import { SimpleGrid, Tabs, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconFileOff, IconPencil, IconPlus } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { needOfReport } from '#shared/books/users/needs';
import { yearOf, yearPeriod } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import {
  COUNTERPARTY_KIND_NAMES,
  formatAddress,
  formatTaxId,
  type Counterparty,
} from '#shared/domain/counterparties/counterparty';
import { countryName, HOME_COUNTRY } from '#shared/domain/counterparties/countries';
import { formatIban } from '#shared/domain/counterparties/identifiers';
import { PRINT_LANGUAGE_NAMES } from '#shared/domain/counterparties/print-languages';
import { TAX_STATUS_NAMES, type TaxCheck } from '#shared/domain/counterparties/tax-check';
import { PAYMENT_METHOD_NAMES } from '#shared/domain/money/payment-methods';
import { useAnswer, useSetup } from '../../app/books/hooks';
import { useWords, type Words } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths } from '../../app/paths';
import { ActionButton } from '../../components/ActionButton';
import { Empty } from '../../components/Empty';
import { ReportList } from '../../components/list/ReportList';
import { Page, Panel } from '../../components/Page';
import { NotFound } from '../../components/PageFailure';
import { describeFields, RecordHistory } from '../../components/RecordHistory';
import { Status } from '../../components/Status';
import { LetterMenu } from '../debts/LetterMenu';
import { typedDiscount } from '../documents/line-values';
import { Agreements } from '../self-billing/Agreements';
import { Allowed } from '../users/Allowed';
import { useMay } from '../users/use-rights';
import { CounterpartyDialog } from './CounterpartyDialog';
import { FamilyNote, MergeDialog } from './Merging';
import { describeEvidence } from './registers';
import { TaxStanding } from './TaxStanding';

const LISTS = [
  { report: 'counterparty-card', label: 'debts.card' },
  { report: 'open-items', label: 'menu.openItems' },
  { report: 'sales', label: 'menu.sales' },
  { report: 'purchases', label: 'menu.purchases' },
  { report: 'payments', label: 'menu.payments' },
  { report: 'debt-letters', label: 'debts.tabs.letters' },
] as const;

function describeCheck(check: TaxCheck, words: Words): string {
  const { t, say } = words;
  const { status, account } = check;
  const listing =
    account &&
    `${t(account.listed ? 'registers.accountListed' : 'registers.accountUnlisted')}: ${formatIban(account.iban)}`;
  return [say(TAX_STATUS_NAMES[status]), listing, describeEvidence(check, words)]
    .filter(Boolean)
    .join('. ');
}

function describeChange(fields: Partial<Counterparty>, words: Words): string[] {
  const { t, say, money, language } = words;
  const { printLanguage, creditLimit, overCreditLimit, taxCheck, mergedInto } = fields;
  const { kind, country, iban, paymentMethod, discount, archived } = fields;
  return describeFields([
    [t('fields.name'), fields.name],
    [t('fields.kind'), kind && say(COUNTERPARTY_KIND_NAMES[kind])],
    [t('counterparties.taxId.firm'), fields.taxId],
    [t('fields.street'), fields.street],
    [t('fields.postalCode'), fields.postalCode],
    [t('fields.city'), fields.city],
    [t('fields.country'), country && countryName(country, language)],
    [t('fields.email'), fields.email],
    [t('fields.phone'), fields.phone],
    [t('fields.iban'), iban && formatIban(iban)],
    [t('fields.paymentMethod'), paymentMethod && say(PAYMENT_METHOD_NAMES[paymentMethod])],
    [t('fields.paymentDays'), fields.paymentDays],
    [t('counterparties.discount'), discount && typedDiscount(discount, language)],
    [t('counterparties.printLanguage'), printLanguage && say(PRINT_LANGUAGE_NAMES[printLanguage])],
    [t('counterparties.limit'), typeof creditLimit === 'number' ? money(creditLimit) : creditLimit],
    [
      t('counterparties.overCreditLimit'),
      overCreditLimit && t(`counterparties.limitActions.${overCreditLimit}`),
    ],
    [t('registers.checked'), taxCheck && describeCheck(taxCheck, words)],
    [t('counterparties.merged'), mergedInto && t('common.yes')],
    [t('fields.notes'), fields.notes],
    [t('history.archived'), archived === undefined ? undefined : archived && t('common.yes')],
  ]);
}

function Details({
  counterparty,
  children,
}: {
  counterparty: Counterparty;
  children: ReactNode;
}): ReactNode {
  const { t, say, money, language } = useWords();
  const { company } = useSetup();
  const {
    kind,
    creditLimit,
    country,
    email,
    phone,
    iban,
    paymentMethod,
    paymentDays,
    discount,
    notes,
  } = counterparty;
  const method = say(PAYMENT_METHOD_NAMES[paymentMethod ?? company.paymentMethod]);
  const typed = typedDiscount(discount, language);
  const groups = [
    [
      say(COUNTERPARTY_KIND_NAMES[kind]),
      formatTaxId(counterparty),
      formatAddress(counterparty),
      country !== HOME_COUNTRY && countryName(country, language),
    ],
    [t('counterparties.contact'), email, phone, notes],
    [
      t('counterparties.terms'),
      `${method}, ${t('common.days', { count: paymentDays ?? company.paymentDays })}`,
      typed && `${t('counterparties.discount')}: ${typed}`,
      creditLimit !== null && `${t('counterparties.limit')}: ${money(creditLimit)}`,
      formatIban(iban),
    ],
  ];
  return (
    <Panel>
      <SimpleGrid cols={3}>
        {groups.map(([title, ...lines], index) => (
          <div key={index}>
            <Text size="xs" c="dimmed" fw={550}>
              {title}
            </Text>
            <Text
              size="sm"
              lineClamp={4}
              style={{ whiteSpace: 'pre-line', overflowWrap: 'anywhere' }}
            >
              {lines.filter(Boolean).join('\n') || '–'}
            </Text>
          </div>
        ))}
      </SimpleGrid>
      {children}
    </Panel>
  );
}

export function CounterpartyCard({ id }: { id: Id }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { today } = useSetup();
  const record = useAnswer('counterparty', { id });
  const family = useAnswer('counterpartyFamily', { id }) ?? [];
  const [isMerging, merging] = useDisclosure();
  const [isEditing, editing] = useDisclosure();
  const may = useMay();
  const lists = LISTS.filter(({ report }) => may(needOfReport(report)));
  const [tab, setTab] = useState<string | null>(
    may('view-money') ? 'open-items' : (lists[0]?.report ?? 'history'),
  );
  if (record === undefined) return null;
  if (record === null) return <NotFound />;
  const { value: counterparty, versions } = record;
  const survivorId = family[0]?.id ?? id;
  const actions = (
    <>
      {survivorId === id && (
        <ActionButton onClick={merging.open}>{t('counterparties.merge')}</ActionButton>
      )}
      <Allowed need="pay">
        <LetterMenu counterparty={counterparty} />
      </Allowed>
      <ActionButton hotkey="E" icon={IconPencil} onClick={editing.open}>
        {t('common.edit')}
      </ActionButton>
      <ActionButton
        hotkey="N"
        need="sell"
        icon={IconPlus}
        main
        onClick={() => navigate(paths.form('invoice', { counterparty: survivorId }))}
      >
        {t('sales.new')}
      </ActionButton>
    </>
  );
  const archived = counterparty.archived && (
    <Status label={{ pl: t('history.archived'), en: t('history.archived') }} />
  );
  const panelStyle = {
    display: 'flex',
    flex: 1,
    flexDirection: 'column',
    minHeight: 0,
    paddingTop: 10,
  } as const;
  return (
    <Page title={counterparty.name} note={archived} actions={actions}>
      <Details counterparty={counterparty}>
        <TaxStanding counterparty={counterparty} />
        <FamilyNote id={id} family={family} />
      </Details>
      <Tabs
        value={tab}
        onChange={setTab}
        keepMounted={false}
        style={{ ...panelStyle, paddingTop: 0 }}
      >
        <Tabs.List>
          {lists.map(({ report, label }) => (
            <Tabs.Tab key={report} value={report}>
              {t(label)}
            </Tabs.Tab>
          ))}
          <Tabs.Tab value="self-billing">{t('selfBilling.title')}</Tabs.Tab>
          <Tabs.Tab value="history">{t('history.title')}</Tabs.Tab>
        </Tabs.List>
        {lists.map(({ report }) => (
          <Tabs.Panel key={report} value={report} style={tab === report ? panelStyle : undefined}>
            <ReportList
              embedded
              report={report}
              usual={report === 'counterparty-card' ? yearPeriod(yearOf(today)) : {}}
              fixedFilters={{ counterparty: id }}
              empty={
                <Empty
                  icon={IconFileOff}
                  title={t('counterparties.noDocuments')}
                  text={t(
                    report === 'open-items'
                      ? 'counterparties.allSettled'
                      : 'counterparties.noDocumentsText',
                  )}
                />
              }
            />
          </Tabs.Panel>
        ))}
        <Tabs.Panel value="self-billing" pt={10}>
          <Agreements counterpartyId={id} />
        </Tabs.Panel>
        <Tabs.Panel value="history" pt={10}>
          <Panel>
            <RecordHistory
              versions={versions}
              describe={(fields) => describeChange(fields, words)}
            />
          </Panel>
        </Tabs.Panel>
      </Tabs>
      {isMerging && <MergeDialog duplicate={counterparty} onClose={merging.close} />}
      {isEditing && <CounterpartyDialog start={counterparty} onClose={editing.close} />}
    </Page>
  );
}
