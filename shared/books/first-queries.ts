import { setup } from './company/queries';
import { dashboard } from './dashboard/queries';
import { pendingInvoices } from './recurring/queries';
import { access } from './users/queries';

/** What the first page asks. These load with the books, and all else after it has been drawn. */
export const FIRST_QUERIES = { setup, access, dashboard, pendingInvoices } as const;
