/** The real driver, on a cable to a simulator in this process. Its memory lasts until the program ends. */
import { PROTOCOL_DEFAULTS, type FiscalProtocol } from '#shared/domain/devices/settings';
import type { Cable } from '../simulators/cable';
import { PrinterSimulator } from '../simulators/simulator';
import type { Driver, Patience } from './driver';
import { createWire, type Wire } from './links/wire';
import { PROTOCOLS } from './protocols';

const HEADER = ['TRYB SZKOLENIOWY', 'To nie jest paragon fiskalny'];
const PAPER_SHOWN = 600;

export interface TrainingPrinter {
  readonly driver: Driver;
  paper(): string[];
}

export function wireTo(cable: Cable): Wire {
  const { wire, onData, onLost } = createWire({
    write: (bytes) => connection.write(bytes),
    drain: async () => undefined,
    close: async () => connection.close(),
  });
  const connection = cable.connect({ onBytes: onData, onCut: onLost });
  return wire;
}

export function createTrainingPrinter(
  protocol: FiscalProtocol,
  patience: Patience,
): TrainingPrinter {
  const { codePage } = PROTOCOL_DEFAULTS[protocol];
  const options = { codePage, isFiscal: false, header: HEADER, deviceNumber: 'SZKOLENIOWA' };
  const simulator = new PrinterSimulator(protocol, options);
  return {
    driver: PROTOCOLS[protocol](wireTo(simulator.cable), codePage, patience),
    paper: () => simulator.paper.slice(-PAPER_SHOWN),
  };
}
