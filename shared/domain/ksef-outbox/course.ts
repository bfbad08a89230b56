/** Where an invoice stands with KSeF: its events, read in the order of the logical clock. */
import type { Id } from '#shared/core/ids';
import type { KsefEnvironment } from '../ksef/exchange';
import type { Acceptance, Frozen, Outside, PlacedEvent, Rejection, Sending } from './events';

/** `tried` was accepted only by a test or demo environment, and is still to be sent for real. */
export type CourseState = 'outside' | 'external' | 'waiting' | 'rejected' | 'tried' | 'accepted';

interface Steps {
  /** The latest file. */
  frozen?: Frozen | undefined;
  /** Where it is bound. */
  environment: KsefEnvironment | null;
  /** The desk that issued it or, if `isClaimed`, took it on. */
  deviceId: Id | null;
  isClaimed: boolean;
  /** An attempt whose outcome the books do not have. */
  sending?: Sending | undefined;
  rejection?: Rejection | undefined;
  outside?: Outside | undefined;
  externalHash?: string | undefined;
  acceptances: Partial<Record<KsefEnvironment, Acceptance>>;
}

export interface KsefCourse extends Readonly<Steps> {
  readonly state: CourseState;
  /** Production's, or else that of the environment where it is bound. */
  readonly acceptance: Acceptance | undefined;
}

function step(steps: Steps, { event, deviceId }: PlacedEvent): Partial<Steps> {
  switch (event.type) {
    case 'frozen': {
      const { environment } = event;
      const anew = { sending: undefined, rejection: undefined, outside: undefined };
      return { frozen: event, environment, deviceId, isClaimed: 'fileId' in event, ...anew };
    }
    case 'claimed': {
      const { environment } = event;
      const sending = steps.sending?.environment === environment ? steps.sending : undefined;
      return {
        environment,
        deviceId,
        isClaimed: true,
        sending,
        rejection: undefined,
        outside: undefined,
      };
    }
    case 'sending':
      // It may reach KSeF, even if another desk has meanwhile chosen to leave it outside.
      return {
        sending: event,
        environment: event.environment,
        deviceId,
        isClaimed: true,
        outside: undefined,
      };
    case 'rejected':
      return steps.sending?.hash === event.hash && steps.environment === event.environment
        ? { sending: undefined, rejection: event }
        : {};
    case 'accepted': {
      // The first number stands, but the same one with its UPO says more.
      const known = steps.acceptances[event.environment] ?? event;
      const isFuller = known.ksefNumber === event.ksefNumber && !known.upoHash;
      return {
        acceptances: { ...steps.acceptances, [event.environment]: isFuller ? event : known },
      };
    }
    case 'outside':
      return steps.sending?.environment === 'production' ? {} : { outside: event };
    case 'external':
      return { externalHash: event.fileHash };
  }
}

function stateOf(steps: Steps, acceptance: Acceptance | undefined): CourseState {
  const { frozen, externalHash, outside, rejection } = steps;
  if (acceptance?.environment === 'production') return 'accepted';
  if (externalHash !== undefined) return 'external';
  if (outside || !frozen) return 'outside';
  if (acceptance) return frozen.duty === 'sample' ? 'accepted' : 'tried';
  return rejection ? 'rejected' : 'waiting';
}

export function courseOf(events: readonly PlacedEvent[] = []): KsefCourse {
  const steps: Steps = { environment: null, deviceId: null, isClaimed: false, acceptances: {} };
  for (const placed of events) Object.assign(steps, step(steps, placed));
  const { acceptances, environment } = steps;
  const trial = environment ? acceptances[environment] : (acceptances.demo ?? acceptances.test);
  const acceptance = acceptances.production ?? trial;
  // Our own file may come back through the inbox, which must not take it out of the outbox.
  if (steps.frozen && (!acceptances.production || acceptance?.hash)) steps.externalHash = undefined;
  return Object.assign(steps, { state: stateOf(steps, acceptance), acceptance });
}

/** What a list keeps of the course. */
export interface KsefListing {
  readonly state: CourseState;
  /** Only production's. A test number never stands where a real one is looked for. */
  readonly number?: string;
  readonly trial?: Exclude<KsefEnvironment, 'production'>;
  /** It waits, and goes by itself. */
  readonly bound?: true;
}

export function listingOf(events: readonly PlacedEvent[]): KsefListing {
  const { state, acceptance, environment: target } = courseOf(events);
  const environment = acceptance?.environment ?? target;
  if (state === 'outside' || !environment) return { state };
  if (state === 'waiting') return { state, bound: true };
  if (environment !== 'production') return { state, trial: environment };
  return acceptance ? { state, number: acceptance.ksefNumber } : { state };
}

/** The number that counts in law, or empty. */
export function ksefNumberOf(events: readonly PlacedEvent[] | undefined): string {
  return (events && courseOf(events).acceptances.production?.ksefNumber) ?? '';
}

export function isInOutbox(state: CourseState | undefined): boolean {
  return state === 'waiting' || state === 'rejected' || state === 'tried';
}

export type KsefSums = Readonly<Partial<Record<'unsent' | 'bound' | 'rejected', number>>>;

const NO_SUMS: KsefSums = {};

/** What an entry adds to its list's running totals, which is how the outbox is found. */
export function ksefSums(listing: KsefListing | undefined): KsefSums {
  if (!listing || !isInOutbox(listing.state)) return NO_SUMS;
  const { bound = false, state } = listing;
  return { unsent: 1, bound: Number(bound), rejected: Number(state === 'rejected') };
}
