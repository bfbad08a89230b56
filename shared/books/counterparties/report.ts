import { phrase } from '#shared/core/phrase';
import {
  COUNTERPARTY_KIND_NAMES,
  type Counterparty,
} from '#shared/domain/counterparties/counterparty';
import type { Layout, Row } from '#shared/formats/report/model';
import { ARCHIVE_FILTER, isWanted } from '../records/archive-filter';
import { searchCatalogue } from '../records/catalogue';
import { column, DATA_ONLY, filter, OFF_SCREEN } from '../reports/columns';
import { listSource, type Report } from '../reports/source';

const layout: Layout = {
  title: phrase('Kontrahenci', 'Counterparties'),
  period: 'none',
  columns: [
    column('name', 'text', phrase('Nazwa', 'Name'), { width: 34, grows: true }),
    column('taxId', 'text', phrase('NIP', 'Tax number'), { width: 16 }),
    column('street', 'text', phrase('Ulica', 'Street'), OFF_SCREEN),
    column('postalCode', 'text', phrase('Kod pocztowy', 'Postal code'), {
      width: 8,
      ...OFF_SCREEN,
    }),
    column('city', 'text', phrase('Miejscowość', 'City')),
    column('country', 'text', phrase('Kraj', 'Country'), { width: 5, ...DATA_ONLY }),
    column('email', 'text', phrase('E-mail', 'E-mail'), { width: 22, grows: true }),
    column('phone', 'text', phrase('Telefon', 'Phone'), DATA_ONLY),
    column('iban', 'text', phrase('Rachunek', 'Bank account'), { width: 30, ...DATA_ONLY }),
    column('kind', 'label', phrase('Rodzaj', 'Kind'), { width: 16 }),
  ],
  filters: [
    filter('kind', phrase('Każdy rodzaj', 'Any kind'), COUNTERPARTY_KIND_NAMES),
    ARCHIVE_FILTER,
  ],
};

function toRow(counterparty: Counterparty): Row {
  const { id, kind, name, taxId, street, postalCode, city, country, email, phone, iban } =
    counterparty;
  const cells = { name, taxId, street, postalCode, city, country, email, phone, iban };
  return {
    id,
    link: { to: 'counterparty', id },
    cells: { ...cells, kind: { ...COUNTERPARTY_KIND_NAMES[kind], code: kind } },
  };
}

export const counterpartiesReport: Report = {
  title: layout.title,
  async open({ store }, query) {
    const found = await searchCatalogue(store, 'counterparty', query.search ?? '');
    const wanted = found.filter((one) => isWanted(one, query));
    return listSource(layout, wanted, toRow);
  },
};
