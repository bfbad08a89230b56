/**
 * Moving journals between desks. The main process does it by itself, and announces `journal` when
 * changes have arrived or this folder has become a new desk, and `sync` when the status has changed.
 */
import type { Id } from '../core/ids';
import type { Problem } from '../core/result';

/**
 * - `same`: its last report shows the same changes as this desk holds, and no other books.
 * - `different-books`: the same changes, from which it has worked out other books.
 */
export type Agreement = 'same' | 'behind' | 'ahead' | 'different-books' | 'unknown';

export interface SyncDesk {
  readonly deskId: Id;
  /** The computer's name, for a desk that the books have not named. */
  readonly computer: string;
  readonly isThisDesk: boolean;
  readonly isRevoked: boolean;
  /** The desk whose folder it continues, if it joined with that desk's key instead of a code. */
  readonly copiedFrom: Id | null;
  /** When it last reached the hub, by this computer's clock. */
  readonly lastSeen: string | null;
  readonly agreement: Agreement;
}

export interface SyncStatus {
  /** `needs-code`: this desk has no keys that the firm accepts, and must join again. */
  readonly state: 'starting' | 'working' | 'connected' | 'offline' | 'needs-code' | 'failed';
  readonly problem: Problem | null;
  readonly hub: string;
  readonly isHostedHere: boolean;
  /** Changes and files that the hub has yet to acknowledge. */
  readonly waitingChanges: number;
  readonly waitingFiles: number;
  /** Changes that stay on the hub until this desk has a newer version. */
  readonly heldChanges: number;
  /** From 0 to 1, while many changes are coming in. At 1 only files are left. */
  readonly progress: number | null;
  readonly lastExchange: string | null;
  /** When the hub last showed that this folder had been rolled back or cloned. */
  readonly becameNewDesk: string | null;
  readonly desks: readonly SyncDesk[];
}

export interface Invitation {
  readonly code: string;
  readonly minutes: number;
}

export interface Exchanged {
  readonly sent: number;
  readonly received: number;
}

/** The content hash of the books, as they stood with these changes applied. */
export interface BooksHash {
  /** The hash of the last change applied from each desk. */
  readonly heads: Readonly<Record<Id, string>>;
  /** Hashes are compared only between stores of one schema. */
  readonly schema: number;
  readonly hash: string;
}

export interface SyncHost {
  /** Null for a company that does not sync. Never waits for the network. */
  readSyncStatus(companyId: Id): Promise<SyncStatus | null>;
  /** With no address, this desk hosts the hub. */
  enableSync(companyId: Id, hub: string | null): Promise<void>;
  /** Forgets the hub and the keys. The books stay. */
  leaveSync(companyId: Id): Promise<void>;
  changeHub(companyId: Id, hub: string | null): Promise<void>;
  inviteDesk(companyId: Id): Promise<Invitation>;
  revokeDesk(companyId: Id, deskId: Id): Promise<void>;
  /**
   * Answers with the company once this desk is a member. Its changes then start coming in. If a
   * company is named, a code of any other is refused.
   */
  joinFirm(code: string, companyId: Id | null): Promise<Id>;
  /** Exchanges changes and files once. */
  syncNow(companyId: Id): Promise<Exchanged>;
  noteBooksHash(companyId: Id, books: BooksHash): Promise<void>;
}
