/** Empty containers that a shop has taken back, through a machine or by hand into a sealed bag. */
import type { CalendarDate } from '#shared/core/dates';
import { phrase, type Phrase } from '#shared/core/phrase';

export const CHANNELS = ['machine', 'manual'] as const;
export type Channel = (typeof CHANNELS)[number];

export const CHANNEL_NAMES: Readonly<Record<Channel, Phrase>> = {
  machine: phrase('Automat', 'Machine'),
  manual: phrase('Ręcznie', 'Manual'),
};

export const MATERIALS = ['plastic', 'metal', 'glass'] as const;
export type Material = (typeof MATERIALS)[number];

export const MATERIAL_NAMES: Readonly<Record<Material, Phrase>> = {
  plastic: phrase('Plastik', 'Plastic'),
  metal: phrase('Metal', 'Metal'),
  glass: phrase('Szkło', 'Glass'),
};

export interface ContainerReturn {
  readonly site: string;
  readonly channel: Channel;
  /** The machine's serial number, or the bag's seal. */
  readonly source: string;
  readonly productCode: string;
  readonly material: Material;
  readonly count: number;
  /** `YYYY-MM-DD hh:mm:ss`, in Polish time. It sets the month. */
  readonly arrivedAt: string;
  /** Kept on record, but never billed. */
  readonly rejected: boolean;
}

export function arrivalDate({ arrivedAt }: ContainerReturn): CalendarDate {
  return arrivedAt.slice(0, 10);
}

/**
 * What makes two records the same return. A machine reports a product at a moment. A seal is used
 * once, so a bag needs no time, and is the same bag whenever it is reported.
 */
export function identityOf(record: ContainerReturn): string {
  const { channel, source, arrivedAt, productCode, material, rejected } = record;
  const moment = channel === 'machine' ? arrivedAt : '';
  return [source.toUpperCase(), moment, productCode, material, Number(rejected)].join('|');
}
