/** KSeF as the books see it. docs/ksef-connection.md describes what happens behind each call. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Id } from '#shared/core/ids';
import { createQueue, type Queue } from '#shared/core/queue';
import { Refusal } from '#shared/core/result';
import { KSEF_START, QR_HOSTS, type KsefRole } from '#shared/domain/ksef/exchange';
import type { KsefHost } from '#shared/hosts/ksef';
import { saveAttachment } from '../attachments';
import { companyPath } from '../data-folder';
import type { Announce } from '../news';
import type { Surroundings } from '../online/asking';
import type { KeyStore } from '../secrets';
import { createAccounts, type Account } from './accounts';
import { credentialToPem, expiryOf, labelOf, readCredential, signLink } from './certificates';
import { createConnections, nipOf } from './connections';
import { deliver, forgetDelivered, type Dispatch } from './delivery';
import { hashOf } from './encryption';
import { ksefProblem } from './problems';
import { forgetReceived, receive, type Intake } from './receiving';
import type { Export } from './searching';
import { sessionNotesIn } from './session-notes';
import type { Timing } from './wire';

export interface KsefOptions extends Surroundings {
  readonly keyStore?: KeyStore | undefined;
  readonly announce: Announce;
  readonly pause?: Timing['pause'] | undefined;
}

export function createKsef(options: KsefOptions): KsefHost {
  const { dataFolder, now, timeout, announce, pause = sleep } = options;
  const accounts = createAccounts(dataFolder, options.keyStore);
  const connect = createConnections(dataFolder, { now, timeout, pause });
  const exports = new Map<string, Export>();
  const queues = new Map<string, Queue>();

  /** Sending and receiving each have a line of their own, so a long download delays no invoice. */
  function inTurn<Value>(
    companyId: Id,
    line: KsefRole | 'sending',
    work: (account: Account) => Promise<Value>,
  ): Promise<Value> {
    const name = `${companyId} ${line}`;
    const queue = queues.get(name) ?? createQueue();
    queues.set(name, queue);
    return queue(async () => work(await accounts.read(companyId)));
  }

  const pathIn = (companyId: Id, { settings }: Account, name: string): string =>
    companyPath(dataFolder, companyId, 'ksef', settings.environment, name);

  const dispatchOf = (companyId: Id, account: Account): Dispatch => ({
    notes: sessionNotesIn(pathIn(companyId, account, 'sessions')),
    connect: () => connect(companyId, account),
    keep: (file) => saveAttachment(dataFolder, companyId, file.toString('base64')),
  });

  const intakeOf = (companyId: Id, account: Account, role: KsefRole): Intake => ({
    ...dispatchOf(companyId, account),
    path: pathIn(companyId, account, `${role}.json`),
    start: account.settings.receiveFrom ?? KSEF_START,
    role,
    exports,
    now,
  });

  return {
    async readKsefAccount(companyId) {
      const account = await accounts.read(companyId);
      const [login, offline] = [
        await account.credential('login'),
        await account.credential('offline'),
      ];
      return {
        ...account.settings,
        hasToken: (await account.secrets.read('token')) !== null,
        loginCertificate: login && labelOf(login),
        offlineCertificate: offline && labelOf(offline),
      };
    },
    async saveKsefAccount(companyId, settings, token) {
      await accounts.save(companyId, settings, token);
      announce('ksef');
    },
    async saveKsefCertificate(companyId, use, files) {
      const pem = credentialToPem(readCredential(files, use, now()));
      await (await accounts.read(companyId)).secrets.save(use, pem);
      announce('ksef');
    },
    async forgetKsefSecret(companyId, secret) {
      await (await accounts.read(companyId)).secrets.forget(secret);
      announce('ksef');
    },
    async testKsefAccount(companyId) {
      await (await connect(companyId, await accounts.read(companyId))).logIn();
    },

    deliverToKsef: (companyId, submissions) =>
      inTurn(companyId, 'sending', async (account) => {
        const { environment } = account.settings;
        if (submissions.some((one) => one.environment !== environment))
          throw new Refusal(ksefProblem('ksef-environment-changed'));
        const parcels = submissions.map((one) => ({ ...one, hash: hashOf(one.xml) }));
        const stateOf = await deliver(dispatchOf(companyId, account), parcels);
        return parcels.map(({ documentId, hash }) => ({
          documentId,
          hash,
          environment,
          state: stateOf(hash),
        }));
      }),
    finishKsefDeliveries: (companyId, hashes) =>
      inTurn(companyId, 'sending', (account) =>
        forgetDelivered(dispatchOf(companyId, account).notes, hashes),
      ),
    async signKsefLink(companyId, sellerNip, hash) {
      const account = await accounts.read(companyId);
      const credential = await account.credential('offline');
      if (!credential || expiryOf(credential, now())) return null;
      const host = QR_HOSTS[account.settings.environment];
      const contextNip = await nipOf(dataFolder, companyId);
      return signLink(credential, { host, contextNip, sellerNip, hash });
    },

    fetchFromKsef: (companyId, role, insists) =>
      inTurn(companyId, role, async (account) => ({
        environment: account.settings.environment,
        ...(await receive(intakeOf(companyId, account, role), insists)),
      })),
    finishKsefArrivals: (companyId, role, ksefNumbers) =>
      inTurn(companyId, role, (account) =>
        forgetReceived(intakeOf(companyId, account, role), ksefNumbers),
      ),
  };
}
