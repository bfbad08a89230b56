/** An item that two desks each settled, or whose settlement each took back. */
import { formatMoney, hundredths, magnitude, negate, smaller, ZERO } from '#shared/core/money';
import { phrase, type Phrase } from '#shared/core/phrase';
import { compareExactly } from '#shared/core/text';
import { afterAllocations, documentIdOf, untouched } from '#shared/domain/settlements/open-items';
import type { Allocation, ItemBalance, OpenItem } from '#shared/domain/settlements/open-items';
import { standings } from '../../documents/standing';
import {
  allocationFact,
  pairKey,
  reversed,
  standingAllocations,
} from '../../settlements/allocations';
import { readLinks, type Link } from '../../settlements/taking-back';
import type { Reader } from '../../store/table';
import { isOverSettled } from '../../verify/standing';
import type { Conflict, Detector, Remedy } from '../detector';
import { readMade, readStanding, sidesOf, type Made } from '../made';
import { isTakenBackTwice, undoMirror, voiding } from '../remedies';

const UNDOING_KINDS: readonly string[] = ['voiding', 'unmatching', 'unsettling'];

const endsOf = ({ debitItemId, creditItemId }: Allocation): string[] =>
  [debitItemId, creditItemId].map(documentIdOf);
const isPayment = ({ standing }: Link): boolean =>
  standing.entry?.kind.startsWith('payment-') ?? false;

function isPastZero({ amount, open, foreign, openForeign }: ItemBalance): boolean {
  return open * Math.sign(amount) < 0 || openForeign * Math.sign(foreign?.amount ?? amount) < 0;
}

/** The latest payment gives way before a correction does, and is then an overpayment. */
function linkToUndo(balance: ItemBalance, links: readonly Link[]): Link | undefined {
  const isDebit = (balance.amount || (balance.foreign?.amount ?? 0)) > 0 === isPastZero(balance);
  return links
    .filter(
      ({ allocation }) =>
        !isTakenBackTwice(allocation) && (allocation.debitItemId === balance.id) === isDebit,
    )
    .filter(({ standing }) => !UNDOING_KINDS.includes(standing.entry?.kind ?? ''))
    .sort(
      (left, right) =>
        Number(isPayment(left)) - Number(isPayment(right)) ||
        (left.standing.entry?.order ?? 0) - (right.standing.entry?.order ?? 0) ||
        compareExactly(left.other.id, right.other.id),
    )
    .at(-1);
}

function unsettling(balance: ItemBalance, { allocation, other, standing }: Link): Remedy {
  const number = standing.entry?.number;
  // In a currency the two amounts would have to be split alike, so the whole of it is taken back.
  const isPart = !balance.foreign && isPastZero(balance);
  const amount = isPart ? smaller(allocation.amount, magnitude(balance.open)) : allocation.amount;
  return {
    name: 'unsettle',
    label: phrase(`Cofnij nadmiar z ${number}`, `Take the excess off ${number}`),
    right: 'pay',
    work: (bench) =>
      other.clears
        ? undoMirror(bench, other)
        : bench.add([allocationFact(reversed({ ...allocation, amount }))]),
  };
}

function wordsOf(
  { entry, standing }: Made,
  balance: ItemBalance,
): Pick<Conflict, 'kind' | 'title' | 'text'> {
  const { number } = entry;
  if (standing.followers.some(({ kind }) => kind === 'voiding' || kind === 'unmatching')) {
    return {
      kind: 'voided-while-settled',
      title: phrase(
        `Anulowany i zarazem rozliczony: ${number}`,
        `Voided and also settled: ${number}`,
      ),
      text: phrase(
        'Jedno stanowisko anulowało ten dokument, a drugie go rozliczyło. Po cofnięciu rozliczenia drugi dokument będzie znów otwarty.',
        'One desk voided this document while another settled it. Once that is taken back, the other document is open again.',
      ),
    };
  }
  const whole = isPastZero(balance) ? ZERO : (balance.foreign ?? balance).amount;
  const excess = magnitude(hundredths(balance.openForeign + negate(whole)));
  const money = (language: keyof Phrase): string =>
    formatMoney(excess, language, balance.foreign?.currency);
  return {
    kind: 'settled-twice',
    title:
      entry.due === undefined
        ? phrase(`Rozliczono dwa razy: ${number}`, `Settled twice: ${number}`)
        : phrase(`Zapłacono dwa razy: ${number}`, `Paid twice: ${number}`),
    text: phrase(
      `Stanowiska rozliczyły ten dokument niezależnie od siebie, razem o ${money('pl')} za dużo. Cofnięty nadmiar zostanie na koncie kontrahenta, do zwrotu albo do rozliczenia z czymś innym.`,
      `Desks settled this document unaware of each other, by ${money('en')} too much in all. Once taken off, the excess stays on the counterparty’s account, to be refunded or set against something else.`,
    ),
  };
}

async function overSettled(reader: Reader, made: Made, item: OpenItem): Promise<Conflict> {
  const { allocations } = made.standing;
  const balance = afterAllocations(untouched(item), allocations);
  const links = (await readLinks(reader, made.standing)).filter(({ own }) => own.id === item.id);
  const link = item.clears ? undefined : linkToUndo(balance, links);
  const otherIds = links.map(({ other }) => documentIdOf(other.id));
  const others = await readStanding(reader, otherIds);
  const [payment] = others.filter(
    ({ id }) => link && isPayment(link) && id === documentIdOf(link.other.id),
  );
  // One receipt may have been entered at both desks.
  const isRepeated =
    payment && others.some((one) => one !== payment && one.entry.gross === payment.entry.gross);
  const number = payment?.document.number;
  const label = phrase(
    `To ta sama płatność: anuluj ${number}`,
    `It is the same payment: void ${number}`,
  );
  return {
    ...wordsOf(made, balance),
    key: item.id,
    sides: await sidesOf(reader, [made, ...others]),
    remedies: link
      ? [unsettling(balance, link), ...(isRepeated ? voiding([payment], label) : [])]
      : [],
    needsRemedy: link !== undefined,
    explains: [`settled ${made.id}`],
    restsOn: otherIds,
  };
}

async function takenBackTwice(reader: Reader, allocation: Allocation): Promise<Conflict[]> {
  const ends = (await Promise.all(endsOf(allocation).map((id) => readMade(reader, id)))).filter(
    (one) => one !== undefined,
  );
  if (ends.length < 2) return [];
  const numbers = [...new Set(ends.map(({ entry }) => entry.number))].join(', ');
  const remedy: Remedy = {
    name: 'restore',
    label: phrase('Licz cofnięcie raz', 'Count it once'),
    right: 'pay',
    work: (bench) => bench.add([allocationFact(reversed(allocation))]),
  };
  return [
    {
      kind: 'unsettled-twice',
      key: pairKey(allocation),
      title: phrase(
        `Rozliczenie cofnięto dwa razy: ${numbers}`,
        `Settlement undone twice: ${numbers}`,
      ),
      text: phrase(
        'Dwa stanowiska cofnęły to samo rozliczenie, więc oba dokumenty pokazują za dużo do zapłaty.',
        'Two desks took back the same settlement, so both documents show too much as open.',
      ),
      sides: await sidesOf(reader, ends),
      remedies: [remedy],
      needsRemedy: true,
      explains: ends.map(({ id }) => `settled ${id}`),
      restsOn: ends.flatMap(({ standing }) => standing.followers.map(({ id }) => id)),
    },
  ];
}

export const settlements: Detector = {
  subjects(fact) {
    if (fact.type === 'allocation') return endsOf(fact.allocation);
    return fact.type === 'document' && fact.document.effects.openItems.length > 0
      ? [fact.document.id]
      : [];
  },
  async find(reader, id) {
    const { items = [], allocations = [] } = (await reader.get(standings, id)) ?? {};
    if (allocations.length === 0) return [];
    const below = allocations.some(isTakenBackTwice)
      ? standingAllocations(allocations).filter(isTakenBackTwice)
      : [];
    if (below.length > 0)
      return (await Promise.all(below.map((one) => takenBackTwice(reader, one)))).flat();
    const over = items.filter((item) => isOverSettled(item, allocations));
    const made = over.length > 0 ? await readMade(reader, id) : undefined;
    return made ? Promise.all(over.map((item) => overSettled(reader, made, item))) : [];
  },
};
