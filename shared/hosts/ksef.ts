import type { Id } from '../core/ids';
import type {
  KsefAccount,
  KsefArrivals,
  KsefDelivery,
  KsefRole,
  KsefSettings,
  KsefSubmission,
} from '../domain/ksef/exchange';

export type CertificateUse = 'login' | 'offline';

/** The two files as KSeF hands them out, in Base64, and the key's password. */
export interface CertificateFiles {
  readonly certificate: string;
  readonly key: string;
  readonly password: string;
}

/** Secrets go in and never come back. The topic `ksef` tells of a changed account. */
export interface KsefHost {
  readKsefAccount(companyId: Id): Promise<KsefAccount>;
  /** An empty token keeps the saved one. Each environment and address has secrets of its own. */
  saveKsefAccount(companyId: Id, settings: KsefSettings, token: string): Promise<void>;
  saveKsefCertificate(companyId: Id, use: CertificateUse, files: CertificateFiles): Promise<void>;
  forgetKsefSecret(companyId: Id, secret: CertificateUse | 'token'): Promise<void>;
  /** Logs in, and sends nothing. */
  testKsefAccount(companyId: Id): Promise<void>;

  /**
   * Takes each invoice as far as it can go now, and answers for each. Call it again with those
   * that are `waiting` or `sent`: no file is ever sent twice, even across a crash.
   */
  deliverToKsef(companyId: Id, submissions: readonly KsefSubmission[]): Promise<KsefDelivery[]>;
  /** The books have these files' outcomes, so this desk's notes on them can go. */
  finishKsefDeliveries(companyId: Id, hashes: readonly string[]): Promise<void>;
  /** The address in QR code II for a file's SHA-256 in Base64, or null with no offline certificate. */
  signKsefLink(companyId: Id, sellerNip: string, hash: string): Promise<string | null>;

  /**
   * Invoices fetched and not yet taken, at most 500. KSeF is asked no more often than its limits
   * advise, unless the user `insists`. An invoice may come twice, and to several desks.
   */
  fetchFromKsef(companyId: Id, role: KsefRole, insists: boolean): Promise<KsefArrivals>;
  /** The books have these invoices. */
  finishKsefArrivals(companyId: Id, role: KsefRole, ksefNumbers: readonly string[]): Promise<void>;
}
