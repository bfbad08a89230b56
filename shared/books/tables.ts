import { outcomes } from './apply';
import { documents } from './documents/documents';
import { standings } from './documents/standing';
import { counters } from './numbering/counters';
import { progress } from './progress';
import { supplierNumbers } from './purchases/supplier-numbers';
import { recordTables } from './records/records';
import { daybookDays, searchTexts } from './store/daybook';
import type { Table } from './store/table';
import { monthLists, monthTotals } from './store/totals';

export const TABLES: readonly Table<unknown>[] = [
  progress,
  outcomes,
  ...Object.values(recordTables),
  documents,
  standings,
  counters,
  supplierNumbers,
  daybookDays,
  searchTexts,
  monthTotals,
  monthLists,
];
