/** A firm that can issue every kind of document, and a way to read their prints as plain text. */
import type { PrintLanguage } from '#shared/domain/counterparties/print-languages';
import { printInLanguage } from '#shared/formats/print/languages';
import type { DocumentPrint, PrintField, PrintTable } from '#shared/formats/print/model';
import { line } from './books';
import { openTradingFirm, type Changes } from './firm';

/** 6 150,00 zł at 23% and 1 080,00 zł at 8%. */
export const ORDER = [line('2', '2500', '23', 'Szafa dębowa'), line('1', '1000', '8', 'Montaż')];

export const IN_EURO = {
  currency: 'EUR',
  vatExchangeRate: { value: '4,25', date: '2026-12-18', table: '245/A/NBP/2026' },
};

export const COUNTERPARTIES = {
  german: {
    kind: 'eu',
    name: 'Beispiel GmbH',
    taxId: 'DE123456789',
    street: 'Musterstraße 1',
    postalCode: '10115',
    city: 'Berlin',
    country: 'DE',
    printLanguage: 'de',
  },
  swiss: {
    kind: 'foreign',
    name: 'Exemple SA',
    taxId: 'CHE123456789',
    street: 'Rue Exemple 1',
    city: 'Genève',
    country: 'CH',
  },
  farmer: {
    kind: 'farmer',
    name: 'Gospodarstwo Przykładowe',
    taxId: '4444444444',
    street: 'Próbna Wieś 4',
    postalCode: '99-400',
    city: 'Łowicz',
    iban: '89999999990000000000010000',
  },
  employee: { kind: 'employee', name: 'Pracownik Przykładowy' },
} satisfies Record<string, Changes<'saveCounterparty'>>;

export function byLabel(fields: readonly (PrintField | null)[]) {
  return Object.fromEntries(fields.flatMap((one) => (one ? [[one.label, one.value]] : [])));
}

export function annotationsOf({ remarks }: DocumentPrint) {
  return remarks.filter(({ label }) => label === '').map(({ value }) => value);
}

/** The title, if it has one, and then each row with its cells divided by bars. */
export function textOf(table: PrintTable | null | undefined) {
  if (!table) return [];
  const rows = table.totalRow ? [...table.rows, table.totalRow] : table.rows;
  return [...(table.title ? [table.title] : []), ...rows.map((row) => row.join('|'))];
}

export async function openPrintingFirm() {
  const firm = await openTradingFirm();
  const { company } = await firm.books.query('setup', undefined);
  const printed = async ({ id }: { id: string }, language: PrintLanguage = 'pl') =>
    printInLanguage((await firm.view(id)).document, language, { demo: false, company });
  return {
    ...firm,
    printed,
    /** With plain spaces in place of those that do not break. */
    print: async (...request: Parameters<typeof printed>) =>
      JSON.parse(
        JSON.stringify(await printed(...request)).replaceAll('\u00a0', ' '),
      ) as DocumentPrint,
    meet: async (who: keyof typeof COUNTERPARTIES) =>
      (await firm.run('saveCounterparty', COUNTERPARTIES[who])).id,
    agree: (counterpartyId: string, role: 'buyer' | 'seller') =>
      firm.run('saveSelfBillingAgreement', { counterpartyId, role, validFrom: '2026-01-01' }),
  };
}
