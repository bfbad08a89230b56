import { Refusal } from '#shared/core/result';
import type { FiscalProtocol } from '#shared/domain/devices/settings';
import type { Driver, Patience } from './driver';
import { linkProblem } from './problems';

export interface TrainingPrinter {
  readonly driver: Driver;
  paper(): string[];
}

export function createTrainingPrinter(protocol: FiscalProtocol, _: Patience): TrainingPrinter {
  throw new Refusal(linkProblem('printer-unreachable', protocol));
}
