/** Which of the offered returns are new. Offering the same ones again adds nothing. */
import { phrase } from '#shared/core/phrase';
import { asWarning, defineProblems, type Problem } from '#shared/core/result';
import type { KeyedReturn } from './month';
import { identityOf, type ContainerReturn } from './return';

const problem = defineProblems({
  'seal-used': () =>
    phrase(
      'Ta plomba jest już na worku z innego punktu albo z innego dnia.',
      'This seal is already on a bag from another site or another day.',
    ),
  'bag-repeated': () =>
    phrase(
      'Ten sam worek z tym samym produktem jest już wyżej w pliku.',
      'The same bag with the same product stands earlier in the file.',
    ),
  'return-differs': (count: number, site: string) =>
    phrase(
      `Ten zwrot jest już zapisany inaczej: ${count} szt., ${site}. Jeśli tamten zapis jest błędny, najpierw go usuń.`,
      `This return is already recorded differently: ${count} items, ${site}. If that record is wrong, remove it first.`,
    ),
  'return-repeated': () =>
    phrase(
      'Ten automat ma już wyżej w pliku ten sam produkt o tej samej porze. Policzone będą oba wiersze.',
      'This machine has the same product at the same time earlier in the file. Both rows will count.',
    ),
});

export interface Admission {
  readonly added: readonly KeyedReturn[];
  /** `index` is the place among those offered. */
  readonly problems: readonly { readonly index: number; readonly problem: Problem }[];
}

export const sealOf = ({ source }: ContainerReturn): string => source.toUpperCase();
const bagOf = ({ site, arrivedAt }: ContainerReturn): string => `${arrivedAt.slice(0, 10)} ${site}`;
export const isBag = ({ channel }: ContainerReturn): boolean => channel === 'manual';

export function admit(
  offered: readonly ContainerReturn[],
  recorded: readonly KeyedReturn[],
): Admission {
  const known = new Map(recorded.map((record) => [record.key, record]));
  const bags = new Map(recorded.filter(isBag).map((record) => [sealOf(record), bagOf(record)]));
  const occurrences = new Map<string, number>();
  const added: KeyedReturn[] = [];

  function take(record: ContainerReturn): Problem | null {
    const identity = identityOf(record);
    const occurrence = (occurrences.get(identity) ?? 0) + 1;
    occurrences.set(identity, occurrence);
    if (isBag(record)) {
      if ((bags.get(sealOf(record)) ?? bagOf(record)) !== bagOf(record))
        return problem('seal-used');
      if (occurrence > 1) return problem('bag-repeated');
      bags.set(sealOf(record), bagOf(record));
    }
    const key = `return ${identity}|${occurrence}` as const;
    const twin = known.get(key);
    if (twin) {
      const isSame = twin.count === record.count && twin.site === record.site;
      return isSame ? null : problem('return-differs', twin.count, twin.site);
    }
    added.push({ ...record, key });
    return occurrence > 1 ? asWarning(problem('return-repeated')) : null;
  }

  const problems = offered.flatMap((record, index) => {
    const found = take(record);
    return found ? [{ index, problem: found }] : [];
  });
  return { added, problems };
}
