/** The European Commission's check of EU VAT numbers, as its REST API answers. */
import { z } from 'zod';
import { cleanText } from '#shared/core/text';

const code = z.string().regex(/^[A-Z_]{1,64}$/);
const errorReply = z.object({
  errorWrappers: z.array(z.object({ error: code })).nullish(),
  userError: code.nullish(),
});
const answerReply = z.object({
  countryCode: z.string(),
  vatNumber: z.string(),
  valid: z.boolean(),
  requestIdentifier: z
    .string()
    .regex(/^[!-~]{0,64}$/)
    .nullish(),
  name: z.string().max(2000).nullish(),
  address: z.string().max(2000).nullish(),
});

export interface Verdict {
  readonly valid: boolean;
  readonly requestId: string;
  readonly name: string;
  readonly address: string;
}

/** Errors come with HTTP 200 too, and may stand beside `valid: false`, so look for one first. */
export function readErrorCode(json: unknown): string | null {
  const reply = errorReply.safeParse(json).data;
  const found = reply?.errorWrappers?.[0]?.error ?? reply?.userError ?? null;
  return found === 'VALID' || found === 'INVALID' ? null : found;
}

/** Some member states keep names and addresses to themselves, and send three dashes. */
function disclosed(text: string | null | undefined): string {
  return text === '---' ? '' : cleanText(text ?? '', true);
}

/** Null if the reply is not an answer about this number, which has its prefix. */
export function readVerdict(json: unknown, number: string): Verdict | null {
  const reply = answerReply.safeParse(json).data;
  if (!reply || reply.countryCode + reply.vatNumber !== number) return null;
  return {
    valid: reply.valid,
    requestId: reply.requestIdentifier ?? '',
    name: disclosed(reply.name).replaceAll('\n', ' '),
    address: disclosed(reply.address),
  };
}
