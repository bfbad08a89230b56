import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { unwrap } from '#shared/core/result';
import type { Execute } from '../batch';
import type { CommandInput } from '../commands';
import { sampleRate } from './currencies';
import { sampleIban } from './identity';
import type { Purse } from './scene';

type CurrencyPurse = Exclude<Purse, 'cash' | 'bank'>;

export async function openCurrencyPurses(execute: Execute): Promise<Record<CurrencyPurse, Id>> {
  const open = async (input: CommandInput<'saveMoneyAccount'>): Promise<Id> =>
    unwrap(await execute('saveMoneyAccount', input)).id;
  return {
    EUR: await open({
      kind: 'bank',
      name: 'Rachunek EUR',
      currency: 'EUR',
      iban: sampleIban(900_978),
    }),
    USD: await open({
      kind: 'bank',
      name: 'Rachunek USD',
      currency: 'USD',
      iban: sampleIban(900_840),
    }),
    'euro-cash': await open({ kind: 'cash', currency: 'EUR' }),
  };
}

export function rateOfPurse(purse: Purse, date: CalendarDate): { value: string } | undefined {
  if (purse === 'cash' || purse === 'bank') return undefined;
  return sampleRate(purse === 'euro-cash' ? 'EUR' : purse, date);
}
