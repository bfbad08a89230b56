import { isPresent } from '#shared/core/collections';
import { phrase, phraseBy, type Phrase } from '#shared/core/phrase';
import { sumTotals } from '#shared/domain/vat/calculator';
import { carriesVat, compareRates, formatRate, type RateCode } from '#shared/domain/vat/rates';
import { COST_CATEGORY_DETAILS } from '#shared/domain/purchases/purchase';
import { VAT_MARK_NAMES, type VatRegister } from '#shared/domain/vat/register';
import type { Cell, Column, Figure, Label, Row } from '#shared/formats/report/model';
import { column, COLUMNS, kindLabel, OFF_SCREEN } from '../reports/columns';
import { daybookSource, selectionOf, type Report } from '../reports/source';
import { amountIn, readTotals, type Sums } from '../store/totals';
import { VAT_REGISTERS, type RegisterEntry } from './books';

function ratesIn(sums: Sums): RateCode[] {
  return Object.keys(sums)
    .filter((name) => name.startsWith('rows '))
    .map((name) => name.slice('rows '.length))
    .sort(compareRates);
}

function rateName(rate: RateCode): Phrase {
  return phraseBy((language) => formatRate(rate, language));
}

/** An untaxed rate has no VAT to show. */
function partsOf(rate: RateCode): ('net' | 'vat')[] {
  return carriesVat(rate) ? ['net', 'vat'] : ['net'];
}

function rateColumns(rate: RateCode): Column[] {
  return partsOf(rate).map((part) => {
    const title = phraseBy(
      (language) => `${COLUMNS[part].title[language]} ${formatRate(rate, language)}`,
    );
    return column(`${part} ${rate}`, 'amount', title, { width: 12, ...OFF_SCREEN });
  });
}

function rateFigures(sums: Sums): Figure[] {
  return ratesIn(sums).map((rate) => ({
    title: phraseBy(
      (language) => `${language === 'pl' ? 'Stawka' : 'Rate'} ${formatRate(rate, language)}`,
    ),
    amounts: partsOf(rate).map((part) => ({
      title: COLUMNS[part].title,
      amount: amountIn(sums, `${part} ${rate}`),
    })),
  }));
}

function markOf({ mark, fixedAsset }: RegisterEntry): Label | null {
  const names = [
    mark && VAT_MARK_NAMES[mark],
    fixedAsset && COST_CATEGORY_DETAILS['fixed-asset'].name,
  ].filter(isPresent);
  if (names.length === 0) return null;
  return {
    ...phraseBy((language) => names.map((name) => name[language]).join(', ')),
    code: mark ?? 'fixed-asset',
  };
}

function toRow(entry: RegisterEntry, running: Sums): Row {
  const cells: Record<string, Cell> = {
    ordinal: running['count'] ?? 0,
    date: entry.date,
    issued: entry.issueDate,
    number: entry.number,
    kind: kindLabel(entry.kind),
    mark: markOf(entry),
    counterparty: entry.party,
    taxId: entry.taxId,
    rates: phraseBy((language) =>
      entry.rates.map(({ rate }) => formatRate(rate, language)).join(', '),
    ),
    ...sumTotals(entry.rates),
  };
  for (const total of entry.rates) {
    for (const part of partsOf(total.rate)) cells[`${part} ${total.rate}`] = total[part];
  }
  const mark = markOf(entry);
  return {
    id: `${entry.id} ${entry.date}`,
    ...(mark && { hints: { number: mark } }),
    link: { to: 'document', id: entry.documentId },
    cells,
  };
}

function registerReport(register: VatRegister, title: Phrase): Report {
  const book = VAT_REGISTERS[register];
  return {
    title,
    async open({ store }, query) {
      const rates = ratesIn(await readTotals(store, book.name, query));
      const byRate = rates.flatMap(rateColumns);
      const columns = [
        column('ordinal', 'count', phrase('Lp.', 'No.')),
        column('date', 'date', phrase('Data VAT', 'VAT date')),
        { ...COLUMNS.issued, ...OFF_SCREEN },
        COLUMNS.number,
        COLUMNS.kind,
        column('mark', 'label', phrase('Oznaczenie', 'Mark'), { width: 10, ...OFF_SCREEN }),
        COLUMNS.counterparty,
        COLUMNS.taxId,
        column('rates', 'label', phrase('Stawki', 'Rates'), { width: 13, omit: ['print'] }),
        ...byRate,
        COLUMNS.net,
        COLUMNS.vat,
        COLUMNS.gross,
      ];
      const options = rates.map((rate) => ({ value: rate, label: rateName(rate) }));
      const filters = [{ key: 'rate', title: phrase('Każda stawka', 'Any rate'), options }];
      const wanted = query.filters?.['rate'];
      const test = (entry: RegisterEntry): boolean =>
        entry.rates.some(({ rate }) => rate === wanted);
      return daybookSource(store, {
        layout: { title, period: 'range', columns, filters },
        book,
        selection: { ...selectionOf(query), test: wanted ? test : undefined },
        toRow,
        totalled: ['net', 'vat', 'gross', ...byRate.map(({ key }) => key)],
        figures: rateFigures,
      });
    },
  };
}

export const vatSalesReport = registerReport(
  'sales',
  phrase('Rejestr VAT sprzedaży', 'Sales VAT register'),
);
export const vatPurchasesReport = registerReport(
  'purchases',
  phrase('Rejestr VAT zakupów', 'Purchase VAT register'),
);
