import type { FiscalProtocol } from '#shared/domain/devices/settings';
import type { Protocol } from './driver';
import { posnet } from './posnet/driver';
import { NOVITUS, POSNET_THERMAL } from './thermal/dialects';
import { thermal } from './thermal/driver';

export const PROTOCOLS: Readonly<Record<FiscalProtocol, Protocol>> = {
  posnet,
  thermal: thermal(NOVITUS),
  'thermal-posnet': thermal(POSNET_THERMAL),
};
