/** The inbox's lists against its records, and each document against the e-invoice that it books. */
import { phrase } from '#shared/core/phrase';
import type { BookDocument } from '#shared/domain/documents/document';
import { documentIdsOf, type ReceivedInvoice } from '#shared/domain/ksef-inbox/received';
import { FOREIGN_VAT } from '#shared/domain/vat/rates';
import { isVoided, type Standing } from '../documents/standing';
import { recordTables, type StoredRecord } from '../records/records';
import type { Store } from '../store/store';
import { expectEntry, type Expected } from './expected';
import { documentName, type Findings } from './findings';
import { total } from './tally';

interface InboxCheck {
  see(document: BookDocument, standing: Standing): void;
  finish(expected: Expected): Promise<void>;
}

const ROWS_AT_A_TIME = 1000;

const FAULTS = {
  amounts: phrase('kwoty różnią się od e-faktury', 'its amounts differ from its e-invoice'),
  unknown: phrase('brak jego e-faktury w skrzynce', 'its e-invoice is missing from the inbox'),
};

export function beginInboxCheck(store: Store, findings: Findings): InboxCheck {
  const voided = new Set<string>();
  const booked = new Map<string, { number: string; gross: number; vat: number }>();
  function compare(received: ReceivedInvoice, documentId: string): void {
    const own = booked.get(documentId);
    if (!own || !booked.delete(documentId)) return;
    const { totals = [], adjustment = 0 } = received.terms ?? {};
    const gross = total(totals, ({ net, vat }) => net + vat);
    const vat = total(totals, (one) => (one.rate === FOREIGN_VAT ? 0 : one.vat));
    if (own.vat !== vat || (own.gross !== gross && own.gross !== gross + adjustment))
      findings.add(documentName(own.number), FAULTS.amounts);
  }
  return {
    see(document, standing) {
      if (isVoided(standing)) voided.add(document.id);
      if (!('eInvoice' in document)) return;
      const { id, number, totals } = document;
      const vat = total(totals, (one) => (one.rate === FOREIGN_VAT ? 0 : one.vat));
      booked.set(id, { number, gross: total(totals, ({ gross }) => gross), vat });
    },
    async finish(expected) {
      for await (const rows of store.scan(recordTables.eInvoice, ROWS_AT_A_TIME)) {
        for (const [, row] of rows) {
          const received = (row as StoredRecord<ReceivedInvoice>).value;
          const { id, date, terms, ksef, setAside } = received;
          const ids = documentIdsOf(received);
          for (const documentId of ids) compare(received, documentId);
          // Another desk's word on it can arrive before the invoice itself.
          if (!Object.hasOwn(received, 'date')) continue;
          const unbooked = setAside ? 'aside' : 'waiting';
          const state = ids.some((one) => !voided.has(one)) ? 'booked' : unbooked;
          const { name: party, taxId } = terms?.party ?? {};
          const number = terms?.number ?? ksef?.number;
          const entry = { id, date, partyId: null, number, party, taxId, gross: terms?.gross };
          expectEntry(expected, `e-invoices-${state}`, entry, {});
        }
      }
      for (const { number } of booked.values()) findings.add(documentName(number), FAULTS.unknown);
    },
  };
}
