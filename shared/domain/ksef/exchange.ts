/** What the books and the KSeF client say to each other. No secret is among it. */
import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import type { Problem } from '#shared/core/result';

export const KSEF_ENVIRONMENTS = ['production', 'demo', 'test'] as const;
export type KsefEnvironment = (typeof KSEF_ENVIRONMENTS)[number];

/** KSeF 2.0 holds nothing older. */
export const KSEF_START: CalendarDate = '2026-02-01';

export const API_ADDRESSES: Readonly<Record<KsefEnvironment, string>> = {
  production: 'https://api.ksef.mf.gov.pl/v2',
  demo: 'https://api-demo.ksef.mf.gov.pl/v2',
  test: 'https://api-test.ksef.mf.gov.pl/v2',
};

export const QR_HOSTS: Readonly<Record<KsefEnvironment, string>> = {
  production: 'qr.ksef.mf.gov.pl',
  demo: 'qr-demo.ksef.mf.gov.pl',
  test: 'qr-test.ksef.mf.gov.pl',
};

export interface CertificateLabel {
  readonly subject: string;
  /** In upper-case hex, as KSeF writes it. */
  readonly serialNumber: string;
  readonly validFrom: string;
  readonly validTo: string;
}

export interface KsefSettings {
  readonly enabled: boolean;
  readonly environment: KsefEnvironment;
  /** Empty for the environment's own. */
  readonly address: string;
  readonly login: 'token' | 'certificate';
  /** Invoices that KSeF stored earlier are not fetched. By default, all are. */
  readonly receiveFrom?: CalendarDate | undefined;
}

/** This desk's connection for one company. */
export interface KsefAccount extends KsefSettings {
  readonly hasToken: boolean;
  readonly loginCertificate: CertificateLabel | null;
  /** Signs QR code II. */
  readonly offlineCertificate: CertificateLabel | null;
}

export interface KsefSubmission {
  readonly documentId: Id;
  /** The call is refused if the account has meanwhile been pointed at another. */
  readonly environment: KsefEnvironment;
  readonly form: 'FA' | 'FA_RR';
  /** The frozen text, sent as UTF-8. */
  readonly xml: string;
  readonly offline: boolean;
  /** For a technical correction: the rejected file's SHA-256, in Base64. */
  readonly replacesHash?: string | undefined;
}

export type KsefState =
  /** Certainly not in KSeF yet. */
  | { readonly name: 'waiting'; readonly problem: Problem }
  /** Sent, or perhaps sent. The next call asks, and does not send again. */
  | { readonly name: 'sent'; readonly problem: Problem | null }
  | {
      readonly name: 'accepted';
      readonly ksefNumber: string;
      readonly acceptedAt?: string;
      /** The attachment that holds the UPO. A file that another login sent first may have none. */
      readonly upoHash?: string;
    }
  | { readonly name: 'rejected'; readonly code: number; readonly problem: Problem };

export interface KsefDelivery {
  readonly documentId: Id;
  /** SHA-256 of the file, in Base64. */
  readonly hash: string;
  readonly environment: KsefEnvironment;
  readonly state: KsefState;
}

export type KsefRole = 'buyer' | 'seller';

export interface KsefArrival {
  readonly ksefNumber: string;
  /** When KSeF gave it its number, which is when the law counts it as received. */
  readonly acquiredAt: string;
  /** The attachment that holds the file. */
  readonly fileHash: string;
}

export interface KsefArrivals {
  readonly environment: KsefEnvironment;
  readonly invoices: readonly KsefArrival[];
  /** Why no more could be fetched just now, if so. */
  readonly problem: Problem | null;
  /** When KSeF last answered that there is nothing newer. */
  readonly checkedAt: string | null;
}
