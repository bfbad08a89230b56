/** Optional parts of the program. While one is off, nothing of it shows, but its data is kept. */
import { phrase, type Phrase } from '#shared/core/phrase';

export const MODULES = ['container-returns'] as const;
export type Module = (typeof MODULES)[number];

export const MODULE_DETAILS: Readonly<Record<Module, { name: Phrase; purpose: Phrase }>> = {
  'container-returns': {
    name: phrase('Zwroty opakowań', 'Container returns'),
    purpose: phrase(
      'Dla sklepu albo operatora systemu kaucyjnego: ewidencja zwrotów, kaucje, opłaty manipulacyjne i miesięczna faktura w samofakturowaniu.',
      'For a shop or an operator of the deposit scheme: return records, deposits, handling fees and the monthly self-billed invoice.',
    ),
  },
};
