import type { Detector } from './detector';
import { containerMonths, interestNotes, recurringPeriods } from './kinds/billing';
import { closedPeriods } from './kinds/closed-periods';
import { editedFields } from './kinds/edits';
import { followers } from './kinds/followers';
import { accountStates, openingBalances } from './kinds/money';
import { repeatedNumbers } from './kinds/numbers';
import { advanceSettlements, purchases, revaluations } from './kinds/repeats';
import { settlements } from './kinds/settlements';
import { statementLines } from './kinds/statements';
import { dailyReports, tillDays } from './kinds/till';
import { transferOrders } from './kinds/transfers';
import { twinRecords } from './kinds/twins';
import { undoings } from './kinds/undoings';

/** Raise SCHEMA_VERSION with each new one, so that it also looks through what is already applied. */
export const DETECTORS: Readonly<Record<string, Detector>> = {
  settlements,
  undoings,
  followers,
  purchases,
  advanceSettlements,
  revaluations,
  statementLines,
  closedPeriods,
  accountStates,
  openingBalances,
  transferOrders,
  recurringPeriods,
  containerMonths,
  interestNotes,
  tillDays,
  dailyReports,
  repeatedNumbers,
  twinRecords,
  editedFields,
};
