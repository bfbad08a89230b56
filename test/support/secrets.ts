import type { Proof } from '#shared/domain/users/rights';
import { hashSecret } from '../../electron/services/users/passwords';

export const PASSWORD = 'zielona żaba 7';
export const RECOVERY_CODE = 'ABCD-EFGH-JKLM-NPQR-STUV';

/** The real hash at a cost that takes no time. */
export const cheapHash = (kind: Proof, secret: string) =>
  hashSecret(kind, secret, { logN: 4, r: 8, p: 1 });

export async function firstOwner(name = 'Właścicielka') {
  return {
    id: 'owner',
    name,
    password: await cheapHash('password', PASSWORD),
    recoveryCode: await cheapHash('recovery-code', RECOVERY_CODE),
  };
}
