/** A company's unfinished jobs on this desk, in one file that is replaced whole. */
import { randomInt } from 'node:crypto';
import { z } from 'zod';
import type { Id } from '#shared/core/ids';
import { Refusal } from '#shared/core/result';
import type { FiscalIntent, FiscalState } from '#shared/domain/devices/fiscal';
import { id } from '../../call-parameters';
import { readIfPresent, replaceFile } from '../../files';
import type { Counters } from '../driver';
import { jobProblem } from '../problems';
import { amount, fiscalIntent } from '../schemas';

export type Outcome = Extract<FiscalState, { name: 'done' | 'not-done' }>;

export interface JobRecord {
  readonly tillId: Id;
  readonly intent: FiscalIntent;
  /** Read from the printer just before the job. */
  readonly before: Counters;
  /** Until it is `closing`, the command that changes the printer's memory has not been sent. */
  readonly stage: 'opening' | 'closing';
  readonly token: number | null;
  readonly outcome: Outcome | null;
}

export interface JobBook {
  /** Outlives the jobs, so that the printer's memory of an old token cannot pass for a new one's. */
  readonly lastToken: number;
  readonly jobs: readonly JobRecord[];
}

export interface JobStore {
  read(): Promise<JobBook>;
  write(book: JobBook): Promise<void>;
}

export const HIGHEST_TOKEN = 9999;

const counters = z.object({
  deviceNumber: z.string(),
  fiscalDay: z.string(),
  reportNumber: z.int().nullable(),
  receipts: z.int(),
  cancelled: z.int().nullable(),
  lastReceiptNumber: z.int(),
  printouts: z.int().nullable(),
  rates: z.array(z.string().nullable()),
  totals: z.array(amount).nullable(),
  cash: amount.nullable(),
});
const outcome = z.looseObject({ name: z.enum(['done', 'not-done']) });
const jobBook: z.ZodType<JobBook> = z.object({
  lastToken: z.int(),
  jobs: z.array(
    z.object({
      tillId: id,
      intent: fiscalIntent,
      before: counters,
      stage: z.enum(['opening', 'closing']),
      token: z.int().nullable(),
      outcome: z.custom<Outcome>((value) => outcome.safeParse(value).success).nullable(),
    }),
  ),
});

/** Another installation may have used the printer a moment ago, so tokens start anywhere. */
const emptyBook = (): JobBook => ({ lastToken: randomInt(HIGHEST_TOKEN), jobs: [] });

export function jobFile(path: string): JobStore {
  return {
    async read() {
      const content = await readIfPresent(path);
      try {
        return content ? jobBook.parse(JSON.parse(content.toString())) : emptyBook();
      } catch {
        // Taking it for empty could print a receipt twice, or leave one out of the books.
        throw new Refusal(jobProblem('device-file-damaged', path));
      }
    },
    // Checked, so that no caller can write a job that would then make the file unreadable.
    write: async (book) => replaceFile(path, `${JSON.stringify(jobBook.parse(book))}\n`),
  };
}

/** For practice, which must leave nothing for real books to pick up. */
export function jobsInMemory(): JobStore {
  let kept = emptyBook();
  return {
    read: async () => kept,
    async write(book) {
      kept = book;
    },
  };
}
