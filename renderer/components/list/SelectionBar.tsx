import { CloseButton, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { hundredths, sumOf, type Amount } from '#shared/core/money';
import { columnsFor, type Layout, type WholeReport } from '#shared/formats/report/model';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { ExportMenu } from './ExportMenu';
import classes from './list.module.css';
import type { Selection } from './use-selection';

interface Props {
  readonly layout: Layout;
  readonly selection: Selection;
  /** The keys of the columns that it makes sense to add up. */
  readonly totalled: readonly string[];
  readonly children: ReactNode;
}

const TOTALS_SHOWN = 3;

export function SelectionBar({ layout, selection, totalled, children }: Props): ReactNode {
  const { t, say, amount } = useWords();
  const { name, nip, demo } = useSetup().company;
  const { rows } = selection;
  const counted = rows.filter((row) => row.style !== 'void');
  const totalOf = (key: string): Amount =>
    sumOf(counted, (row) => hundredths(Number(row.cells[key] ?? 0)));
  const shown = columnsFor(layout, 'screen')
    .filter(({ key }) => totalled.includes(key))
    .slice(0, TOTALS_SHOWN);
  const readReport = async (): Promise<string> => {
    const totals = Object.fromEntries(totalled.map((key) => [key, totalOf(key)]));
    const report: WholeReport = {
      ...layout,
      period: 'none',
      company: { name, nip, demo },
      query: {},
      rows,
      count: rows.length,
      totals,
      figures: [],
    };
    return JSON.stringify(report);
  };
  return (
    <div className={classes['selection']} role="status">
      <CloseButton size="sm" aria-label={t('list.clearSelection')} onClick={selection.toggleAll} />
      <Text size="sm" fw={600}>
        {t('list.selected', { count: rows.length })}
      </Text>
      <Text size="sm" flex={1} ml="xs" truncate>
        {shown.map(({ key, title }) => `${say(title)}: ${amount(totalOf(key))}`).join('  ·  ')}
      </Text>
      {children}
      <ExportMenu
        size="xs"
        label={t('list.exportSelected')}
        fileName={() => say(layout.title)}
        readReport={readReport}
      />
    </div>
  );
}
