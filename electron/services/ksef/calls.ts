import { z } from 'zod';
import type { KsefHost } from '#shared/hosts/ksef';
import { base64, id, nip, type ParameterSchemas } from '../call-parameters';
import { ksefSettings } from './accounts';

const fileHash = z.string().regex(/^[A-Za-z0-9+/]{43}=$/);
const role = z.enum(['buyer', 'seller']);
const smallFile = base64.max(200_000);
const submission = z.object({
  documentId: id,
  environment: ksefSettings.shape.environment,
  form: z.enum(['FA', 'FA_RR']),
  xml: z.string().min(1),
  offline: z.boolean(),
  replacesHash: fileHash.optional(),
});

export const KSEF_PARAMETERS: ParameterSchemas<KsefHost> = {
  readKsefAccount: z.tuple([id]),
  saveKsefAccount: z.tuple([id, ksefSettings, z.string().max(100_000)]),
  saveKsefCertificate: z.tuple([
    id,
    z.enum(['login', 'offline']),
    z.object({ certificate: smallFile, key: smallFile, password: z.string().max(1000) }),
  ]),
  forgetKsefSecret: z.tuple([id, z.enum(['login', 'offline', 'token'])]),
  testKsefAccount: z.tuple([id]),
  deliverToKsef: z.tuple([id, z.array(submission)]),
  finishKsefDeliveries: z.tuple([id, z.array(fileHash)]),
  signKsefLink: z.tuple([id, nip, fileHash]),
  fetchFromKsef: z.tuple([id, role, z.boolean()]),
  finishKsefArrivals: z.tuple([id, role, z.array(z.string().max(100))]),
};
