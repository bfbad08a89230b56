/** The payments listed as waiting to be explained, against what their documents posted on account 247. */
import { phrase } from '#shared/core/phrase';
import type { BookDocument } from '#shared/domain/documents/document';
import { ACCOUNTS } from '#shared/domain/ledger/chart';
import { isExplanation } from '#shared/domain/statements/explanation';
import { isVoided, type Standing } from '../documents/standing';
import { waitingPayments } from '../statements/waiting';
import type { Reader } from '../store/table';
import { debitOf } from './document';
import { INCOMPLETE, type Findings } from './findings';
import { addTo, total, type Tally } from './tally';

interface WaitingCheck {
  see(document: BookDocument, standing: Standing): void;
  finish(): Promise<void>;
}

export function beginWaitingCheck(reader: Reader, findings: Findings): WaitingCheck {
  const differences: Tally = new Map();
  return {
    see(document, standing) {
      const isWaiting = 'purpose' in document && document.purpose === 'unexplained';
      if (isVoided(standing) || !(isWaiting || isExplanation(document))) return;
      const posted = document.effects.postings.filter(
        ({ account }) => account === ACCOUNTS.unexplained,
      );
      addTo(
        differences,
        isExplanation(document) ? document.payment.id : document.id,
        total(posted, debitOf),
      );
    },
    async finish() {
      for (const { id, home } of await reader.all(waitingPayments)) addTo(differences, id, home);
      if (![...differences.values()].some((difference) => difference !== 0)) return;
      findings.add(
        phrase('Lista do wyjaśnienia', 'List to explain'),
        phrase('różni się od zapisów na koncie 247', 'it differs from the postings on account 247'),
        INCOMPLETE,
      );
    },
  };
}
