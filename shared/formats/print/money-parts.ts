/** What the prints of reports, advance settlements and valuations share. */
import { issuerOf } from '#shared/domain/company/company';
import { phrase, type Phrase } from '#shared/core/phrase';
import { formatIban } from '#shared/domain/counterparties/identifiers';
import { moneyAccountName, type AccountCopy } from '#shared/domain/money/money-account';
import { MONEY_RECORD_NAMES, type MoneyRecord } from '#shared/domain/money/records';
import type { DocumentPrint, PrintColumn, PrintParty, PrintSetting } from './model';
import { printIssuer } from './parties';
import { blankPrint, fields } from './parts';
import type { Wording } from './wording';
import { RECORD_WORDS } from './words/records';

export const MONEY_WORDS = {
  period: phrase('Okres', 'Period'),
  bankAccount: phrase('Rachunek bankowy', 'Bank account'),
  ordinal: phrase('Lp.', 'No.'),
  document: phrase('Dokument', 'Document'),
  details: phrase('Treść', 'Details'),
  total: phrase('Razem', 'Total'),
  rate: phrase('Kurs', 'Rate'),
  difference: phrase('Różnica', 'Difference'),
  gains: phrase('Dodatnie różnice kursowe', 'Exchange gains'),
  losses: phrase('Ujemne różnice kursowe', 'Exchange losses'),
  preparedBy: phrase('Sporządził(a)', 'Prepared by'),
  checkedBy: phrase('Sprawdził(a)', 'Checked by'),
  approvedBy: phrase('Zatwierdził(a)', 'Approved by'),
};

export const textColumn = (title: string): PrintColumn => ({ title, align: 'left' });
export const wideColumn = (title: string): PrintColumn => ({ title, align: 'left', grows: true });
export const figureColumn = (title: string): PrintColumn => ({ title, align: 'right' });

export function inUnit(name: Phrase, currency: string, { say }: Wording): string {
  return `${say(name)} ${currency}`;
}

function printAccount(account: AccountCopy, currency: string, { say, word }: Wording): PrintParty {
  return {
    role: account.kind === 'cash' ? say(RECORD_WORDS.till) : say(MONEY_WORDS.bankAccount),
    name: say(moneyAccountName({ ...account, currency })),
    lines: [formatIban(account.iban), `${word('currency')}: ${currency}`].filter(Boolean),
  };
}

/** The heading, the firm, and the account and period where the record has them. */
export function recordHeading(record: MoneyRecord, setting: PrintSetting): DocumentPrint {
  const { wording, company } = setting;
  const { say, word, date } = wording;
  const from = 'from' in record ? record.from : record.issueDate;
  return {
    ...blankPrint(MONEY_RECORD_NAMES[record.kind], record.number, setting),
    logo: company?.logo ?? null,
    dates: fields(
      from === record.issueDate
        ? [word('date'), date(from)]
        : [say(MONEY_WORDS.period), `${date(from)} – ${date(record.issueDate)}`],
    ),
    parties: [
      ...(company ? [printIssuer(say(RECORD_WORDS.firm), issuerOf(company), null, wording)] : []),
      ...('account' in record ? [printAccount(record.account, record.currency, wording)] : []),
    ],
    signatures: [MONEY_WORDS.preparedBy, MONEY_WORDS.checkedBy].map(say),
  };
}
