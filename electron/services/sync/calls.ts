import { z } from 'zod';
import type { SyncHost } from '#shared/hosts/sync';
import { count, id, type ParameterSchemas } from '../call-parameters';

const typed = z.string().max(4000);
const hash = z.string().max(128);

export const SYNC_PARAMETERS: ParameterSchemas<SyncHost> = {
  readSyncStatus: z.tuple([id]),
  enableSync: z.tuple([id, typed.nullable()]),
  leaveSync: z.tuple([id]),
  changeHub: z.tuple([id, typed.nullable()]),
  inviteDesk: z.tuple([id]),
  revokeDesk: z.tuple([id, id]),
  joinFirm: z.tuple([typed, id.nullable()]),
  syncNow: z.tuple([id]),
  noteBooksHash: z.tuple([id, z.object({ heads: z.record(id, hash), schema: count, hash })]),
};
