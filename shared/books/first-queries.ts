import { setup } from './company/queries';
import { dashboard } from './dashboard/queries';
import { inboxCount } from './ksef-inbox/books';
import { pendingInvoices } from './recurring/queries';
import { access } from './users/queries';

/** What the first page asks. These load with the books, and all else after it has been drawn. */
export const FIRST_QUERIES = { setup, access, dashboard, inboxCount, pendingInvoices } as const;
