import { Button } from '@mantine/core';
import { IconFileInvoice } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { yearOf, yearPeriod } from '#shared/core/dates';
import type { Row } from '#shared/formats/report/model';
import { useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { outputDocuments } from '../../app/output/output';
import { paths } from '../../app/paths';
import { ListPage } from '../../components/list/ListPage';
import { KIND_GROUPS } from './kinds';
import { KindsMenu } from './KindsMenu';

/** More than this in one file is a job for `rachuba export pdf`. */
const MOST_IN_ONE_PDF = 1000;

export function SalesPage(): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const { today } = useSetup();
  const savePdf = (rows: readonly Row[]): void =>
    outputDocuments(
      books,
      rows.map(({ id }) => id),
      t('sales.invoices'),
      'save',
    );
  return (
    <ListPage
      report="sales"
      title={t('menu.sales')}
      usual={yearPeriod(yearOf(today))}
      drafts={['invoice', 'correction', 'discount']}
      actions={<KindsMenu groups={KIND_GROUPS} />}
      create={{ label: t('sales.new'), path: paths.form('invoice') }}
      empty={{ icon: IconFileInvoice, title: t('sales.emptyTitle'), text: t('sales.emptyText') }}
      selectionNeed="export"
      selectionActions={(rows) => (
        <Button size="xs" disabled={rows.length > MOST_IN_ONE_PDF} onClick={() => savePdf(rows)}>
          {t('sales.selectedPdf')}
        </Button>
      )}
    />
  );
}
