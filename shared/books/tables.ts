import { outcomes } from './apply';
import { onceWriters } from './conflicts/once';
import { suspects } from './conflicts/suspects';
import { bagSeals, returnOutlines } from './container-returns/outlines';
import { advances } from './documents/advances';
import { issuerNumbers } from './documents/issuer-numbers';
import { documents } from './documents/documents';
import { standings } from './documents/standing';
import { INBOX_TABLES } from './ksef-inbox/books';
import { ksefFiles, ksefRelief, takenNumbers } from './ksef-outbox/books';
import { itemCodes, itemTexts } from './items/finder';
import { counters } from './numbering/counters';
import { progress } from './progress';
import { recordTables } from './records/records';
import { waitingPayments } from './statements/waiting';
import { daybookDays, searchTexts } from './store/daybook';
import type { Table } from './store/table';
import { monthLists, monthTotals } from './store/totals';
import { TRANSFER_TABLES } from './transfers/books';
import { tillStates } from './till/state';

export const TABLES: readonly Table<unknown>[] = [
  progress,
  outcomes,
  ...Object.values(recordTables),
  itemCodes,
  itemTexts,
  documents,
  standings,
  counters,
  onceWriters,
  suspects,
  tillStates,
  ...TRANSFER_TABLES,
  issuerNumbers,
  advances,
  ksefFiles,
  ksefRelief,
  ...INBOX_TABLES,
  takenNumbers,
  waitingPayments,
  returnOutlines,
  bagSeals,
  daybookDays,
  searchTexts,
  monthTotals,
  monthLists,
];
