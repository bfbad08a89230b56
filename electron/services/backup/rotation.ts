import { lstat, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { localDate, monthOf } from '#shared/core/dates';
import type { MadeBackup } from '#shared/hosts/backup';

const KEPT_MONTHS = 12;

/**
 * All but the last copy of each of the latest days and months. It counts the days that have a
 * copy and never reads the clock, so neither a holiday nor a wrong date can empty the folder.
 */
export function surplusOf(oldestFirst: readonly MadeBackup[], keptDays: number): MadeBackup[] {
  const lastOfEach = (periodOf: (day: string) => string, most: number): MadeBackup[] => {
    const last = new Map<string, MadeBackup>();
    for (const copy of oldestFirst.toReversed()) {
      const period = periodOf(localDate(new Date(copy.at)));
      if (!last.has(period) && last.size < most) last.set(period, copy);
    }
    return [...last.values()];
  };
  const kept = [...lastOfEach((day) => day, keptDays), ...lastOfEach(monthOf, KEPT_MONTHS)];
  return oldestFirst.filter((copy) => !kept.includes(copy));
}

/** Those that are in the folder now, as they were written. Drives that take turns each keep their own. */
export async function presentIn(
  folder: string,
  copies: readonly MadeBackup[],
): Promise<MadeBackup[]> {
  const own = copies.filter(({ path }) => dirname(path) === folder);
  const found = await Promise.all(own.map(({ path }) => lstat(path).catch(() => null)));
  return own.filter(({ size }, index) => found[index]?.isFile() && found[index].size === size);
}

/** Answers with the copies that it has deleted. */
export async function rotate(
  folder: string,
  copies: readonly MadeBackup[],
  keptDays: number,
): Promise<MadeBackup[]> {
  const surplus = surplusOf(await presentIn(folder, copies), keptDays);
  const results = await Promise.allSettled(surplus.map(({ path }) => rm(path)));
  return surplus.filter((_, index) => results[index]?.status === 'fulfilled');
}
