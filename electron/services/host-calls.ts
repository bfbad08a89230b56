/** The one door from a page to the services. Both shells pass every call through it. */
import { z } from 'zod';
import { phrase } from '#shared/core/phrase';
import { attempt, defineProblems, refuse } from '#shared/core/result';
import { MAIL_DECISIONS } from '#shared/domain/mail/mail';
import type { Fact, NewChange } from '#shared/formats/journal/change';
import type { Host, HostCall } from '#shared/host';
import { BACKUP_CALLS } from './backup/backups';
import { base64, count, hash, id, nip, type ParameterSchemas } from './call-parameters';
import { companyLabel } from './companies';
import { DEVICE_PARAMETERS } from './devices/schemas';
import { draft } from './drafts';
import { KSEF_PARAMETERS } from './ksef/calls';
import { mailAccount } from './mail/accounts';
import { newMail } from './mail/mail-files';
import { onlineSettings } from './online/settings';
import { preferences } from './preferences';
import { SYNC_PARAMETERS } from './sync/calls';
import { checkCall } from './users/call-rights';
import { USER_CALLS } from './users/logins';

export const callProblem = defineProblems({
  'unknown-call': () =>
    phrase(
      'Okno poprosiło o coś, czego ta wersja Rachuby nie zna. Otwórz program ponownie.',
      'The window asked for something that this version of Rachuba does not know. Open the program again.',
    ),
  'invalid-call': (method: string) =>
    phrase(
      `Odrzucono niepoprawne żądanie (${method}). Niczego nie zmieniono.`,
      `An invalid request was refused (${method}). Nothing was changed.`,
    ),
});

const position = z.object({ sequence: count, hash: hash.or(z.literal('')), offset: count });

/** The compiler asks for a line here with each new type of fact. */
const FACTS: Readonly<Record<Fact['type'], z.ZodRawShape>> = {
  document: { document: z.object({ id, kind: z.string() }) },
  record: { kind: z.string(), id: z.string(), fields: z.object({}) },
  allocation: { allocation: z.object({}) },
  schedule: { schedule: z.object({}) },
  ksef: { documentId: id, event: z.object({ type: z.string() }) },
  transferBatch: { batch: z.object({ id }) },
  transferWithdrawal: { withdrawal: z.object({}) },
};
const FACT_SCHEMAS = new Map<unknown, z.ZodType>(
  Object.entries(FACTS).map(([type, shape]) => [type, z.object(shape)]),
);
export const isFactType = (type: string): boolean => FACT_SCHEMAS.has(type);
/** Picked by its type, because trying each schema in turn is slow for a statement's many facts. */
const fact = z
  .looseObject({ type: z.string() })
  .refine((value) => FACT_SCHEMAS.get(value.type)?.safeParse(value).success);

const changeEnvelope = z.strictObject({
  format: count,
  device: id,
  sequence: count,
  clock: count,
  seen: z.record(id, count),
  author: z.string(),
  at: z.string(),
  command: z.object({ id, name: z.string() }),
  outcome: z.object({ id: z.string(), number: z.string().optional() }),
  facts: z.array(fact),
} satisfies Record<keyof NewChange, z.ZodType>);

/** Checked but not rebuilt: the journal must hold exactly what the books have applied. */
const change = z.custom<NewChange>((value) => changeEnvelope.safeParse(value).success);

const PARAMETERS: ParameterSchemas<Host> = {
  ...DEVICE_PARAMETERS,
  ...KSEF_PARAMETERS,
  ...SYNC_PARAMETERS,
  describe: z.tuple([]),
  waitForNews: z.tuple([count]),
  readPreferences: z.tuple([]),
  savePreferences: z.tuple([preferences]),
  listCompanies: z.tuple([]),
  deleteDemoCompany: z.tuple([id]),
  labelCompany: z.tuple([id, companyLabel]),
  describeDesk: z.tuple([id]),
  openJournal: z.tuple([id]),
  readJournal: z.tuple([id, id, position]),
  appendJournal: z.tuple([id, position, z.array(change)]),
  checkJournal: z.tuple([id]),
  ...USER_CALLS,
  ...BACKUP_CALLS,
  listDrafts: z.tuple([id]),
  saveDraft: z.tuple([id, draft]),
  deleteDraft: z.tuple([id, id]),
  saveAttachment: z.tuple([id, base64]),
  saveAttachments: z.tuple([id, z.array(base64)]),
  readAttachment: z.tuple([id, hash]),
  readOnlineSettings: z.tuple([]),
  saveOnlineSettings: z.tuple([onlineSettings]),
  exchangeRate: z.tuple([id, z.string().regex(/^[A-Z]{3}$/), z.iso.date()]),
  updateRates: z.tuple([id]),
  askWhiteList: z.tuple([id.nullable(), nip, z.string().regex(/^[A-Z\d]{0,34}$/)]),
  askVies: z.tuple([id, z.string().regex(/^[A-Z]{2}[A-Z\d+*]{2,12}$/), nip]),
  readMailAccount: z.tuple([id]),
  saveMailAccount: z.tuple([id, mailAccount, z.string().max(1000)]),
  testMailAccount: z.tuple([id]),
  queueMail: z.tuple([id, newMail]),
  listMail: z.tuple([id, id.nullable()]),
  decideMail: z.tuple([id, id, z.enum(MAIL_DECISIONS)]),
};

function isHostMethod(method: unknown): method is keyof Host {
  return typeof method === 'string' && Object.hasOwn(PARAMETERS, method);
}

/** A `HostCall` that takes nothing on trust, not even the types of its own arguments. */
export type CheckedHostCall = (method: unknown, parameters: unknown) => ReturnType<HostCall>;

export function createHostCall(host: Host): CheckedHostCall {
  return async (method, parameters) => {
    if (!isHostMethod(method)) return refuse(callProblem('unknown-call'));
    const checked = PARAMETERS[method].safeParse(parameters);
    if (!checked.success) return refuse(callProblem('invalid-call', method));
    const run = host[method].bind(host) as (...parameters: unknown[]) => Promise<unknown>;
    return attempt(async () => {
      await checkCall(host, method, checked.data);
      return run(...checked.data);
    });
  };
}
