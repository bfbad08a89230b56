/** Optional parts of the program. While one is off, nothing of it shows, but its data is kept. */
import { phrase, type Phrase } from '#shared/core/phrase';

export const MODULES = ['till', 'container-returns'] as const;
export type Module = (typeof MODULES)[number];

export const MODULE_DETAILS: Readonly<Record<Module, { name: Phrase; purpose: Phrase }>> = {
  till: {
    name: phrase('Kasa fiskalna', 'Till'),
    purpose: phrase(
      'Sprzedaż detaliczna: paragony na drukarce fiskalnej, raporty dobowe (także z osobnej kasy), zmiany, zwroty i faktury do paragonów.',
      'Retail: receipts on a fiscal printer, daily reports (also from a stand-alone register), shifts, returns and invoices to receipts.',
    ),
  },
  'container-returns': {
    name: phrase('Zwroty opakowań', 'Container returns'),
    purpose: phrase(
      'Dla sklepu albo operatora systemu kaucyjnego: ewidencja zwrotów, kaucje, opłaty manipulacyjne i miesięczna faktura w samofakturowaniu.',
      'For a shop or an operator of the deposit scheme: return records, deposits, handling fees and the monthly self-billed invoice.',
    ),
  },
};
