/** Links stay open between jobs, so that a receipt starts without waiting for a port. */
import type { Id } from '#shared/core/ids';
import { addressOf } from '#shared/domain/devices/settings';
import type { FiscalPrinterSettings, WiredLink } from '#shared/domain/devices/settings';
import { guardHost } from '../online/asking';
import type { Driver, Patience, Reading } from './driver';
import { openSerial } from './links/serial';
import { openTcp } from './links/tcp';
import type { Wire } from './links/wire';
import { LinkTrouble } from './problems';
import { PROTOCOLS } from './protocols';

export interface Session {
  readonly driver: Driver;
  readonly reading: Reading;
}

export interface Printer {
  /** Connects if need be, and reads the printer's state. `first` may ask it something before. */
  reach(first?: (driver: Driver) => Promise<void>): Promise<Session>;
  /** Refuses if this company may not print on this printer. */
  guard(reading: Reading): Promise<void>;
}

export type OpenWire = (link: WiredLink, milliseconds: number) => Promise<Wire>;

export const openWire: OpenWire = (link, milliseconds) =>
  link.kind === 'tcp' ? openTcp(link, milliseconds) : openSerial(link);

export interface Connections {
  reach(
    companyId: Id,
    printer: FiscalPrinterSettings & { link: WiredLink },
    first?: (driver: Driver) => Promise<void>,
  ): Promise<Session>;
  /** A link of its own for one piece of work. Whatever held the port lets go of it first. */
  borrow<Value>(
    companyId: Id,
    link: WiredLink,
    work: (wire: Wire) => Promise<Value>,
  ): Promise<Value>;
  closeAll(): Promise<void>;
}

interface Connection {
  /** Whose it is, and under which settings. */
  readonly terms: string;
  readonly wire: Wire;
  readonly driver: Driver;
}

export async function startSession(
  driver: Driver,
  first?: (driver: Driver) => Promise<void>,
): Promise<Session> {
  await first?.(driver);
  return { driver, reading: await driver.read() };
}

export function createConnections(
  dataFolder: string,
  patience: Patience,
  open: OpenWire,
): Connections {
  const connections = new Map<string, Connection>();

  async function drop(address: string): Promise<void> {
    const connection = connections.get(address);
    connections.delete(address);
    await connection?.wire.close();
  }

  async function openAfresh(companyId: Id, link: WiredLink): Promise<Wire> {
    if (link.kind === 'tcp') await guardHost(dataFolder, companyId, link.host);
    await drop(addressOf(link));
    return open(link, patience.reply);
  }

  return {
    async reach(companyId, { protocol, link, codePage }, first) {
      const terms = JSON.stringify([companyId, protocol, codePage, link]);
      const kept = connections.get(addressOf(link));
      if (kept?.terms === terms && kept.wire.isOpen()) {
        try {
          return await startSession(kept.driver, first);
        } catch (error) {
          // A network link can die unnoticed while it is idle. A serial port says so.
          const isWorthReopening = link.kind === 'tcp' || !kept.wire.isOpen();
          if (!(error instanceof LinkTrouble && isWorthReopening)) throw error;
        }
      }
      const wire = await openAfresh(companyId, link);
      const driver = PROTOCOLS[protocol](wire, codePage, patience);
      connections.set(addressOf(link), { terms, wire, driver });
      return startSession(driver, first).catch(async (error: unknown) => {
        if (error instanceof LinkTrouble && link.kind === 'tcp') await drop(addressOf(link));
        throw error;
      });
    },
    async borrow(companyId, link, work) {
      const wire = await openAfresh(companyId, link);
      return work(wire).finally(() => wire.close());
    },
    async closeAll() {
      await Promise.all([...connections.keys()].map(drop));
    },
  };
}
