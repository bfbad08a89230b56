/** A document that two desks each carried on: corrected, invoiced, settled, explained or voided. */
import { phrase, phraseBy, type Phrase } from '#shared/core/phrase';
import { isOwnPurchase } from '#shared/domain/documents/voiding';
import { isTillReturn } from '#shared/domain/till/documents';
import { standings } from '../../documents/standing';
import { waitingPayments } from '../../statements/waiting';
import type { Reader } from '../../store/table';
import type { Conflict, Detector } from '../detector';
import { madeApart, pairsOf, readMade, readStanding, sidesOf, type Made } from '../made';
import { voiding } from '../remedies';
import { CORRECT_TO_ZERO, isCorrectedToZero } from './sales';
import { followedIn, isUndoing } from './undoings';

const WORDS = {
  'voided-while-used': [
    phrase('Anulowany i zarazem użyty', 'Voided and also used'),
    phrase(
      'Jedno stanowisko anulowało ten dokument, a drugie oparło na nim kolejny. Anuluj lub skoryguj także tamten, a w razie potrzeby wprowadź oba od nowa.',
      'One desk voided this document while another based a later one on it. Void or correct that one too, and enter both again if need be.',
    ),
  ],
  'corrected-twice': [
    phrase('Skorygowano dwa razy', 'Corrected twice'),
    phrase(
      'Każda z korekt wyszła od tego samego stanu „przed”, a księgi liczą różnice z obu. Jeśli ich suma jest błędna, wystaw kolejną korektę.',
      'Each correction started from the same state “before”, and the books count the differences of both. If their sum is wrong, issue a further correction.',
    ),
  ],
  'invoiced-twice': [phrase('Zafakturowano dwa razy', 'Invoiced twice'), CORRECT_TO_ZERO],
  'advance-used-twice': [
    phrase('Zaliczkę rozliczono na dwóch stanowiskach', 'Advance used at two desks'),
    phrase(
      'Każdy z tych dokumentów liczył na to, co zostało z zaliczki lub zamówienia, nie wiedząc o drugim. Jeśli razem biorą za dużo, skoryguj albo anuluj późniejszy.',
      'Each of these documents counted on what was left of the advance or the order, unaware of the other. If together they take too much, correct or void the later one.',
    ),
  ],
  'explained-twice': [
    phrase('Płatność wyjaśniono dwa razy', 'Payment explained twice'),
    phrase(
      'Wyjaśnienia z dwóch stanowisk dają razem więcej, niż wynosi płatność.',
      'The explanations of two desks come to more than the payment.',
    ),
  ],
  'paired-twice': [
    phrase('Przesunięcie środków domknięto dwa razy', 'Own transfer completed twice'),
    phrase(
      'Dwa stanowiska dopisały drugą stronę tego samego przesunięcia środków.',
      'Two desks each added the other side of the same transfer between own accounts.',
    ),
  ],
  'fiscalised-twice': [
    phrase('Zafiskalizowano dwa razy', 'Fiscalised twice'),
    phrase(
      'Dwie kasy wydrukowały paragon do tej samej faktury. Księgi i rejestr VAT liczą tę sprzedaż raz, z faktury, więc nic w nich nie poprawiaj. Drugi paragon opisz jako oczywistą pomyłkę poza programem i zachowaj jego oryginał.',
      'Two tills each printed a receipt for the same invoice. The ledger and the VAT register count the sale once, from the invoice, so change nothing in them. Write the second receipt up as an obvious mistake outside the program, and keep its original.',
    ),
  ],
  'returned-meanwhile': [
    phrase(
      'Zwrot, o którym nie wiedziało drugie stanowisko',
      'A return that another desk did not know of',
    ),
    phrase(
      'Jedno stanowisko przyjęło zwrot do tej sprzedaży, a drugie wystawiło do niej fakturę albo przyjęło własny. Skoryguj fakturę lub anuluj zbędny zwrot.',
      'One desk took a return of this sale while another invoiced it or took a return of its own. Correct the invoice, or void the needless return.',
    ),
  ],
  'planned-twice': [
    phrase('Dwa harmonogramy rat', 'Two instalment plans'),
    phrase(
      'Dwa stanowiska rozłożyły ten dług na raty. Obowiązuje późniejszy harmonogram, a po jego anulowaniu wcześniejszy.',
      'Two desks split this debt into instalments. The later plan holds, and the earlier one once that is voided.',
    ),
  ],
} as const satisfies Record<string, readonly [title: Phrase, text: Phrase]>;

type Kind = keyof typeof WORDS;

const isCorrection = ({ entry }: Made): boolean => entry.kind.endsWith('-correction');

async function kindOfPair(
  reader: Reader,
  original: Made,
  pair: readonly Made[],
): Promise<Kind | null> {
  const { kind, variant, gross } = original.entry;
  const are = (wanted: string): boolean => pair.every(({ entry }) => entry.kind === wanted);
  // A supplier's corrections are taken as printed, so two of them need not know of each other.
  if (pair.every(isCorrection))
    return kind === 'purchase-invoice' && !isOwnPurchase(original.document)
      ? null
      : 'corrected-twice';
  if (variant?.startsWith('advance')) return 'advance-used-twice';
  if (are('sales-invoice')) return 'invoiced-twice';
  if (are('receipt')) return 'fiscalised-twice';
  if (pair.some(({ entry }) => isTillReturn(entry))) return 'returned-meanwhile';
  if (are('explanation')) {
    const left = (await reader.get(waitingPayments, original.id))?.home ?? 0;
    return left * gross < 0 ? 'explained-twice' : null;
  }
  const isLeg = ({ entry }: Made): boolean =>
    entry.otherLegId !== undefined || entry.legIds !== undefined;
  return pair.every(isLeg) ? 'paired-twice' : null;
}

async function clash(
  reader: Reader,
  kind: Kind,
  original: Made,
  first: Made,
  second: Made,
): Promise<Conflict> {
  const [title, text] = WORDS[kind];
  const remedies = voiding([second]);
  const account = original.entry.moneyAccountId;
  return {
    kind,
    key: `${original.id} ${first.id} ${second.id}`,
    title: phraseBy((language) => `${title[language]}: ${original.entry.number}`),
    text,
    sides: await sidesOf(reader, [original, first, second]),
    remedies,
    isMended: (await isCorrectedToZero(reader, first)) || (await isCorrectedToZero(reader, second)),
    explains: [`returned ${original.entry.number}`, ...(account ? [`periods ${account}`] : [])],
    removes: remedies.length > 0 ? [second.id] : [],
  };
}

export const followers: Detector = {
  subjects: (fact, reader) =>
    fact.type === 'schedule'
      ? [fact.schedule.itemId.replace(/:\d+$/, '')]
      : followedIn(fact, reader),
  async find(reader, id) {
    const { followers: all = [], schedules = [] } = (await reader.get(standings, id)) ?? {};
    const original =
      all.length > 1 || schedules.length > 1 ? await readMade(reader, id) : undefined;
    if (!original) return [];
    const later = await readStanding(
      reader,
      all.map((one) => one.id),
    );
    const uses = later.filter(({ entry }) => !isUndoing(entry));
    const voided = later.find(({ entry }) => entry.kind === 'voiding');
    if (voided)
      return Promise.all(
        uses.map((use) => clash(reader, 'voided-while-used', original, voided, use)),
      );

    const found: Conflict[] = [];
    for (const pair of pairsOf(uses).filter((two) => madeApart(...two))) {
      const kind = await kindOfPair(reader, original, pair);
      if (kind) found.push(await clash(reader, kind, original, ...pair));
    }
    const plans = await readStanding(
      reader,
      schedules.map(({ planId }) => planId),
    );
    for (const pair of pairsOf(plans).filter((two) => madeApart(...two)))
      found.push(await clash(reader, 'planned-twice', original, ...pair));
    return found;
  },
};
