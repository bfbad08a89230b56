/** Services whose every address is a stand-in on loopback, behind the same door that a page uses. */
import { onTestFinished } from 'vitest';
import { attempt } from '#shared/core/result';
import type { OnlineService } from '#shared/domain/online/settings';
import { createHostCall } from '../../electron/services/host-calls';
import { openServices, type ServiceOptions } from '../../electron/services/services';
import { hostOver } from '../../renderer/app/host-proxy';
import { problems, temporaryFolder, TODAY } from './books';

export async function closedLater<Server extends { close(): Promise<void> }>(
  starting: Promise<Server>,
) {
  const server = await starting;
  onTestFinished(() => server.close());
  return server;
}

export async function openOnlineDesk(options: ServiceOptions & { folder?: string } = {}) {
  const folder = options.folder ?? (await temporaryFolder());
  const now = () => new Date(`${TODAY}T12:00:00Z`);
  const services = await closedLater(openServices(folder, 'write', { now, ...options }));
  const host = hostOver(createHostCall(services.host));
  async function point(service: OnlineService, address: string, enabled = true) {
    await host.saveOnlineSettings({
      ...(await host.readOnlineSettings()),
      [service]: { enabled, address },
    });
  }
  return { folder, services, host, point };
}

/** The problems that a call is refused with. */
export async function refusalOf(call: Promise<unknown>) {
  return problems(await attempt(() => call));
}
