import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { NEW_ACCOUNT, type PlannedSection } from '#shared/books/statements/preview';
import { formatDate } from '#shared/core/dates';
import { formatMoney, magnitude, subtract, sumOf, ZERO, type Amount } from '#shared/core/money';
import { formatIban } from '#shared/domain/counterparties/identifiers';
import { moneyAccountName } from '#shared/domain/money/money-account';
import { accountKey } from '#shared/domain/statements/tokens';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import classes from './statements.module.css';

interface FigureProps {
  readonly title: string;
  readonly note?: string | false | null;
  readonly tone?: 'good' | 'bad';
  readonly children: string;
}

function Figure({ title, note, tone, children }: FigureProps): ReactNode {
  return (
    <div className={classes['figure']}>
      <span>{title}</span>
      <b>{children}</b>
      {note && <small data-tone={tone ?? 'muted'}>{note}</small>}
    </div>
  );
}

interface Props {
  readonly section: PlannedSection;
  readonly onAccount: (id: string) => void;
}

/** One account's balances, by the bank and by the books. */
export function SectionSummary({ section, onAccount }: Props): ReactNode {
  const { t, say, language } = useWords();
  const { moneyAccounts } = useSetup();
  const {
    account,
    currency,
    moneyAccount,
    from,
    to,
    rows,
    opening,
    closing,
    booksClosing,
    supersedes,
  } = section;
  const money = (amount: Amount | null): string =>
    amount === null ? '–' : formatMoney(amount, language, currency);
  const turnover = (sign: number): string =>
    money(
      magnitude(sumOf(rows, ({ transfer: { amount } }) => (amount * sign > 0 ? amount : ZERO))),
    );
  const number = /^\d{26}$/.test(accountKey(account))
    ? formatIban(`PL${accountKey(account)}`)
    : account;
  const options = [
    ...moneyAccounts
      .filter((one) => one.kind === 'bank' && one.currency === currency)
      .map((one) => ({ value: one.id, label: say(moneyAccountName(one)) })),
    { value: NEW_ACCOUNT, label: t('statements.newAccount', { number }) },
  ];
  const isNamed = account !== '' && accountKey(moneyAccount?.iban ?? '') === accountKey(account);
  const difference = closing === null ? null : magnitude(subtract(closing, booksClosing));
  const openingNote = supersedes
    ? t('statements.supersedes', { number: supersedes.number })
    : section.openingToBook !== null && t('statements.openingBooked');
  const period = `${formatDate(from)} – ${formatDate(to)}`;
  return (
    <section
      className={classes['summary']}
      aria-label={`${t('statements.account')} ${number} ${currency}`}
    >
      {isNamed && moneyAccount ? (
        <Figure title={period} note={number}>
          {say(moneyAccountName(moneyAccount))}
        </Figure>
      ) : (
        <NativeSelect
          label={period}
          aria-label={t('statements.account')}
          data={options}
          value={moneyAccount?.id ?? NEW_ACCOUNT}
          onChange={({ currentTarget }) => onAccount(currentTarget.value)}
        />
      )}
      <Figure
        title={t('statements.opening')}
        note={opening === null ? t('statements.noBalance') : openingNote}
      >
        {money(opening)}
      </Figure>
      <Figure title={t('statements.received')}>{turnover(1)}</Figure>
      <Figure title={t('statements.paid')}>{turnover(-1)}</Figure>
      <Figure title={t('statements.closing')}>{money(closing)}</Figure>
      <Figure
        title={t('statements.booksClosing')}
        tone={difference === 0 ? 'good' : 'bad'}
        note={
          difference !== null &&
          (difference === 0
            ? t('statements.agrees')
            : t('statements.differs', { amount: money(difference) }))
        }
      >
        {money(booksClosing)}
      </Figure>
    </section>
  );
}
