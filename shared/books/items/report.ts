import { phrase, phraseBy } from '#shared/core/phrase';
import { ITEM_KIND_NAMES, type Item } from '#shared/domain/items/item';
import { convertPrice } from '#shared/domain/items/price';
import { formatRate } from '#shared/domain/vat/rates';
import type { Layout, Row } from '#shared/formats/report/model';
import { ARCHIVE_FILTER, isWanted } from '../records/archive-filter';
import { searchCatalogue } from '../records/catalogue';
import { column, filter, OFF_SCREEN } from '../reports/columns';
import { listSource, type Report } from '../reports/source';

const layout: Layout = {
  title: phrase('Towary i usługi', 'Goods and services'),
  period: 'none',
  columns: [
    column('name', 'text', phrase('Nazwa', 'Name'), { width: 30, grows: true }),
    column('code', 'text', phrase('Kod', 'Code'), { width: 12 }),
    column('kind', 'label', phrase('Rodzaj', 'Kind'), { width: 10 }),
    column('ean', 'text', phrase('EAN', 'EAN'), { width: 17 }),
    column('gtu', 'text', phrase('GTU', 'GTU'), { width: 8, ...OFF_SCREEN }),
    column('pkwiu', 'text', phrase('PKWiU', 'PKWiU'), { width: 11, ...OFF_SCREEN }),
    column('unit', 'text', phrase('J.m.', 'Unit'), { width: 8 }),
    column('rate', 'label', phrase('VAT', 'VAT'), { width: 6 }),
    column('netPrice', 'decimal', phrase('Cena netto', 'Net price')),
    column('grossPrice', 'decimal', phrase('Cena brutto', 'Gross price')),
  ],
  filters: [filter('kind', phrase('Każdy rodzaj', 'Any kind'), ITEM_KIND_NAMES), ARCHIVE_FILTER],
};

function toRow(item: Item): Row {
  const { id, kind, name, code, ean, gtu, pkwiu, unit, rate, price, pricing } = item;
  return {
    id,
    link: { to: 'item', id },
    cells: {
      name,
      code,
      kind: { ...ITEM_KIND_NAMES[kind], code: kind },
      ean,
      gtu,
      pkwiu,
      unit,
      rate: { ...phraseBy((language) => formatRate(rate, language)), code: rate },
      netPrice: convertPrice(price, rate, pricing, 'net'),
      grossPrice: convertPrice(price, rate, pricing, 'gross'),
    },
  };
}

export const itemsReport: Report = {
  title: layout.title,
  async open({ store }, query) {
    const found = await searchCatalogue(store, 'item', query.search ?? '');
    const wanted = found.filter((one) => isWanted(one, query));
    return listSource(layout, wanted, toRow);
  },
};
