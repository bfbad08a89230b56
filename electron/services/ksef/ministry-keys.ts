/** The Ministry's public keys change, on schedule or without notice. */
import { X509Certificate } from 'node:crypto';
import { z } from 'zod';
import type { MinistryKey } from './encryption';
import { hasCode, parsed, unreadable, type Wire } from './wire';

const KEY_WITHDRAWN = 21470;

type Usage = 'KsefTokenEncryption' | 'SymmetricKeyEncryption';

/** Runs the work with the newest key, and once more with a fresh list if KSeF has withdrawn it. */
export type WithKey = <Value>(
  usage: Usage,
  work: (key: MinistryKey) => Promise<Value>,
) => Promise<Value>;

const keyList = z.array(
  z.object({
    certificate: z.string(),
    publicKeyId: z.string(),
    validFrom: z.coerce.date(),
    validTo: z.coerce.date(),
    usage: z.array(z.string()),
  }),
);

export function keepMinistryKeys(wire: Wire, now: () => Date): WithKey {
  let known: z.output<typeof keyList> = [];

  function newest(usage: Usage): MinistryKey | undefined {
    const [best] = known
      .filter((one) => one.usage.includes(usage) && one.validFrom <= now() && now() < one.validTo)
      .sort((left, right) => +right.validFrom - +left.validFrom);
    if (!best) return undefined;
    const { publicKey } = new X509Certificate(Buffer.from(best.certificate, 'base64'));
    return { publicKeyId: best.publicKeyId, key: publicKey };
  }

  async function fresh(usage: Usage): Promise<MinistryKey> {
    const route = '/security/public-key-certificates';
    known = parsed(keyList, await wire.call({ method: 'GET', route }));
    const key = newest(usage);
    if (!key) throw unreadable();
    return key;
  }

  return async (usage, work) => {
    try {
      return await work(newest(usage) ?? (await fresh(usage)));
    } catch (error) {
      if (!hasCode(error, KEY_WITHDRAWN)) throw error;
      return work(await fresh(usage));
    }
  };
}
