/** The banks whose CSV exports are known, by the digits that open their clearing numbers. */
import { accountKey } from './tokens';

const BANKS: Readonly<Record<string, string>> = {
  102: 'PKO BP',
  105: 'ING',
  109: 'Santander',
  114: 'mBank',
  116: 'Millennium',
  124: 'Pekao',
  249: 'Alior',
};

export function bankOfAccount(account: string): string | undefined {
  return BANKS[/^\d\d(\d{3})\d{21}$/.exec(accountKey(account))?.[1] ?? ''];
}

/** A file's format reads `csv PKO BP` where its layout is that bank's. */
export function bankOfFormat(format: string): string | undefined {
  return Object.values(BANKS).find((bank) => format === `csv ${bank}`);
}
