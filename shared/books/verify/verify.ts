/**
 * Checks all that is derived from the documents against the documents themselves. It does its own
 * arithmetic, and reads the documents a batch at a time, keeping only sums and fingerprints.
 */
import { phrase, type Phrase } from '#shared/core/phrase';
import type { Voiding } from '#shared/domain/documents/voiding';
import { readConflicts } from '../conflicts/inbox';
import { survivorOf } from '../counterparties/merging';
import { documents, type StoredDocument } from '../documents/documents';
import { readFollowers } from '../documents/followers';
import { isVoided, standings, type Standing } from '../documents/standing';
import { isComplete, readProgress } from '../progress';
import type { QueryContext } from '../query';
import { readRecords } from '../records/records';
import { valuesIn, type Reader } from '../store/table';
import { readBatchesIn } from '../transfers/books';
import { checkEntries, checkTotals } from './daybooks';
import { cancelOut, faultsOfDocument } from './document';
import { expectDocument, type Expected } from './expected';
import { createFindings, documentName, INCOMPLETE } from './findings';
import { beginInboxCheck } from './inbox';
import { beginMoneyCheck } from './money';
import { beginNumberingCheck } from './numbering';
import { reconcile } from './reconciliation';
import { beginStandingCheck } from './standing';
import { beginWaitingCheck } from './waiting';
import { beginTillCheck } from './till';

export interface Verification {
  readonly documents: number;
  /** Empty when the books are sound. */
  readonly findings: Phrase[];
  /** The open conflicts between desks. What they put out of step is no damage, and is not a finding. */
  readonly conflicts: Phrase[];
  /** False while other desks' changes are known to be missing. Gaps and loose ends are then not judged. */
  readonly isComplete: boolean;
}

/** A row holds up to 32 documents. */
const ROWS_AT_A_TIME = 50;
const NO_STANDING: Standing = { entry: null, items: [], allocations: [], followers: [] };

const FAULTS = {
  noStanding: phrase('brak stanu rozliczenia', 'its state of settlement is missing'),
  voiding: phrase('nie znosi anulowanego dokumentu', 'it does not undo the voided document'),
  account: (account: string) =>
    phrase(`konta ${account} nie ma w planie kont`, `account ${account} is not in the chart`),
};

async function isWrongVoiding(reader: Reader, document: Voiding): Promise<boolean> {
  const original = await reader.get(documents, document.voids.id);
  if (!original) return true;
  const followers = await readFollowers(reader, document.voids.id);
  const undone = followers.filter(({ kind }) => kind === 'unsettling');
  return !cancelOut([original.document, ...undone, document].map(({ effects }) => effects));
}

/** For each counterparty that was merged away, the one that now holds its items. */
async function readSurvivors(reader: Reader): Promise<Map<string, string>> {
  const merged = (await readRecords(reader, 'counterparty')).filter(({ mergedInto }) => mergedInto);
  return new Map(
    await Promise.all(merged.map(async ({ id }) => [id, await survivorOf(reader, id)] as const)),
  );
}

export async function verifyBooks({ store }: QueryContext): Promise<Verification> {
  const conflicts = await readConflicts(store);
  const isWhole = isComplete(await readProgress(store));
  const explained = conflicts.flatMap(({ explains = [] }) => explains);
  const findings = createFindings(new Set(isWhole ? explained : [...explained, INCOMPLETE]));
  const numbering = await beginNumberingCheck(store, findings);
  const links = beginStandingCheck(findings, await readSurvivors(store));
  const money = beginMoneyCheck(await readRecords(store, 'moneyAccount'), findings);
  const waiting = beginWaitingCheck(store, findings);
  const till = beginTillCheck(store, findings);
  const inbox = beginInboxCheck(store, findings);
  const chart = new Set((await readRecords(store, 'account')).map(({ id }) => id));
  const expected: Expected = new Map();
  let count = 0;

  for await (const rows of store.scan(documents, ROWS_AT_A_TIME)) {
    const batch = rows.flatMap(([, row]) => valuesIn<StoredDocument>(documents, row));
    const ids = batch.map(({ document }) => document.id);
    const found = await store.getMany(standings, ids);
    for (const [index, { document }] of batch.entries()) {
      const standing = found[index] ?? NO_STANDING;
      const faults = faultsOfDocument(document);
      if (!standing.entry) faults.push(FAULTS.noStanding);
      const name = documentName(document.number);
      if (
        document.kind === 'voiding' &&
        !isVoided(standing) &&
        (await isWrongVoiding(store, document))
      )
        findings.add(name, FAULTS.voiding, `voided ${document.voids.id}`, INCOMPLETE);
      for (const { account } of document.effects.postings) {
        if (!chart.has(account)) findings.add(name, FAULTS.account(account), INCOMPLETE);
      }
      for (const fault of faults) findings.add(name, fault);
      numbering.see(document);
      money.see(document, standing);
      links.see(document, standing);
      waiting.see(document, standing);
      till.see(document, standing);
      inbox.see(document, standing);
      expectDocument(expected, document, standing);
    }
    count += batch.length;
  }

  for (const { batch } of await readBatchesIn(store, {})) numbering.see(batch);
  await numbering.finish();
  links.finish();
  money.finish();
  await waiting.finish();
  await till.finish();
  await inbox.finish(expected);
  await checkEntries(store, expected, findings);
  await checkTotals(store, expected, findings);
  await reconcile(store, findings);
  return {
    documents: count,
    findings: findings.list(),
    conflicts: conflicts.filter(({ state }) => state === 'open').map(({ title }) => title),
    isComplete: isWhole,
  };
}
