/** What an area provides to put its conflicts in the inbox. registry.ts lists them all. */
import type { Id } from '#shared/core/ids';
import type { Phrase } from '#shared/core/phrase';
import type { Side } from '#shared/domain/conflicts/conflict';
import type { Right } from '#shared/domain/users/rights';
import type { Fact } from '#shared/formats/journal/change';
import type { Reader } from '../store/table';
import type { Bench } from './bench';

export interface Remedy {
  readonly name: string;
  readonly label: Phrase;
  /** Asked for besides the right to resolve conflicts. */
  readonly right: Right;
  /** It must choose by the facts alone, so that two desks that both apply it do the same. */
  work(bench: Bench): Promise<void>;
}

export interface Conflict {
  readonly kind: string;
  /** Names the clashing facts. With another key, an acknowledged conflict is a new one. */
  readonly key: string;
  readonly title: Phrase;
  /** What happened, and what to do about it. */
  readonly text: Phrase;
  readonly sides: readonly Side[];
  /** The one to propose first. */
  readonly remedies: readonly Remedy[];
  /** The books do not add up until it is remedied, so it cannot be acknowledged. */
  readonly needsRemedy?: boolean;
  /** Put right in the ordinary way, by something that could itself be taken back. */
  readonly isMended?: boolean;
  /** The faults that `verify` would otherwise take for damage. */
  readonly explains?: readonly string[];
  /** The documents that its remedy removes. */
  readonly removes?: readonly Id[];
  /** It is not shown while another conflict `removes` one of these, which may well end it too. */
  readonly restsOn?: readonly Id[];
}

export interface Detector {
  /** What to look at again once this fact has been applied. Earlier facts may still be missing. */
  subjects(fact: Fact, reader: Reader): readonly string[] | Promise<readonly string[]>;
  /** Must find nothing in books that a single desk could have made. */
  find(reader: Reader, subject: string): Promise<Conflict[]>;
}
