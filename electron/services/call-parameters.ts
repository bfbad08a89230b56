/** What each service describes its calls' arguments with. */
import { z } from 'zod';
import { ID_PATTERN } from '#shared/core/ids';

export type ParameterSchemas<Calls> = {
  readonly [Method in keyof Calls]: Calls[Method] extends (...parameters: infer List) => unknown
    ? z.ZodType<List>
    : never;
};

export const id = z.string().regex(ID_PATTERN);
export const count = z.int().nonnegative();
export const hash = z.string().regex(/^[0-9a-f]{64}$/);
export const nip = z.string().regex(/^\d{10}$/);

// A pattern that counts groups of four would overflow the stack on a file of a few megabytes.
export const base64 = z
  .string()
  .refine((text) => text.length % 4 === 0 && !/[^A-Za-z0-9+/=]/.test(text));
