import { unwrap } from '#shared/core/result';
import type { Host, HostCall } from '#shared/host';

/** A typed host whose every method is one call, and whose refusals are thrown again on this side. */
export function hostOver(call: HostCall): Host {
  return new Proxy({} as Host, {
    get:
      (_, method: string) =>
      async (...parameters: unknown[]) =>
        unwrap(await call(method, parameters)),
  });
}
