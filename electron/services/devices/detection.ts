/** Each protocol passes over the other's frames, so asking for the status in turn does no harm. */
import type { Id } from '#shared/core/ids';
import { Refusal } from '#shared/core/result';
import {
  BAUD_RATES,
  FISCAL_PROTOCOLS,
  USUAL_BAUD_RATE,
  usualPrinter,
} from '#shared/domain/devices/settings';
import type { FiscalPrinterSettings, WiredLink } from '#shared/domain/devices/settings';
import type { Connections } from './connections';
import type { Patience } from './driver';
import type { Wire } from './links/wire';
import { linkProblem } from './problems';
import { PROTOCOLS } from './protocols';

/** The given speed first, then the two that printers leave the factory with, then the rest. */
function linksToTry(link: WiredLink): WiredLink[] {
  if (link.kind === 'tcp') return [link];
  const speeds = new Set([link.baudRate, USUAL_BAUD_RATE, ...BAUD_RATES.toReversed()]);
  return [...speeds].map((baudRate) => ({ ...link, baudRate }));
}

async function whoAnswers(
  wire: Wire,
  link: WiredLink,
  patience: Patience,
): Promise<FiscalPrinterSettings | null> {
  for (const protocol of FISCAL_PROTOCOLS) {
    const printer = usualPrinter(protocol, link);
    const driver = PROTOCOLS[protocol](wire, printer.codePage, patience);
    if (await driver.identify().catch(() => false)) return printer;
  }
  return null;
}

export async function detectPrinter(
  connections: Connections,
  companyId: Id,
  given: WiredLink,
  patience: Patience,
): Promise<FiscalPrinterSettings> {
  const brisk = { ...patience, reply: patience.glance * 2 };
  for (const link of linksToTry(given)) {
    const found = await connections.borrow(companyId, link, (wire) =>
      whoAnswers(wire, link, brisk),
    );
    if (found) return found;
  }
  throw new Refusal(linkProblem('printer-not-detected'));
}
