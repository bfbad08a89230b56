/** The only way out to a web service: by the user's leave, for a limited time and a limited reply. */
import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { Refusal } from '#shared/core/result';
import { isLoopback, type OnlineService } from '#shared/domain/online/settings';
import { listCompanies } from '../companies';
import { serviceProblem } from './problems';
import { readOnlineSettings } from './settings';

const LARGEST_REPLY = 2_000_000;

export interface Surroundings {
  readonly dataFolder: string;
  readonly now: () => Date;
  /** In milliseconds, for a whole call. */
  readonly timeout: number;
}

export interface Reply {
  readonly status: number;
  /** Undefined if the body is not JSON. */
  readonly json: unknown;
}

/** A path under the service's address. With a body, the call is a POST. */
export type Ask = (path: string, body?: object) => Promise<Reply>;

/** The services refuse a date that has not yet begun in Poland, wherever this computer is. */
export function todayInPoland({ now }: Surroundings): CalendarDate {
  return now().toLocaleDateString('sv-SE', { timeZone: 'Europe/Warsaw' });
}

/** Neither sample data nor a test may ever reach a real register or mailbox. */
export async function guardHost(
  dataFolder: string,
  companyId: Id | null,
  hostName: string,
): Promise<void> {
  if (isLoopback(hostName)) return;
  const company = (await listCompanies(dataFolder)).find(({ id }) => id === companyId);
  if (company?.demo) throw new Refusal(serviceProblem('demo-stays-offline'));
  if (process.env['RACHUBA_LOOPBACK_ONLY']) throw new Refusal(serviceProblem('loopback-only'));
}

async function readJson(body: AsyncIterable<Uint8Array> | null): Promise<unknown> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > LARGEST_REPLY) return undefined;
    chunks.push(chunk);
  }
  try {
    return JSON.parse(new TextDecoder().decode(Buffer.concat(chunks))) as unknown;
  } catch {
    return undefined;
  }
}

/** Refuses unless the user has switched the service on. */
export async function reach(
  { dataFolder, timeout }: Surroundings,
  companyId: Id | null,
  service: OnlineService,
): Promise<Ask> {
  const { enabled, address } = (await readOnlineSettings(dataFolder))[service];
  if (!enabled) throw new Refusal(serviceProblem('service-off', service));
  await guardHost(dataFolder, companyId, new URL(address).hostname);
  return async (path, body) => {
    try {
      const response = await fetch(address + path, {
        headers: {
          accept: 'application/json',
          ...(body && { 'content-type': 'application/json' }),
        },
        ...(body && { method: 'POST', body: JSON.stringify(body) }),
        // A redirect would lead to an address that the user never allowed.
        redirect: 'manual',
        signal: AbortSignal.timeout(timeout),
      });
      return { status: response.status, json: await readJson(response.body) };
    } catch {
      throw new Refusal(serviceProblem('service-unreachable', service));
    }
  };
}

/** For a reply that is neither an answer nor an error that the service documents. */
export function unexpectedReply(service: OnlineService, { status }: Reply): Refusal {
  return new Refusal(
    status === 200
      ? serviceProblem('unreadable-reply', service)
      : serviceProblem('service-failed', service, `HTTP ${status}`),
  );
}
